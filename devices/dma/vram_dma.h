#pragma once

#include "devices/types.h"

namespace dotwire {

// The counters of the CGB's DMA to video RAM (HDMA1 to HDMA5). It copies blocks of 16 bytes while
// the CPU waits: all at once, or one in each horizontal blank.
class VramDma {
public:
    static constexpr int block_size = 16;
    static constexpr int dots_per_byte = 2;

    void write_source_high(u8 value) { source_ = value << 8 | (source_ & 0x00F0); }
    void write_source_low(u8 value) { source_ = (source_ & 0xFF00) | (value & 0xF0); }
    void write_destination_high(u8 value) { destination_ = value << 8 | (destination_ & 0x00F0); }
    void write_destination_low(u8 value) { destination_ = (destination_ & 0xFF00) | (value & 0xF0); }

    u8 read_control() const { return (per_line_ ? 0 : 0x80) | blocks_after_next_; }

    // Clearing bit 7 stops a transfer by lines, or else starts one of everything.
    void write_control(u8 value) {
        blocks_after_next_ = value & 0x7F;
        block_due_ = !bit(value, 7) && !per_line_;
        per_line_ = bit(value, 7);
    }

    bool per_line() const { return per_line_; }
    bool block_due() const { return block_due_; }
    u16 source() const { return source_; }
    u16 destination() const { return destination_; }

    // A horizontal blank, known by when its line began, asks for one block only.
    void offer_blank(Time line_start) {
        if (per_line_ && line_start != served_line_) {
            block_due_ = true;
        }
        served_line_ = line_start;
    }
    void request_block() { block_due_ = true; }
    void pass_over_blank(Time line_start) { served_line_ = line_start; }
    bool served(Time line_start) const { return served_line_ == line_start; }

    // The detector of blanks runs on the CPU's clock, so it keeps its last input through HALT.
    bool halted_in_blank() const { return halted_in_blank_; }
    void set_halted_in_blank(bool in_blank) { halted_in_blank_ = in_blank; }

    // The transfer also ends when the destination counter overflows.
    void finish_block() {
        source_ += block_size;
        destination_ += block_size;
        const bool last = blocks_after_next_ == 0 || destination_ == 0;
        blocks_after_next_ = (blocks_after_next_ - 1) & 0x7F;
        block_due_ = !last && !per_line_;
        per_line_ = per_line_ && !last;
    }

    // With the CPU's clock stopped the addresses still step, but the length doesn't, and the transfer ends.
    void finish_block_uncounted() {
        source_ += block_size;
        destination_ += block_size;
        block_due_ = false;
        per_line_ = false;
    }

    void visit(auto& field) {
        field("source", source_);
        field("destination", destination_);
        field("blocks_after_next", blocks_after_next_, 0x7F);
        field("per_line", per_line_);
        field("block_due", block_due_);
        field("halted_in_blank", halted_in_blank_);
        field("served_line", served_line_);
    }

private:
    u16 source_ = 0;
    u16 destination_ = 0;
    u8 blocks_after_next_ = 0x7F;
    bool per_line_ = false;
    bool block_due_ = false;
    bool halted_in_blank_ = false;
    Time served_line_ = -never;
};

}  // namespace dotwire
