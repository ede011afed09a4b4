#pragma once

#include "devices/sgb/commands.h"
#include "tests/support/rom_image.h"

namespace dotwire::test {

// The packets of a command with this data, which is padded with zeros.
Bytes sgb_command(sgb::Command command, const Bytes& data = {});
// Each low byte first.
Bytes words(std::initializer_list<u16> values);

// Makes a cartridge for the Super Game Boy that does these things in order. After them it reads four pads in
// turn for ever, and keeps the buttons of each at C000 plus the number that P1 gave for it.
class SgbGame {
public:
    static constexpr u16 pads_address = 0xC000;
    // What with_border() sends: the whole border is of this colour, but for a gap for the game.
    static constexpr u16 border_color = 0x1234;

    SgbGame& send(sgb::Command command, const Bytes& data = {});
    // Puts 4 KiB on the screen as tiles, in reading order and then again from the first. Five at most.
    SgbGame& show(Bytes block);
    SgbGame& show_shade(int shade);
    SgbGame& transfer(sgb::Command command, Bytes block, const Bytes& data = {});
    SgbGame& with_border();
    SgbGame& wait(int frames);
    // As for assemble_listing().
    SgbGame& run(const std::string& statements);

    // Enough for it to have done all that.
    int frames() const { return frames_; }
    Bytes rom(bool asks_for_sgb = true, bool color = false) const;

private:
    // Returns the address.
    u16 store(const Bytes& bytes);

    std::string listing_;
    Bytes data_;
    int frames_ = 4;
};

}  // namespace dotwire::test
