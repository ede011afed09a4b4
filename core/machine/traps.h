#pragma once

#include <bitset>
#include <memory>
#include <utility>

#include "devices/types.h"

namespace dotwire {

using AddressSet = std::bitset<0x10000>;

// Addresses at which a run that stops at software breakpoints also stops, before the instruction and in any
// bank. Unlike a CpuObserver they leave all other code compiled. They are not state.
struct Traps {
    bool at(u16 address) const { return addresses != nullptr && (*addresses)[address]; }

    // Whether the run stops here. The one that goes on from a stop passes.
    bool spring(u16 address, Time now) {
        if (!at(address) || std::exchange(last_stop, {address, now}) == std::pair(address, now)) {
            return false;
        }
        *sprung = true;
        return true;
    }

    // Null if there are none. Compiled code is made for one set, so it never changes.
    std::shared_ptr<const AddressSet> addresses;
    // Is set at each stop.
    bool* sprung = nullptr;
    std::pair<u16, Time> last_stop{0, never};
};

}  // namespace dotwire
