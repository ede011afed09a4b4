#pragma once

#include <functional>

#include "core/net/input_log.h"
#include "core/session/snapshot.h"

namespace dotwire::net {

// Runs a session of two consoles a frame at a time without waiting for the partner's inputs. Where a
// prediction turns out wrong, it goes back and runs those frames again. Frames count from where it starts.
class Rollback {
public:
    // `own` is this player's console. No more than `most_predictions` frames are ever unconfirmed.
    Rollback(Session& session, std::size_t own, int most_predictions);

    i64 frame() const { return frame_; }
    // The frames before this one have been run with the real inputs of both players.
    i64 confirmed() const { return confirmed_; }
    i64 frames_replayed() const { return frames_replayed_; }

    InputLog& own_inputs() { return own_inputs_; }
    InputLog& partner_inputs() { return partner_inputs_; }
    const InputLog& own_inputs() const { return own_inputs_; }
    const InputLog& partner_inputs() const { return partner_inputs_; }

    bool may_predict() const { return frame_ - confirmed_ + 1 < std::ssize(frames_); }
    // Needs this player's input for the frame. Returns the sound of their console.
    std::span<const StereoSample> advance();
    // Takes account of the partner's new inputs. The sound of frames that run again is dropped.
    void correct();

    // Shows `look` the session at the start of a frame, from confirmed() as it was before the last
    // correct() up to frame(). Whatever it changes is undone.
    void look_at(i64 frame, const std::function<void(Session&)>& look);
    // Leaves the session at the start of confirmed(). Only run_confirmed() may be called after that.
    void drop_predictions();
    // Takes a session that stands at the start of frame `from` on to `to`, which becomes confirmed().
    // Both players' inputs must be known.
    void run_confirmed(i64 from, i64 to);

private:
    struct Frame {
        Snapshot start;
        Input prediction;
    };

    Frame& record_of(i64 frame) { return frames_[frame % std::ssize(frames_)]; }
    void run(i64 frame);
    void run_and_record();

    Session& session_;
    std::size_t own_;
    InputLog own_inputs_;
    InputLog partner_inputs_;
    std::vector<Frame> frames_;
    i64 frame_ = 0;
    i64 confirmed_ = 0;
    i64 frames_replayed_ = 0;
};

}  // namespace dotwire::net
