#include "core/runtime/seat.h"

#include "core/battery/save_layout.h"

namespace dotwire {

SeatedConsole switch_on(const Cartridge& cartridge, const ConsoleOptions& options, const SavePlaces& places,
                        Port& port, Notes& notes) {
    Cartridge played = cartridge;
    std::unique_ptr<BatteryKeeper> battery;
    if (!places.usual.empty() && battery_save_size(cartridge.header()) > 0) {
        battery = std::make_unique<BatteryKeeper>(places, played, port, notes);
    }
    return {std::make_unique<Console>(std::move(played), options), {&port, std::move(battery)}};
}

}  // namespace dotwire
