#pragma once

#include <string>

#include "tests/support/rom_image.h"

namespace dotwire::test {

struct Assembled {
    Bytes rom;
    // As in a .sym file.
    std::string symbols;
};

// A cartridge of four banks, each of which holds the program from 0150 on. Statements are parted by
// "|", and "Name:" is one. The symbol wByte is C000.
Assembled assemble_listing(std::string_view listing);

}  // namespace dotwire::test
