#pragma once

#include "core/debug/source/debug_info.h"

namespace dotwire::debug {

// Where a CPU is before an instruction, as far as a step by lines cares.
struct Position {
    Time time = 0;
    // Null unless the code of a line starts here.
    const SourceLine* start = nullptr;
    // As in Trail.
    int level = 0;
    int interrupts = 0;
};

// Finds where a step by source lines ends, given each position on the way. It never goes into an interrupt.
class LineStep {
public:
    enum class Calls : u8 { Enter, Pass };

    // `line` is the one to get away from, or null.
    LineStep(const Position& from, const SourceLine* line, Calls calls, i64 count);

    // Whether the step ends here.
    bool forwards_to(const Position& position);
    // The same, given the positions from the latest to the earliest. A line shows where it began only once
    // the one before it is reached, so the step then ends at earliest().
    bool backwards_to(const Position& position);
    std::optional<Time> earliest() const { return earliest_; }

private:
    bool may_stop_at(const Position& position);
    bool enters_line(const Position& position);

    Calls calls_;
    i64 count_;
    // The lowest so far.
    int level_;
    int interrupts_;
    // The last line, and the level that it ran at.
    SourceLine line_;
    int line_level_;
    std::optional<Time> earliest_;
};

}  // namespace dotwire::debug
