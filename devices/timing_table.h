#pragma once

#include <algorithm>
#include <array>

#include "devices/model.h"

namespace dotwire {

// A chip's timing for each revision and speed. A default `Timing` is the base set, which is a DMG's;
// the others are that with some named differences applied.
template <class Timing>
class TimingTable {
public:
    // In the order in which they apply.
    struct Differences {
        using Apply = void (&)(Timing&);

        Apply every_cgb;
        Apply cgb_c;
        Apply cgb_e;
        Apply double_speed;
        Apply cgb_c_double_speed;
    };

    explicit constexpr TimingTable(const Differences& differences) {
        const auto add_cgb = [&](TimingRevision revision, auto& own) {
            Timing timing;
            differences.every_cgb(timing);
            own(timing);
            sets_[index_of(revision, false)] = timing;
            differences.double_speed(timing);
            sets_[index_of(revision, true)] = timing;
        };
        add_cgb(TimingRevision::CgbC, differences.cgb_c);
        add_cgb(TimingRevision::CgbE, differences.cgb_e);
        differences.cgb_c_double_speed(sets_[index_of(TimingRevision::CgbC, true)]);
    }

    constexpr const Timing& of(const ModelTraits& model, bool double_speed) const {
        return sets_[index_of(model.timing, double_speed)];
    }

    // For working out a bound that holds for all of them.
    constexpr int greatest(auto value_of) const { return value_of(std::ranges::max(sets_, {}, value_of)); }

private:
    static constexpr std::size_t index_of(TimingRevision revision, bool double_speed) {
        return 2 * static_cast<std::size_t>(revision) + (double_speed ? 1 : 0);
    }

    std::array<Timing, index_of(TimingRevision::Count, false)> sets_{};
};

}  // namespace dotwire
