#include "ui/input/key_bindings.h"

#include <linux/input-event-codes.h>

namespace dotwire {
namespace {

// X keycodes are the kernel's, moved up by eight.
constexpr KeyPlace place(int kernel_code) {
    return kernel_code + 8;
}

}  // namespace

KeyBindings default_key_bindings() {
    using enum Control;
    return {
        {place(KEY_UP), Up, 0},
        {place(KEY_LEFT), Left, 0},
        {place(KEY_DOWN), Down, 0},
        {place(KEY_RIGHT), Right, 0},
        {place(KEY_X), A, 0},
        {place(KEY_Z), B, 0},
        {place(KEY_ENTER), Start, 0},
        {place(KEY_BACKSPACE), Select, 0},
        {place(KEY_TAB), FastForward, 0},

        {place(KEY_W), Up, 1},
        {place(KEY_A), Left, 1},
        {place(KEY_S), Down, 1},
        {place(KEY_D), Right, 1},
        {place(KEY_G), A, 1},
        {place(KEY_F), B, 1},
        {place(KEY_T), Start, 1},
        {place(KEY_R), Select, 1},
    };
}

}  // namespace dotwire
