#pragma once

#include "core/runtime/seated_session.h"

namespace dotwire {

// The moment before the last load, reset or change of model.
class UndoPoint {
public:
    explicit operator bool() const { return !state_.empty(); }
    const std::vector<u8>& state() const { return state_; }

    void set(std::vector<u8> state);
    // A second reset with no button pressed since the first leaves the point before the first.
    void set_before_reset(SeatedSession& seated);
    // For when the session's cartridges change.
    void clear() { *this = {}; }

private:
    std::vector<u8> state_;
    std::optional<u64> presses_at_reset_;
};

}  // namespace dotwire
