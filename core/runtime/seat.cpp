#include "core/runtime/seat.h"

#include "core/battery/save_layout.h"

namespace dotwire {

Input Seat::take_input() const {
    // A turbo button is down for this many frames, then up for as many.
    constexpr u32 turbo_frames = 2;
    const bool turbo_down = frames_played / turbo_frames % 2 == 0;
    return {static_cast<Buttons>(port->buttons.take() | (turbo_down ? port->turbo.load() : 0)),
            static_cast<i8>(port->tilt_right * full_tilt), static_cast<i8>(port->tilt_down * full_tilt)};
}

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
