#pragma once

#include <Qt>
#include <memory>

#include "ui/settings/bindings.h"

struct xkb_state;

namespace dotwire {

// What each place on the keyboard means in the user's layout, as that was when this was made.
class Keymap {
public:
    // The window system's, or failing that the system's default layout.
    static Keymap current();
    // Of several layouts in the compositor's keymap, the one that fits the keys typed last.
    static Keymap of_compositor();

    // An XKB keysym. Level 0 is the key by itself, and level 1 the key with Shift.
    u32 symbol_at(HostInput key, u32 level = 0) const;
    // Which of Ctrl, Alt, Shift and Meta the key is, if any.
    Qt::KeyboardModifier modifier_at(HostInput key) const;
    std::vector<HostInput> keys_of(Qt::KeyboardModifier modifier) const;

private:
    // Takes over the reference. With null, no key has a meaning.
    explicit Keymap(xkb_state* state);

    std::shared_ptr<xkb_state> state_;
};

}  // namespace dotwire
