#pragma once

#include <algorithm>

#include "devices/cpu/registers.h"

namespace dotwire {

// Finds loops that only wait, whatever their shape. If the CPU comes back to a backward jump with
// the same registers, having changed no memory, it will do the same again for as long as the
// hardware registers that it read keep their values.
class IdleLoopFinder {
public:
    void note_read(Time steady_until) { steady_until_ = std::min(steady_until_, steady_until); }

    // Called at each backward jump that follows no change to memory. Returns the time after as
    // many whole rounds as can be left out before `limit`.
    [[gnu::always_inline]] Time skip(const Registers& r, Time now, Time limit) {
        const u64 pairs = u64{r.bc} | u64{r.de} << 16 | u64{r.hl} << 32 | u64{r.sp} << 48;
        const u32 rest = u32{r.pc} | u32{r.a} << 16 | u32{r.f} << 24;
        if (rest == rest_ && pairs == pairs_ && marked_at_ != never) {
            const Time period = now - marked_at_;
            const Time room = std::min(limit, steady_until_) - now;
            now += room >= period ? room - room % period : 0;
            patience_ = 1;
            idle_until_ = steady_until_;
        } else if (++jumps_ < patience_ && now < steady_until_) {
            return now;
        } else {
            // Waiting twice as long each time finds rounds with any number of jumps in them.
            patience_ = now < steady_until_ ? std::min(patience_ * 2, longest_round) : 1;
        }
        pairs_ = pairs;
        rest_ = rest;
        marked_at_ = now;
        steady_until_ = never;
        jumps_ = 0;
        return now;
    }

    // Called at each other backward jump.
    void forget() {
        marked_at_ = never;
        patience_ = 1;
    }

    // Until when the loop that was found last would go on, if nothing interrupts it.
    Time idle_until() const { return idle_until_; }

private:
    static constexpr unsigned longest_round = 32;  // backward jumps

    u64 pairs_ = 0;
    u32 rest_ = 0;
    unsigned jumps_ = 0;
    unsigned patience_ = 1;
    Time marked_at_ = never;
    Time steady_until_ = never;
    Time idle_until_ = 0;
};

}  // namespace dotwire
