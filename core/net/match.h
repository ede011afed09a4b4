#pragma once

#include "core/net/audit.h"
#include "core/net/pace_keeper.h"
#include "core/net/requests.h"
#include "core/net/rollback.h"
#include "core/net/shared_past.h"
#include "core/net/transport.h"
#include "core/platform/wake_event.h"

namespace dotwire::net {

// Play on a session that the partner has too: inputs and checksums go back and forth, either player
// pauses, and both together go back in time.
class Match {
public:
    // Covers a round trip of 400 ms.
    static constexpr int usual_predictions = 12;
    static constexpr int longest_delay = 8;

    struct Hooks {
        // The session stands at the last confirmed frame, and is about to be loaded or rewound.
        std::function<void()> before_jump = [] {};
        std::function<void(const Message&)> note = [](const Message&) {};
    };

    Match(Transport& transport, Session& session, Role role, int most_predictions, Hooks hooks,
          HostClock::time_point now);

    // Takes in what has come and repeats what may have been lost. Throws Disconnect, after which only
    // finish() and report() are of use.
    void exchange(HostClock::time_point now);

    bool can_advance() const { return !paused() && !request() && !waiting() && !last_frame_; }
    // Runs a frame, and returns its sound. The input that `read` gives takes effect `delay` frames on.
    std::span<const StereoSample> advance(const std::function<Input()>& read, int delay);
    bool waiting() const;
    // At which frames should follow each other; 1 is the console's own.
    double speed() const { return round_->pace.speed(); }

    // Since the start, or the last load or rewind.
    const Rollback& progress() const { return round_->rollback; }
    // How many of this player's inputs the partner is known to have.
    i64 acknowledged() const { return round_->acknowledged; }
    // For the end of play: has the last confirmed frame compared too, if the partner does the same.
    void check_last_frame();
    bool agreed_on(i64 frame) const { return round_->audit.agreed_on(frame); }
    void look_at_confirmed(const std::function<void(Session&)>& look);

    bool paused() const { return pause_.paused; }
    void set_paused(bool paused);

    // No frame is run while one is open.
    const std::optional<Request>& request() const { return requests_.open(); }
    // These throw Error while another request is open, and for a state that would not load.
    void ask_to_rewind(int seconds);
    void ask_to_load(std::span<const u8> state, const std::filesystem::path& name) {
        requests_.ask_to_load(state, name);
    }
    void answer(bool yes);

    // Has the cable replugged on both computers, in the next frame whose input is read.
    void replug() { replug_due_ = true; }

    // Stops play at the last confirmed frame, and tells the partner to end there too.
    void leave();
    // Leaves the session where the player who left has stopped, or else at the last confirmed frame.
    void finish();
    std::string report() const;

private:
    // All that starts anew when the session jumps.
    struct Round {
        Round(Session& session, std::size_t own, int most_predictions, HostClock::time_point now)
            : rollback(session, own, most_predictions), began(now), first_frame(session.frames()) {}

        Rollback rollback;
        HostClock::time_point began;
        // As the session counts.
        i64 first_frame;
        Audit audit;
        PaceKeeper pace;
        i64 acknowledged = 0;
        i64 next_check = 0;
        bool partner_began = false;
        bool under_way = false;
    };

    void take(const Inputs& inputs);
    void take(const LastInputs& last);
    void take(const Checksum& checksum);
    void take(const Pause& pause);
    void take(const AskToRewind& ask) { requests_.take(ask, past_.oldest(), now_); }
    void take(const AskToLoad& ask) { requests_.take(ask, now_); }
    void take(const Answer& answer);
    // The rest belong to the handshake or the connection.
    static void take(const auto& /*misplaced*/) { throw Disconnect::bad_packet(); }

    void add_partner_inputs(i64 first, std::span<const Input> inputs);
    void send_inputs();
    void check_confirmed_frames();
    void check(i64 frame, bool keep);
    void jump(const Jump& jump);

    Transport& transport_;
    Session& session_;
    std::size_t own_;
    int most_predictions_;
    Hooks hooks_;
    HostClock::time_point now_;
    HostClock::time_point next_repeat_;

    u32 epoch_ = 0;
    std::optional<Round> round_;
    SharedPast past_;
    Requests requests_;
    Pause pause_;
    bool replug_due_ = false;
    // Known once either player has left.
    std::optional<i64> last_frame_;
};

}  // namespace dotwire::net
