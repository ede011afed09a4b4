#pragma once

#include <span>
#include <string>
#include <string_view>

#include "devices/types.h"

namespace dotwire::debug {

struct HardwareRegister {
    u16 address;
    // As in Pan Docs.
    std::string_view name;
    // From the top, such as "7 on; 6 map 9800/9C00; 1-0 mode". A field with no choices is a number, or a
    // flag if it is one bit wide.
    std::string_view fields = "";
    bool color_only = false;

    // The value in words, such as "on, map 9C00, mode 3".
    std::string spell_out(u8 value) const;
};

std::span<const HardwareRegister> hardware_registers();
// Null if there is none. A name may be in any letter case, and start with the "r" of hardware.inc.
const HardwareRegister* hardware_register_at(u16 address);
const HardwareRegister* hardware_register_named(std::string_view name);

}  // namespace dotwire::debug
