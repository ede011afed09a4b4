#pragma once

#include <atomic>
#include <utility>

#include "devices/buttons.h"

namespace dotwire {

// How long a tap that has already ended lasts for the game.
enum class Taps : u8 {
    // Many games look only every other frame.
    TwoFrames,
    // For a player who goes frame by frame.
    OneFrame,
};

// Carries a player's buttons to the worker, which reads them once a frame.
class ButtonLatch {
public:
    // Of two opposite directions, the one that was pressed later wins.
    void set(Buttons held) {
        const Buttons pressed = held & ~held_;
        held_ = held;
        for (const Buttons axis : axes) {
            if ((pressed & axis) != 0) {
                // x & -x keeps one bit, should both have been pressed at once.
                latest_ = (latest_ & ~axis) | (pressed & axis & -(pressed & axis));
            }
            if ((held & axis) == axis) {
                held &= latest_ | ~axis;
            }
        }
        current_.store(held);
        tapped_.fetch_or(pressed & held);
    }

    // The buttons for the next frame.
    Buttons take(Taps taps = Taps::TwoFrames) {
        const Buttons current = current_.load();
        const Buttons tapped = tapped_.exchange(0);
        const bool stretched = taps == Taps::TwoFrames;
        const Buttons earlier = std::exchange(tapped_before_, stretched ? tapped : 0);
        return combine(current, combine(tapped, stretched ? earlier : 0));
    }

private:
    static constexpr Buttons axes[] = {mask_of(Button::Left) | mask_of(Button::Right),
                                       mask_of(Button::Up) | mask_of(Button::Down)};

    // The pad's rocker can't press opposite directions, and games go wrong if they see that.
    static Buttons combine(Buttons newer, Buttons older) {
        for (const Buttons axis : axes) {
            if ((newer & axis) != 0 || (older & axis) == axis) {
                older &= ~axis;
            }
        }
        return newer | older;
    }

    // The setting thread's.
    Buttons held_ = 0;
    Buttons latest_ = 0;

    std::atomic<Buttons> current_ = 0;
    std::atomic<Buttons> tapped_ = 0;

    // The worker's.
    Buttons tapped_before_ = 0;
};

}  // namespace dotwire
