#pragma once

#include <algorithm>
#include <array>

#include "devices/types.h"

namespace dotwire {

// What can reach the CPU unasked.
enum class Deadline : u8 { SliceEnd, Ppu, Timer, Serial, OamDma, VramDma, Count };

// One slot for each deadline. A deadline may be early, which only costs a look, but never late.
// None of this is state: it all follows from the devices.
class Scheduler {
public:
    Scheduler() { slots_.fill(never); }

    void set(Deadline deadline, Time when) {
        Time& slot = slots_[static_cast<std::size_t>(deadline)];
        if (slot != when) {
            const bool was_earliest = slot == earliest_;
            slot = when;
            earliest_ = was_earliest ? find_earliest() : std::min(earliest_, when);
            limit_ = std::min(limit_, when);
        }
    }

    Time at(Deadline deadline) const { return slots_[static_cast<std::size_t>(deadline)]; }
    Time earliest() const { return earliest_; }

    // A run of instructions goes on while the time is before this.
    Time limit() const { return limit_; }
    void begin_run() { limit_ = earliest_; }
    void end_run() { limit_ = 0; }

private:
    Time find_earliest() const {
        Time earliest = never;
#pragma GCC unroll 8
        for (const Time slot : slots_) {
            earliest = std::min(earliest, slot);
        }
        return earliest;
    }

    Time limit_ = 0;
    Time earliest_ = never;
    std::array<Time, static_cast<std::size_t>(Deadline::Count)> slots_{};
};

}  // namespace dotwire
