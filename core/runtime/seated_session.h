#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/debug/trace/recent_past.h"
#include "core/runtime/commands.h"
#include "core/runtime/run_ahead.h"
#include "core/session/rewind_buffer.h"

namespace dotwire {

// What a driver drives: a session, the seats of those who play it at this computer, and its past. In a
// match the session also has the partner's console, which has no seat.
class SeatedSession {
public:
    explicit SeatedSession(SeatedConsole first);
    SeatedSession(const SeatedSession&) = delete;
    SeatedSession& operator=(const SeatedSession&) = delete;

    Session& session() { return *session_; }
    bool has_adapter() const { return session_ && session_->has_adapter(); }
    std::span<Seat> seats() { return seats_; }
    std::span<const Seat> seats() const { return seats_; }
    Seat& seat(std::size_t index) { return seats_.at(index); }

    // As in Session. Once its only console has been detached, this stays empty.
    std::size_t attach(SeatedConsole console);
    SeatedConsole detach(std::size_t index);
    void replace(std::size_t index, SeatedConsole console);
    // Switches a console off and on again. The cartridge keeps what its battery keeps.
    void reset(std::size_t index, const ConsoleOptions& options);

    // Has `run_until` run the session until the next picture of any console is whole, with the players'
    // input before and their output after. Returns how many dots that took.
    Time run_slice(HostClock::time_point now, Taps taps, int frames_ahead,
                   const std::function<void(Time)>& run_until);

    // Whatever takes the session back in time calls this first, so that no save is lost.
    void before_going_back();
    // For when the consoles are no longer those of the last slice. The past starts anew.
    void consoles_changed();
    void flush_saves();
    // A recording of buttons counts the session's frames, and so ends with any jump in its time.
    void stop_recording_buttons();

    Pacing pacing{.suspended = true};
    RewindBuffer past;
    debug::RecentPast recent_past;

private:
    std::optional<Session> session_;
    std::vector<Seat> seats_;
    RunAhead run_ahead_;
};

}  // namespace dotwire
