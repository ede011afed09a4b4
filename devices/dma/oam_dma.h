#pragma once

#include <algorithm>

#include "devices/types.h"

namespace dotwire {

// The counters of OAM DMA, which copies 160 bytes at one a machine cycle. Whoever owns the buses
// moves the bytes, and calls step() for each cycle that is due.
class OamDma {
public:
    static constexpr int length = 160;

    u8 read() const { return page_; }
    void set_page(u8 page) { page_ = page; }

    // A transfer in progress goes on, from the new page, until the new one starts.
    // Evidence: mooneye oam_dma_start, oam_dma_restart.
    void write(Time now, u8 page, int dots_per_cycle) {
        page_ = page;
        cycles_to_start_ = 2;
        next_cycle_ = now + dots_per_cycle;
    }

    // From the write until the buses are released.
    bool busy() const { return copying_ || cycles_to_start_ > 0; }
    bool copying() const { return copying_; }
    bool starting() const { return cycles_to_start_ > 0; }
    // The byte on the bus in this cycle.
    u8 index() const { return index_; }
    u16 source() const { return static_cast<u16>(page_ << 8 | index_); }

    // When step() is next due.
    Time next_cycle() const { return busy() && !paused_ ? next_cycle_ : never; }

    Time end(int dots_per_cycle) const {
        const int cycles = starting() ? cycles_to_start_ - 1 + length : length - 1 - index_;
        return std::min(never, next_cycle() + Time{cycles} * dots_per_cycle);
    }

    void step(int dots_per_cycle) {
        next_cycle_ += dots_per_cycle;
        if (starting() && --cycles_to_start_ == 0) {
            copying_ = true;
            index_ = 0;
        } else if (copying_ && ++index_ == length) {
            copying_ = false;
            index_ = 0;
        }
    }

    // Passes over `count` bytes in the middle of a transfer.
    void skip(int count, int dots_per_cycle) {
        index_ += count;
        next_cycle_ += Time{count} * dots_per_cycle;
    }

    // The unit runs on the CPU's clock, so it stands still in HALT.
    void pause() { paused_ = true; }
    void resume(Time next_cycle) {
        paused_ = false;
        next_cycle_ = busy() ? next_cycle : next_cycle_;
    }

    void visit(auto& field) {
        field("page", page_);
        field("index", index_, length - 1);
        field("copying", copying_);
        field("paused", paused_);
        field("cycles_to_start", cycles_to_start_, 2);
        field("next_cycle", next_cycle_);
    }

private:
    u8 page_ = 0;
    u8 index_ = 0;
    bool copying_ = false;
    bool paused_ = false;
    u8 cycles_to_start_ = 0;
    Time next_cycle_ = 0;
};

}  // namespace dotwire
