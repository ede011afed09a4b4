#pragma once

#include <algorithm>
#include <array>

#include "core/session/input.h"

namespace dotwire::net {

// One player's inputs from frame 0 on, of which the latest are kept.
class InputLog {
public:
    static constexpr i64 kept = 512;

    i64 count() const { return count_; }
    void push(Input input) { inputs_[count_++ % kept] = input; }
    Input at(i64 frame) const { return inputs_[frame % kept]; }
    // For a frame still to come, the prediction that whatever is held stays held.
    Input expected_at(i64 frame) const {
        Input input = count_ == 0 ? Input() : at(std::min(frame, count_ - 1));
        input.replug &= frame < count_;
        return input;
    }

private:
    std::array<Input, kept> inputs_{};
    i64 count_ = 0;
};

}  // namespace dotwire::net
