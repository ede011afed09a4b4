#pragma once

#include "devices/buttons.h"
#include "devices/interrupts.h"

namespace dotwire {

// P1: two rows of four keys. A held key in a selected row pulls its line low.
class Joypad {
public:
    explicit Joypad(Interrupts& interrupts) : interrupts_(interrupts) {}

    u8 read() const { return 0xC0 | select_ | (~low_lines() & 0x0F); }
    void write(u8 value) { change(value & 0x30, held_); }
    void set_buttons(Buttons held) { change(select_, held); }
    Buttons buttons() const { return held_; }
    bool any_line_low() const { return low_lines() != 0; }

    void visit(auto& field) {
        field("select", select_, 0x30);
        field("held", held_);
    }

private:
    u8 low_lines() const { return (bit(select_, 4) ? 0 : held_ & 0x0F) | (bit(select_, 5) ? 0 : held_ >> 4); }

    void change(u8 select, Buttons held) {
        const u8 before = low_lines();
        select_ = select;
        held_ = held;
        if ((low_lines() & ~before) != 0) {
            interrupts_.request(Interrupt::Joypad);
        }
    }

    Interrupts& interrupts_;
    u8 select_ = 0;
    Buttons held_ = 0;
};

}  // namespace dotwire
