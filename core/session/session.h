#pragma once

#include <array>
#include <functional>
#include <memory>
#include <vector>

#include "core/machine/console.h"
#include "core/session/input.h"
#include "core/session/link/link_device.h"

namespace dotwire {

class Snapshot;

// One to four consoles and the one thing that their link ports are plugged into, run against one clock:
// that of the first console. Consoles in a session are run only through it. Between two runs they may be
// used freely.
class Session {
public:
    static constexpr std::size_t most_consoles = dotwire::most_consoles;

    explicit Session(std::unique_ptr<Console> first);
    ~Session();
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;

    std::size_t size() const { return consoles_.size(); }
    bool linked() const { return size() > 1; }
    Console& console(std::size_t index) { return *consoles_[index]; }
    const Console& console(std::size_t index) const { return *consoles_[index]; }
    // 0 for player 1. It is the index, unless somebody has left the adapter: the others keep their ports.
    std::size_t port_of(std::size_t index) const { return device_ ? device_->port_of(index) : 0; }

    // Links one more console, and returns its index: the last, unless it fills a gap on the adapter. A
    // cable takes the place of any accessory, and for a third console the adapter takes that of the cable.
    // The console stands still for less than a frame, so that the pictures are spread over the frame.
    std::size_t attach(std::unique_ptr<Console> console);
    // Hands over one of several consoles. Those after it move up, and now() is the clock of the one that
    // is first then. Two that remain stay on the adapter.
    std::unique_ptr<Console> detach(std::size_t index);
    // Puts another console in the place of one, as for a reset or a new cartridge, and returns the
    // old one. The others play on. If `index` is 0, now() is then the new console's clock.
    std::unique_ptr<Console> replace(std::size_t index, std::unique_ptr<Console> console);

    // Null unless what is plugged in is of this kind.
    template <class Device = LinkDevice>
    Device* device() const {
        return dynamic_cast<Device*>(device_.get());
    }
    // Exchanges it for one that takes as many consoles, and returns it. A lone console may have none.
    std::unique_ptr<LinkDevice> plug_in(std::unique_ptr<LinkDevice> device);
    bool has_adapter() const;
    // Chooses between the adapter and the cable. Does nothing unless there are two consoles.
    void use_adapter(bool adapter);
    // Pulls the plugs and puts them back. That spreads the pictures again, which a game that switches its
    // LCD off may have undone, and restarts the adapter.
    void replug();
    // False while an outside program is plugged in. Nothing can then be rolled back or loaded.
    bool can_undo() const { return !device_ || device_->can_undo(); }
    // Whether the console has to wait for that program. A run then ends early.
    bool waiting() const { return device_ && device_->waiting(); }

    // The one way in for what players do.
    void apply(const FrameInput& input);

    // Runs each console to its first instruction boundary at or after `end`. The result doesn't
    // depend on how a run is sliced. Only a lone console stops at software breakpoints.
    StopReason run_until(Time end);
    // Runs until frames() has grown by one.
    StopReason run_frame() { return run_until((frames() + 1) * dots_per_frame); }
    // For a debugger of linked consoles: run_until(), but one step at a time, so that it can leave off
    // between any two steps once `stop` is set. It then returns false, and must be called again.
    bool step_until(Time end, const bool& stop);

    // The one way to run and undo, for speculation, rollback, rewind and the debugger alike. A checkpoint
    // allocates only the first time, and when the session has grown.
    void checkpoint(Snapshot& snapshot);
    // Also takes back the output since, but for sound that has been taken. Returns false, and changes
    // nothing, unless the snapshot fits and the session can_undo().
    bool roll_back(const Snapshot& snapshot);
    // For going over time that has been heard before: whatever `runs` runs makes no sound.
    void replay(const std::function<void()>& runs);

    Time now() const { return consoles_[0]->now(); }
    i64 frames() const { return now() / dots_per_frame; }
    // Console::next_picture_time() of one console, on the session's clock.
    Time next_picture_time(std::size_t index) const;

    // Grows whenever bits or infrared pulses cross the link. Not part of the state.
    i64 traffic() const;

    // Of every console and of what is plugged in.
    u64 state_hash();
    // After the fields have been overwritten: see fields.h.
    void restored();

private:
    void drop_muted_sound();

    std::vector<std::unique_ptr<Console>> consoles_;
    std::unique_ptr<LinkDevice> device_;
    bool muted_ = false;
};

}  // namespace dotwire
