#pragma once

#include <QObject>
#include <memory>
#include <vector>

#include "ui/input/keyboard.h"
#include "ui/play/audible.h"

namespace dotwire {

class Player;
class Settings;
class Worker;
struct SeatedConsole;

// The GUI thread's side of a session: its worker, its one or two players, and what they share.
// Each of those players holds it.
class Playback : public QObject {
    Q_OBJECT

public:
    static constexpr double fast_forward_speed = 4;

    // Starts once the event loop is reached, so a second player may still join at power-on.
    Playback(Player& first, SeatedConsole console, const Settings& settings);
    ~Playback() override;

    // In the order of the session's consoles.
    const std::vector<Player*>& players() const { return players_; }
    bool linked() const { return players_.size() > 1; }
    Worker& worker() { return *worker_; }

    void join(Player& player, SeatedConsole console);
    SeatedConsole leave(Player& player);

    bool paused() const { return paused_; }
    void set_paused(bool paused);
    // 1 is the console's own speed.
    double speed() const { return speed_; }
    void set_speed(double speed);
    Audible audible() const { return audible_; }
    void set_audible(Audible audible);

    // Takes a key event from any of the session's windows, and says whether it was the game's.
    bool handle_key(const QKeyEvent& event);
    void release_keys();

private:
    // Brings the worker, the sound and the windows into line with the members below.
    void apply();
    void send_controls();
    void send_speed();

    const Settings& settings_;
    std::unique_ptr<Worker> worker_;
    std::vector<Player*> players_;
    Keyboard keyboard_;
    bool started_ = false;
    bool paused_ = false;
    bool fast_forward_ = false;
    double speed_ = 1;
    Audible audible_ = Audible::First;
};

}  // namespace dotwire
