#include "ui/input/keyboard.h"

#include <QKeyEvent>
#include <algorithm>

namespace dotwire {
namespace {

// Ctrl+S is meant as a shortcut even where there is none, not as player 2's Down.
bool is_chord(const QKeyEvent& event) {
    const bool is_modifier =
        event.key() == Qt::Key_Control || event.key() == Qt::Key_Alt || event.key() == Qt::Key_Meta;
    return !is_modifier &&
           event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
}

}  // namespace

bool Keyboard::handle(const QKeyEvent& event, const Bindings& bindings) {
    const auto is_this_key = [&](const Binding& binding) { return binding.input == event.nativeScanCode(); };
    const bool bound = std::ranges::any_of(bindings, is_this_key);
    if (event.isAutoRepeat()) {
        return bound;
    }

    std::erase_if(held_, is_this_key);
    if (event.type() == QEvent::KeyPress) {
        if (is_chord(event)) {
            return false;
        }
        std::ranges::copy_if(bindings, std::back_inserter(held_), is_this_key);
    }
    return bound;
}

void Keyboard::add_to(HeldControls& controls, std::size_t player) const {
    for (const Binding& binding : held_) {
        if (binding.player == player) {
            controls.push(binding.control, 1);
        }
    }
}

}  // namespace dotwire
