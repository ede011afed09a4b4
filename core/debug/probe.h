#pragma once

#include <span>

#include "core/debug/location.h"
#include "core/machine/console.h"
#include "core/machine/traps.h"

namespace dotwire::debug {

// What a program that plays a console may reach of it between two runs, with no debugger attached.
class Probe {
public:
    explicit Probe(Console& console);

    // See memory.h.
    Location locate(u16 address) const;
    u8 read(Location location) const;
    void write(Location start, std::span<const u8> bytes) const;

    // The PPU's memory is changed only by write(), which tells its caches.
    std::span<const u8> video_ram() const;
    std::span<const u8> oam() const;
    std::span<u8> work_ram() const;
    std::span<u8> high_ram() const;

    void set_registers(const RegisterValues& values) const;
    Traps& traps() const;
    // For a console whose video is off: see FrameBuffer::shrink().
    void shrink_pictures() const;

private:
    Board& board_;
};

}  // namespace dotwire::debug
