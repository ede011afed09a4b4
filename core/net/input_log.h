#pragma once

#include <algorithm>
#include <array>

#include "devices/buttons.h"

namespace dotwire::net {

// The part of an Input that crosses the network. A match has no other: no camera's picture, for one.
struct PlayerInput {
    Buttons buttons = 0;
    i8 tilt_right = 0;
    i8 tilt_down = 0;
    bool replug = false;

    bool operator==(const PlayerInput&) const = default;
};

// One player's inputs from frame 0 on, of which the latest are kept.
class InputLog {
public:
    static constexpr i64 kept = 512;

    i64 count() const { return count_; }
    void push(PlayerInput input) { inputs_[count_++ % kept] = input; }
    PlayerInput at(i64 frame) const { return inputs_[frame % kept]; }
    // For a frame still to come, the prediction that whatever is held stays held.
    PlayerInput expected_at(i64 frame) const {
        PlayerInput input = count_ == 0 ? PlayerInput() : at(std::min(frame, count_ - 1));
        input.replug &= frame < count_;
        return input;
    }

private:
    std::array<PlayerInput, kept> inputs_{};
    i64 count_ = 0;
};

}  // namespace dotwire::net
