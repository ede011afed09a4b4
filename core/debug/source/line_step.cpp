#include "core/debug/source/line_step.h"

#include <algorithm>

namespace dotwire::debug {

LineStep::LineStep(const Position& from, const SourceLine* line, Calls calls, i64 count)
    : calls_(calls),
      count_(count),
      level_(from.level),
      interrupts_(from.interrupts),
      line_(line != nullptr ? *line : SourceLine()),
      line_level_(from.level) {}

bool LineStep::may_stop_at(const Position& position) {
    level_ = std::min(level_, position.level);
    interrupts_ = std::min(interrupts_, position.interrupts);
    return position.start != nullptr && position.interrupts == interrupts_ &&
           (calls_ == Calls::Enter || position.level == level_);
}

bool LineStep::enters_line(const Position& position) {
    const bool other = !position.start->same_line(line_) || position.level != line_level_;
    line_ = *position.start;
    line_level_ = position.level;
    return other;
}

bool LineStep::forwards_to(const Position& position) {
    return may_stop_at(position) && enters_line(position) && --count_ <= 0;
}

bool LineStep::backwards_to(const Position& position) {
    if (!may_stop_at(position)) {
        return false;
    }
    if (enters_line(position) && count_-- == 0) {
        return true;
    }
    earliest_ = count_ == 0 ? std::optional(position.time) : std::nullopt;
    return false;
}

}  // namespace dotwire::debug
