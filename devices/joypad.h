#pragma once

#include <span>

#include "devices/buttons.h"
#include "devices/interrupts.h"

namespace dotwire {

// P1: two rows of four keys. A held key in a selected row pulls its line low. A Super Game Boy can put
// several pads behind it in turn, and then gives the number of the current one while no row is selected.
class Joypad {
public:
    static constexpr u8 p14 = 0x10;
    static constexpr u8 p15 = 0x20;
    static constexpr u8 no_row = p14 | p15;

    explicit Joypad(Interrupts& interrupts) : interrupts_(interrupts) {}

    u8 read() const { return 0xC0 | select_ | (~low_lines() & 0x0F); }
    // The next pad's turn comes when P15 rises. Evidence: samesuite command_mlt_req_1_incrementing.
    void write(u8 value) {
        const u8 before = low_lines();
        pad_ = (pad_ + ((value & ~select_ & p15) != 0 ? 1 : 0)) & pad_mask_;
        select_ = value & no_row;
        interrupt_if_fallen(before);
    }
    u8 select() const { return select_; }
    bool any_line_low() const { return low_lines() != 0; }

    void set_buttons(Buttons held, std::size_t pad = 0) {
        const u8 before = low_lines();
        held_[pad] = held;
        interrupt_if_fallen(before);
    }
    const std::array<Buttons, most_pads>& buttons() const { return held_; }

    // The pads are counted through with the bits of `mask`: 0 for one pad, 1 for two and 3 for four.
    void set_pads(u8 mask, u8 current) {
        pad_mask_ = mask % most_pads;
        pad_ = current & pad_mask_;
    }
    u8 pad_count() const { return pad_mask_ < 2 ? pad_mask_ + 1 : most_pads; }
    u8 current_pad() const { return pad_; }

    void visit(auto& field) {
        std::span<Buttons> other_pads = std::span(held_).subspan(1);
        field("select", select_, no_row);
        field("held", held_[0]);
        field("other_pads", other_pads);
        field("pad_mask", pad_mask_, most_pads - 1);
        field("pad", pad_, most_pads - 1);
    }

private:
    u8 low_lines() const {
        const Buttons held = held_[pad_];
        return select_ == no_row ? pad_
                                 : (bit(select_, 4) ? 0 : held & 0x0F) | (bit(select_, 5) ? 0 : held >> 4);
    }

    void interrupt_if_fallen(u8 low_before) {
        if ((low_lines() & ~low_before) != 0) {
            interrupts_.request(Interrupt::Joypad);
        }
    }

    Interrupts& interrupts_;
    u8 select_ = 0;
    u8 pad_mask_ = 0;
    u8 pad_ = 0;
    std::array<Buttons, most_pads> held_{};
};

}  // namespace dotwire
