#pragma once

#include <array>

#include "devices/model.h"

namespace dotwire {

// Timing constants are written as a table with a row for each constant and five columns: DMG,
// CGB-C, CGB-E, and the two CGBs in double speed. This picks one column.
struct TimingColumn {
    static constexpr int count = 5;
    int index;

    static constexpr int index_of(const ModelTraits& model, bool double_speed) {
        return model.color ? 1 + (model.late_color_revision ? 1 : 0) + (double_speed ? 2 : 0) : 0;
    }

    constexpr int operator()(int dmg, int early, int late, int early_double, int late_double) const {
        return std::array{dmg, early, late, early_double, late_double}[index];
    }
};

template <class Timing>
constexpr std::array<Timing, TimingColumn::count> timing_table(Timing (*make)(TimingColumn)) {
    return {make({0}), make({1}), make({2}), make({3}), make({4})};
}

}  // namespace dotwire
