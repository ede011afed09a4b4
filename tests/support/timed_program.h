#pragma once

#include <initializer_list>

#include "core/machine/console.h"
#include "devices/io_registers.h"
#include "devices/ppu/registers.h"
#include "tests/support/random_program.h"

namespace dotwire::test {

// A straight program that switches the LCD on and counts cycles from there, so that an access to a
// register lands on a chosen dot. Dots before a line's start are negative.
class TimedProgram {
public:
    explicit TimedProgram(bool double_speed = false) : cycle_(double_speed ? 2 : 4) {
        set(io::lcdc, 0);
        set(io::p1, 0x30);
        if (double_speed) {
            set(io::key1, 1).add({0x10, 0x00});
        }
        set(io::lcdc, 0x91);
        last_access_ = 4;
    }

    // These count as one cycle a byte.
    TimedProgram& add(std::initializer_list<u8> bytes) {
        code_.insert(code_.end(), bytes);
        last_access_ += static_cast<int>(bytes.size()) * cycle_;
        return *this;
    }
    // Until the last cycle that has passed began at this dot.
    TimedProgram& wait_until(int line, int dot) {
        while (last_access_ < line * dots_per_line + dot) {
            add({0x00});
        }
        return *this;
    }

    TimedProgram& set(u16 address, u8 value) { return add({0x3E, value}).access(0xE0, address); }
    TimedProgram& set_at(int line, int dot, u16 address, u8 value) {
        return wait_until(line, dot - 5 * cycle_).set(address, value);
    }
    // Into A.
    TimedProgram& read(u16 address) { return access(0xF0, address); }
    TimedProgram& read_at(int line, int dot, u16 address) {
        return wait_until(line, dot - 3 * cycle_).read(address);
    }

    // It ends in `ld b, b` and a loop.
    std::vector<u8> rom() const {
        std::vector<u8> code = code_;
        code.insert(code.end(), {0x40, 0x18, 0xFE});
        return cartridge_running(code, true);
    }

private:
    TimedProgram& access(u8 opcode, u16 address) {
        last_access_ += cycle_;
        return add({opcode, static_cast<u8>(address)});
    }

    int cycle_;
    int last_access_ = 0;
    std::vector<u8> code_;
};

// The registers at the first `ld b, b`.
inline RegisterValues result_of(const std::vector<u8>& rom, const ConsoleOptions& options) {
    Console console(Cartridge(rom), options);
    console.stop_at_software_breakpoint(true);
    console.run_until(8 * dots_per_frame);
    return console.registers();
}

}  // namespace dotwire::test
