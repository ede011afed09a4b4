#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/debug/location.h"
#include "devices/cpu/registers.h"

namespace dotwire {
class Board;
}

namespace dotwire::debug {

class Symbols;

// An instruction as it was about to run.
struct Step {
    Time time = 0;
    Location location;
    Registers registers;
    // As far as it has been fetched, what the CPU got.
    std::array<u8, 3> code{};
    // Whether it got any of that from OAM DMA, which had the bus.
    bool met_dma = false;
};

// A call or an interrupt that has not returned yet.
struct Frame {
    Location from;
    Location target;
    // Where the return address is.
    u16 sp = 0;
    bool interrupt = false;
};

// Where a CPU has been: its last instructions, and the calls that it is in.
class Trail {
public:
    static constexpr std::size_t most_steps = 256;
    static constexpr std::size_t most_frames = 1024;

    // `injected` is the code that runs, if it is not that in memory.
    void before_instruction(Board& board, std::span<const u8> injected = {});
    void before_interrupt(Board& board);
    // Returns whether the read fetched a byte of the instruction.
    bool after_read(Board& board, u16 address, u8 value);
    void after_step(Board& board);

    std::size_t size() const { return std::min(count_, most_steps); }
    // 0 is the latest.
    const Step& recent(std::size_t age = 0) const { return steps_[(count_ - 1 - age) % most_steps]; }
    bool entering_interrupt() const { return interrupted_.has_value(); }
    // Rises with each call and falls with each return, also from calls that were made unseen.
    int level() const { return static_cast<int>(frames_.size()) - unseen_returns_; }
    // The outermost first.
    const std::vector<Frame>& frames() const { return frames_; }

    // The oldest first.
    std::vector<std::string> history_lines(const Symbols& symbols, std::size_t count) const;
    // The innermost first, each with the place that it is at.
    std::vector<std::pair<Location, std::string>> backtrace(Board& board, const Symbols& symbols) const;

private:
    void enter(Board& board, Location from, bool interrupt);
    void leave_frames_below(unsigned sp);

    std::array<Step, most_steps> steps_{};
    std::size_t count_ = 0;
    // Of the latest step.
    int bytes_fetched_ = 0;
    std::vector<Frame> frames_;
    int unseen_returns_ = 0;
    std::optional<Location> interrupted_;
};

}  // namespace dotwire::debug
