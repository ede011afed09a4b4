#pragma once

#include <optional>

#include "core/runtime/sgb_choices.h"
#include "devices/framing.h"

namespace dotwire {

class Cartridge;
class Console;

// Runs a copy of a cartridge on a Super Game Boy until it has sent a border, and for some seconds at most.
// That takes a few hundredths of a second, and saves nothing.
Framing borrow_border(const Cartridge& cartridge);

// Puts one game's pictures into the border that its player wants.
class Framer {
public:
    Framing framing_for(Console& console, const SgbChoices& choices);

private:
    // Nothing until it is first wanted.
    std::optional<Framing> borrowed_;
};

}  // namespace dotwire
