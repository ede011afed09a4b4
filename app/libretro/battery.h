#pragma once

#include <dotwire/embed.h>

namespace dotwire::libretro {

// What a cartridge's battery keeps, as two pieces of memory. The front end fills them from its .srm and .rtc
// files before the first frame, and writes them out whenever it likes.
class Battery {
public:
    Battery(embed::Emulator& emulator, int console);

    std::span<std::uint8_t> ram() const { return ram_; }
    // The footer of a .sav file.
    std::span<std::uint8_t> clock() { return clock_; }

    // Starts the game again with what the front end has put there.
    void insert();
    void update_clock();

private:
    embed::Emulator& emulator_;
    int console_;
    std::span<std::uint8_t> ram_;
    // All zero until a file or the cartridge has filled it.
    std::vector<std::uint8_t> clock_;
};

}  // namespace dotwire::libretro
