#pragma once

#include <QObject>

#include "ui/input/keyboard.h"

namespace dotwire {

class SessionController;
class Settings;

// Gives each console of a session what its player's keys and pad are doing.
class SessionControls : public QObject {
    Q_OBJECT

public:
    SessionControls(const SessionController& session, const Settings& settings)
        : session_(session), settings_(settings) {}

    // Takes a key event from any of the session's windows, and says whether it was the game's.
    bool handle_key(const QKeyEvent& event);
    void release_keys();
    void set_pads(const PadStates& pads);

    // Either player's will do.
    bool fast_forward_held() const { return fast_forward_; }
    bool rewind_held() const { return rewind_; }

signals:
    void fast_forward_changed();
    void rewind_changed();

private:
    void send_all();

    const SessionController& session_;
    const Settings& settings_;
    Keyboard keyboard_;
    PadStates pads_{};
    bool fast_forward_ = false;
    bool rewind_ = false;
};

}  // namespace dotwire
