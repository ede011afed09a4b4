#include "core/debug/probe.h"

#include "core/debug/memory.h"
#include "core/machine/board_access.h"

namespace dotwire::debug {

Probe::Probe(Console& console) : board_(board_of(console)) {}

Location Probe::locate(u16 address) const {
    return debug::locate(board_, address);
}

u8 Probe::read(Location location) const {
    return read_memory(board_, location);
}

void Probe::write(Location start, std::span<const u8> bytes) const {
    write_memory(board_, start, bytes);
}

std::span<const u8> Probe::video_ram() const {
    return debug::video_ram(board_);
}

std::span<const u8> Probe::oam() const {
    return board_.ppu.scene().oam;
}

std::span<u8> Probe::work_ram() const {
    return board_.work_ram.bytes();
}

std::span<u8> Probe::high_ram() const {
    return board_.high_ram;
}

void Probe::set_registers(const RegisterValues& values) const {
    board_.cpu.registers = {.bc = make_word(values.b, values.c),
                            .de = make_word(values.d, values.e),
                            .hl = make_word(values.h, values.l),
                            .sp = values.sp,
                            .pc = values.pc,
                            .a = values.a,
                            .f = static_cast<u8>(values.f & 0xF0)};
}

Traps& Probe::traps() const {
    return board_.traps;
}

void Probe::shrink_pictures() const {
    board_.output.frame_buffer.shrink();
}

}  // namespace dotwire::debug
