#pragma once

#include <QObject>
#include <QTimer>

#include "ui/input/keyboard.h"

namespace dotwire {

class SessionController;
class Settings;

// Gives each console of a session what its player's keys and pad are doing.
class SessionControls : public QObject {
    Q_OBJECT

public:
    SessionControls(const SessionController& session, const Settings& settings);

    // Takes a key event from any of the session's windows, and says whether it was the game's.
    bool handle_key(const QKeyEvent& event);
    void release_keys();
    void set_pads(const PadStates& pads);

    // As if the rewind key were held for that long.
    void hold_rewind(std::chrono::milliseconds time);

    // Any player's will do.
    bool fast_forward_held() const { return fast_forward_; }
    bool rewind_held() const { return rewind_ || rewind_timer_.isActive(); }

signals:
    void fast_forward_changed();
    void rewind_changed();

private:
    void send_all();

    const SessionController& session_;
    const Settings& settings_;
    Keyboard keyboard_;
    PadStates pads_{};
    QTimer rewind_timer_;
    bool fast_forward_ = false;
    bool rewind_ = false;
};

}  // namespace dotwire
