#pragma once

#include <array>
#include <functional>
#include <memory>

#include "core/machine/console.h"
#include "core/session/input.h"
#include "core/session/link/cable.h"

namespace dotwire {

class Snapshot;
class SpeculativeRun;

// Real consoles are never in step, and games rely on that: two that draw the same line at the same time
// would also claim the serial clock at the same instant. So the second's picture comes this much later.
inline constexpr Time second_console_delay = dots_per_frame / 2;

// One console, or two joined by a cable, run against one clock: that of the first console.
// Consoles in a session are run only through it. Between two runs they may be used freely.
class Session {
public:
    static constexpr std::size_t most_consoles = dotwire::most_consoles;

    explicit Session(std::unique_ptr<Console> first);
    ~Session();
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;

    std::size_t size() const { return linked() ? 2 : 1; }
    bool linked() const { return consoles_[1] != nullptr; }
    Console& console(std::size_t index) { return *consoles_[index]; }
    const Console& console(std::size_t index) const { return *consoles_[index]; }

    // Plugs a second console in; the session must have only one. It stands still for less than a frame, so
    // that its picture comes `second_console_delay` after the first's.
    void attach(std::unique_ptr<Console> second);
    // Sets the two pictures apart again, which a game that switches its LCD off may have undone.
    void replug();
    // Pulls the cable and hands over one of the two consoles. The other plays on as console 0, and
    // now() is then its clock.
    std::unique_ptr<Console> detach(std::size_t index);
    // Puts another console in the place of one, as for a reset or a new cartridge, and returns the
    // old one. A partner plays on. If `index` is 0, now() is then the new console's clock.
    std::unique_ptr<Console> replace(std::size_t index, std::unique_ptr<Console> console);

    // The one way in for what players do.
    void apply(const FrameInput& input);

    // Runs each console to its first instruction boundary at or after `end`. The result doesn't
    // depend on how a run is sliced. Only a lone console stops at software breakpoints.
    StopReason run_until(Time end);
    // Runs until frames() has grown by one.
    StopReason run_frame() { return run_until((frames() + 1) * dots_per_frame); }
    // For a debugger of two consoles: see Cable::step_until().
    bool step_until(Time end, const bool& stop);

    // The one way to run and undo, for speculation, rollback, rewind and the debugger alike. A checkpoint
    // allocates only the first time, and when the session has grown.
    void checkpoint(Snapshot& snapshot);
    // Also takes back the output since, but for sound that has been taken. Returns false, and changes
    // nothing, unless the snapshot fits.
    bool roll_back(const Snapshot& snapshot);
    // For going over time that has been heard before: whatever `runs` runs makes no sound.
    void replay(const std::function<void()>& runs);

    Time now() const { return consoles_[0]->now(); }
    i64 frames() const { return now() / dots_per_frame; }
    // Console::next_picture_time() of one console, on the session's clock.
    Time next_picture_time(std::size_t index) const;

    // Grows whenever bits or infrared pulses cross between the consoles. Not part of the state.
    i64 traffic() const;

    // The cable's state; each console lists its own. To load a linked state, make a session of two
    // consoles, load all three, then call restored().
    void visit(auto& field) { field("cable", cable_); }
    void restored();

private:
    Time second_origin_for_plugging_in();
    void drop_muted_sound();

    std::array<std::unique_ptr<Console>, most_consoles> consoles_;
    Cable cable_;
    std::unique_ptr<SpeculativeRun> speculation_;
    bool muted_ = false;
};

}  // namespace dotwire
