#pragma once

#include "core/net/requests.h"
#include "core/net/shared_past.h"

namespace dotwire::net {

// Play on a session that the other computers have too: inputs and checksums go back and forth, any player
// pauses, all together go back in time, and those who leave are unplugged.
class Match {
public:
    // Covers a round trip of 400 ms. Between two guests an input crosses twice, so they get twice as many.
    static constexpr int usual_predictions = 12;
    static constexpr int longest_delay = 8;

    struct Hooks {
        // The session stands at the last confirmed frame, and is about to be loaded or taken back.
        std::function<void()> before_jump = [] {};
        // At the start, and when a console has gone: this computer's may have other places.
        std::function<void(const Party&)> consoles_moved = [](const Party&) {};
        std::function<void(const Message&)> note = [](const Message&) {};
    };

    Match(Party party, int most_predictions, Hooks hooks, HostClock::time_point now);
    Match(const Match&) = delete;
    Match& operator=(const Match&) = delete;

    Party& party() { return party_; }
    const Party& party() const { return party_; }

    // Takes in what has come and repeats what may have been lost. Throws Disconnect when the host or the
    // last guest has gone, after which only finish(), report() and the party are of use.
    void exchange(HostClock::time_point now);

    bool can_advance() const;
    // Runs a frame, whose sound has to be taken at once. The input that `read` gives for each seat takes
    // effect `delay` frames on.
    void advance(const std::function<Input(std::size_t seat)>& read, int delay);
    bool waiting() const;
    // At which frames should follow each other; 1 is the console's own.
    double speed() const;
    // To the furthest partner.
    std::chrono::milliseconds round_trip() const;

    // Since the start, or the last load, rewind or departure.
    const Rollback& progress() const { return round_->rollback; }
    // These count on over departures.
    i64 frame() const { return frames_before_ + progress().frame(); }
    i64 confirmed() const { return frames_before_ + progress().confirmed(); }
    void look_at_confirmed(const std::function<void(Session&)>& look);

    // Play stops after so many frames, the last of which is compared too. Whoever leaves then stays plugged
    // in.
    void set_length(i64 frames) { length_ = frames; }
    // Whether that frame is confirmed, and each partner has agreed on it or plays on.
    bool is_over() const;

    bool paused() const { return pause_.paused; }
    void set_paused(bool paused);

    // No frame is run while one is open.
    const std::optional<Request>& request() const { return requests_.open(); }
    // These throw Error while another request is open, and for a state that would not load.
    void ask_to_rewind(int seconds);
    void ask_to_load(std::span<const u8> state, const std::filesystem::path& name);
    void answer(bool yes);

    // Has the cable replugged on every computer, in the next frame whose input is read.
    void replug() { replug_due_ = true; }

    // Stops play at the last confirmed frame, and tells the others to unplug this computer's players there.
    void leave();
    // Leaves the session where the player who left has stopped, or else at the last confirmed frame.
    void finish();
    std::string report() const;

private:
    // All that starts anew with an epoch.
    struct Round {
        Round(const Party& party, int most_predictions, HostClock::time_point now)
            : rollback(party.session(), party.lineup(), most_predictions),
              began(now),
              first_frame(party.session().frames()) {}

        Rollback rollback;
        HostClock::time_point began;
        // As the session counts.
        i64 first_frame;
        i64 last_check = -Audit::frames_between_checks;
        bool under_way = false;
    };

    // Takes leave of any for whom `work` throws.
    void with_each_partner(const std::function<void(Partner&)>& work);
    void take(Partner& from, const Inputs& inputs);
    void take(Partner& from, const Departure& departure);
    void take(Partner& from, const Checksum& checksum) const;
    void take(Partner& from, const Pause& pause);
    void take(Partner& from, const Ask& ask);
    void take(Partner& from, const Answer& answer);
    // The rest belong to the handshake or the channel.
    static void take(Partner& /*from*/, const auto& /*misplaced*/) { throw Disconnect::bad_packet(); }

    void send_inputs();
    i64 next_check() const;
    void check_confirmed_frames();
    void jump_if_agreed();
    void lose(std::size_t partner, const Disconnect& disconnect);
    void announce_departure(Players players, Cause cause, i64 frame);
    void unplug(Players players, Cause cause, i64 frame);
    void stop_at(std::optional<i64> frame);
    void start_round();

    Party party_;
    int most_predictions_;
    Hooks hooks_;
    HostClock::time_point now_;
    HostClock::time_point next_repeat_;

    u32 epoch_ = 0;
    std::optional<Round> round_;
    i64 frames_before_ = 0;
    i64 length_ = last_frame;
    SharedPast past_;
    Requests requests_;
    Pause pause_;
    bool replug_due_ = false;
    // Known once this computer or its last partner has left.
    std::optional<i64> last_frame_;
};

}  // namespace dotwire::net
