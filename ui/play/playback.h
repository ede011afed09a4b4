#pragma once

#include "ui/play/file_writer.h"
#include "ui/play/net_link.h"
#include "ui/play/session_controller.h"
#include "ui/play/session_controls.h"
#include "ui/settings/audible.h"

namespace dotwire {

enum class Pace : u8 { Usual, Fast, Slow };

// What the players of a session share on the GUI thread. It works out from the menus, the keys
// and the settings how fast the session should run, and whose console is heard.
class Playback : public QObject {
    Q_OBJECT

public:
    static constexpr double slow_motion_speed = 0.25;
    static constexpr int seconds_asked_by_rewind_key = 5;

    // Starts once the event loop is reached, so other players may still join at power-on.
    Playback(SeatedConsole first, const Settings& settings);

    SessionController& session() { return session_; }
    SessionControls& controls() { return controls_; }
    NetLink& network() { return network_; }
    FileWriter& files() { return files_; }

    bool linked() const { return session_.channels().size() > 1; }
    void join(SeatedConsole console);
    SeatedConsole leave(std::size_t seat);

    // 1 is the console's own speed.
    double speed() const { return speed_; }
    void set_speed(double speed);
    // What the menu has switched on. A held key is fast for as long as it is held.
    Pace pace() const { return pace_; }
    void set_pace(Pace pace);
    // Of the display that shows player 1, in refreshes a second.
    void set_display_rate(double rate);
    // Holds the game still while something is open over it.
    void set_covered(bool covered);
    // What all of that comes to.
    Pacing pacing() const;
    // How time passes, in a word or two for the screen. Empty if as usual.
    QString status() const;

    // If the player who was chosen has left, it is the first who is there.
    Audible audible() const;
    void set_audible(Audible audible);
    bool is_heard(std::size_t seat) const;

signals:
    // Any of the above, or the session's status.
    void changed();

private:
    void apply();
    void follow_status(const SessionStatus& before);
    void follow_rewind_key();
    bool fast() const;
    bool unwatched() const;
    bool resting() const;

    const Settings& settings_;
    SessionController session_;
    SessionControls controls_;
    NetLink network_;
    FileWriter files_;
    bool started_ = false;
    bool covered_ = false;
    double speed_ = 1;
    double display_rate_ = 0;
    Pace pace_ = Pace::Usual;
    Audible audible_ = Audible::First;
};

}  // namespace dotwire
