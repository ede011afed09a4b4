#pragma once

#include <vector>

#include "devices/cartridge/cartridge.h"

namespace dotwire {

// Tells when a game has changed what its battery keeps: the RAM, or the setting of the clock.
// A clock that merely runs is no change, as a save's time stamp accounts for that.
class SaveWatcher {
public:
    explicit SaveWatcher(const Cartridge& cartridge);

    // Whether the cartridge has changed since the last call. Compares the RAM and allocates nothing.
    bool take_change(const Cartridge& cartridge);

private:
    std::vector<u8> ram_;
    u32 clock_settings_ = 0;
};

}  // namespace dotwire
