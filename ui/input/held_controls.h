#pragma once

#include <algorithm>

#include "ui/settings/bindings.h"

namespace dotwire {

// How far each control is pushed, from 0 to 1, by whatever is bound to it.
class HeldControls {
public:
    void push(Control control, float strength) {
        float& held = strengths_[static_cast<std::size_t>(control)];
        held = std::max(held, strength);
    }

    void add_pad(const PadState& pad, std::size_t player, const Bindings& bindings) {
        for (const Binding& binding : bindings) {
            if (binding.player == player && is_pad(binding.input)) {
                push(binding.control, pad[binding.input - first_pad_input]);
            }
        }
    }

    float strength(Control control) const { return strengths_[static_cast<std::size_t>(control)]; }
    bool holds(Control control) const { return strength(control) > 0; }

    Buttons buttons() const {
        Buttons held = 0;
        for (int button = 0; button < button_count; ++button) {
            held |= holds(static_cast<Control>(button)) ? mask_of(static_cast<Button>(button)) : 0;
        }
        return held;
    }

    Buttons turbo() const {
        return (holds(Control::TurboA) ? mask_of(Button::A) : 0) |
               (holds(Control::TurboB) ? mask_of(Button::B) : 0);
    }

private:
    std::array<float, control_count> strengths_{};
};

}  // namespace dotwire
