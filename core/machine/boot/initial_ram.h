#pragma once

#include <optional>
#include <string_view>

#include "devices/types.h"

namespace dotwire {

// What work RAM and high RAM hold at power-on, where the boot ROM leaves them alone. Real RAM holds
// noise; zeros are for programs that were only ever tried on emulators that clear it.
enum class InitialRam : u8 { Noise, Zeros };

constexpr std::string_view name_of(InitialRam ram) {
    return ram == InitialRam::Noise ? "noise" : "zeros";
}

constexpr std::optional<InitialRam> initial_ram_named(std::string_view name) {
    for (const InitialRam ram : {InitialRam::Noise, InitialRam::Zeros}) {
        if (name == name_of(ram)) {
            return ram;
        }
    }
    return std::nullopt;
}

}  // namespace dotwire
