#pragma once

#include <array>

#include "devices/types.h"

namespace dotwire {

// Bits of IF and IE, from the highest priority down.
enum class Interrupt : u8 { VBlank = 0x01, Stat = 0x02, Timer = 0x04, Serial = 0x08, Joypad = 0x10 };

class Interrupts {
public:
    void request(Interrupt line) { requested_ |= static_cast<u8>(line); }
    void acknowledge(u8 lines) { requested_ &= ~lines; }

    bool enabled(Interrupt line) const { return (enabled_ & static_cast<u8>(line)) != 0; }
    u8 pending() const { return requested_ & enabled_; }

    u8 read_if() const { return requested_ | static_cast<u8>(~all_lines); }
    u8 read_ie() const { return enabled_; }
    void write_if(u8 value) { requested_ = value & all_lines; }
    void write_ie(u8 value) { enabled_ = value; }

    // Where IF and IE are kept, for compiled code that works out pending() itself.
    std::array<const u8*, 2> registers() const { return {&requested_, &enabled_}; }

    void visit(auto& field) {
        field("requested", requested_, all_lines);
        field("enabled", enabled_);
    }

private:
    static constexpr u8 all_lines = 0x1F;

    u8 requested_ = 0;
    u8 enabled_ = 0;
};

}  // namespace dotwire
