#pragma once

#include <functional>

#include "core/net/input_log.h"
#include "core/net/lineup.h"
#include "core/session/snapshot.h"

namespace dotwire::net {

// Runs a session a frame at a time without waiting for the inputs from other computers. Where a
// prediction turns out wrong, it goes back and runs those frames again. Frames count from where it starts.
class Rollback {
public:
    // No more than `most_predictions` frames are ever unconfirmed.
    Rollback(Session& session, const Lineup& lineup, int most_predictions);

    const Lineup& lineup() const { return lineup_; }
    i64 frame() const { return frame_; }
    // The frames before this one have been run with the real inputs of all players.
    i64 confirmed() const { return confirmed_; }
    // For the frames before this one, all those inputs have come.
    i64 known() const;
    i64 frames_replayed() const { return frames_replayed_; }

    InputLog& inputs(std::size_t player) { return inputs_[player]; }
    const InputLog& inputs(std::size_t player) const { return inputs_[player]; }

    bool may_predict() const { return frame_ - confirmed_ + 1 < std::ssize(frames_); }
    // Needs the frame's inputs from this computer. Its sound has to be taken before any other call.
    void advance();
    // Takes account of new inputs. The sound of frames that run again is dropped.
    void correct();

    // Shows `look` the session at the start of a frame, from confirmed() as it was before the last
    // advance() up to frame(). Whatever it changes is undone.
    void look_at(i64 frame, const std::function<void(Session&)>& look);
    // Leaves the session at the start of confirmed(). Only run_confirmed() may be called after that.
    void drop_predictions();
    // Takes a session that stands at the start of frame `from` on to `to`, which becomes confirmed().
    // It must be no later than known().
    void run_confirmed(i64 from, i64 to);

private:
    using EveryInput = std::array<PlayerInput, most_players>;

    struct Frame {
        Snapshot start;
        EveryInput prediction;
    };

    Frame& record_of(i64 frame) { return frames_[frame % std::ssize(frames_)]; }
    EveryInput expected_at(i64 frame) const;
    void run(const EveryInput& inputs);

    Session& session_;
    Lineup lineup_;
    std::array<InputLog, most_players> inputs_;
    std::vector<Frame> frames_;
    i64 frame_ = 0;
    i64 confirmed_ = 0;
    i64 frames_replayed_ = 0;
};

}  // namespace dotwire::net
