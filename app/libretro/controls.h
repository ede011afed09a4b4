#pragma once

#include "options.h"

namespace dotwire::libretro {

// The front end's pads, with their sticks and motors. Each console has the port of its own number, and a lone
// Super Game Boy has four.
class Controls {
public:
    Controls(embed::Emulator& emulator, const FrontEnd& front_end);
    Controls(const Controls&) = delete;
    Controls& operator=(const Controls&) = delete;
    ~Controls();

    // Before a frame.
    void read(const Options& options);
    // After it.
    void rumble();

private:
    struct Port {
        bool has_tilt = false;
        bool has_rumble = false;
        std::uint16_t strength = 0;
    };

    void describe() const;
    embed::Buttons held(unsigned port, const Options& options) const;
    double stick(unsigned port, unsigned axis) const;
    void set_motors(unsigned port, std::uint16_t strength);

    embed::Emulator& emulator_;
    const FrontEnd& front_end_;
    bool has_bitmasks_;
    retro_rumble_interface motors_{};
    std::vector<Port> ports_;
};

}  // namespace dotwire::libretro
