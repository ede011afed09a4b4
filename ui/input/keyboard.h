#pragma once

#include "ui/input/held_controls.h"

class QKeyEvent;

namespace dotwire {

// Knows which bound keys are held. There is one for a session, whichever of its windows has the focus.
class Keyboard {
public:
    // Takes a press or a release, and says whether the key is one of `bindings`.
    bool handle(const QKeyEvent& event, const Bindings& bindings);
    // For when the releases won't come: a menu has opened, or the focus has left.
    void release_all() { held_.clear(); }

    // Adds what a player's keys hold.
    void add_to(HeldControls& controls, std::size_t player) const;

private:
    Bindings held_;
};

}  // namespace dotwire
