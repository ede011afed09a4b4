#pragma once

#include "ui/input/key_bindings.h"

class QKeyEvent;

namespace dotwire {

// Knows which bound keys are held. There is one for a session, whichever of its windows has the focus.
class Keyboard {
public:
    // Takes a press or a release, and says whether the key is one of `bindings`.
    bool handle(const QKeyEvent& event, const KeyBindings& bindings);
    // For when the releases won't come: a menu has opened, or the focus has left.
    void release_all() { held_.clear(); }

    Buttons buttons(std::size_t player) const;
    bool holds(Control control) const;

private:
    KeyBindings held_;
};

}  // namespace dotwire
