#pragma once

#include "devices/interrupts.h"
#include "devices/ppu/beam.h"
#include "devices/ppu/timing_table.h"

namespace dotwire {

// STAT's enable bits, LYC, and the one wire that ORs the four sources together. The interrupt is
// requested when that wire rises, so a source that is already high hides the others.
class StatLine {
public:
    static constexpr u8 hblank = 0x08;
    static constexpr u8 vblank = 0x10;
    static constexpr u8 oam = 0x20;
    static constexpr u8 lyc = 0x40;
    static constexpr u8 all_sources = 0x78;

    StatLine(const ModelTraits& model, Interrupts& interrupts) : model_(model), interrupts_(interrupts) {}

    u8 enables() const { return enables_; }
    u8 compare_value() const { return compare_; }
    bool match_flag(const Beam& beam, int dot, const PpuTiming& timing) const {
        return matches(compare_, beam, dot,
                       {timing.lyc_flag_start, timing.lyc_flag_end + timing.counter_lag,
                        timing.lyc_flag_153_end + timing.counter_lag, timing.lyc_flag_0_start});
    }
    bool frozen_match() const { return frozen_match_; }

    // Whether a write is still on its way.
    bool settling(Time now) const {
        return now < enables_written_ + longest_delay || now < compare_written_ + longest_delay;
    }
    // Whether the end of mode 3 matters from `now` on.
    bool watches_hblank(Time now) const {
        return (enables_ & hblank) != 0 || now < enables_written_ + longest_delay;
    }
    // Whether the wire is low and stays so.
    bool quiet(Time now) const { return enables_ == 0 && !settling(now); }

    // Whether the wire can't rise on this line, which begins at `now` and is not line 144.
    bool ignores_line(Time now, int line) const {
        const bool compares = (enables_ & lyc) != 0 && (line == compare_ || line == last_line);
        return !compares && (line > screen_height || (enables_ & (hblank | oam)) == 0) && !settling(now - 1);
    }
    // For how many visible lines in a row that is so.
    int ignored_visible_lines(Time now, int first) const {
        if ((enables_ & (hblank | oam)) != 0 || settling(now - 1)) {
            return 0;
        }
        const bool compares = (enables_ & lyc) != 0 && compare_ >= first && compare_ < screen_height;
        return std::max(0, (compares ? compare_ : screen_height) - first);
    }
    // Whether it can rise on the first dot of a line.
    bool watches_line_start(Time now) const { return (enables_ & oam) != 0 || settling(now - 1); }

    void write_enables(Time now, u8 value);
    void write_compare(Time now, u8 value, const Beam& beam, const PpuTiming& timing);
    // Must be called whenever the wire might rise, and follow_falls() for the dot before.
    void evaluate(Time now, const Beam& beam, const PpuTiming& timing);
    void follow_falls(Time now, const Beam& beam, const PpuTiming& timing) {
        if (high_ && now > evaluated_at_) {
            look_for_fall(now, beam, timing);
        }
    }

    // With the LCD off the comparison keeps its last result, and no mode is a source.
    // Evidence: mooneye ppu/stat_lyc_onoff.
    void freeze(bool match);
    void write_enables_while_off(u8 value);
    void write_compare_while_off(u8 value) { compare_ = value; }

    // The first time after `now` at which the wire might rise; at or past the line's end if it won't
    // on this line. `hblank_dot` is the earliest that the pixel counter can run out.
    Time next_rise(Time now, const Beam& beam, int hblank_dot, const PpuTiming& timing) const;
    // No later than the wire's first rise after this line.
    Time next_rise_on_later_line(const Beam& beam, int hblank_dot, const PpuTiming& timing) const;

    void restored() { evaluated_at_ = -never; }
    void visit(auto& field) {
        field("enables", enables_, all_sources);
        field("old_enables", old_enables_, all_sources);
        field("enables_written", enables_written_);
        field("compare", compare_);
        field("old_compare", old_compare_);
        field("compare_written", compare_written_);
        field("high", high_);
        field("frozen_match", frozen_match_);
    }

private:
    static constexpr int last_quarter = quarters_per_dot - 1;
    static constexpr int compare_period = 4;  // dots
    // Dots from a write to STAT or LYC until none of it is on its way any more.
    static constexpr int longest_delay = dot_of(ppu_bounds::longest_stat_write_delay) + compare_period + 1;

    // Where a comparison with LY holds: from `start` of that line to `end` of the next. LY wraps to 0
    // early in line 153, so that line has edges of its own.
    struct MatchEdges {
        int start;
        int end;
        int end_153;
        int start_0;
    };

    static bool matches(u8 value, const Beam& beam, int dot, const MatchEdges& edges) {
        if (beam.line == 0) {
            return value == 0;
        }
        if (value == beam.line - 1) {
            return dot < edges.end;
        }
        if (beam.line == last_line && value == 0) {
            return dot >= edges.start_0;
        }
        return value == beam.line && dot >= edges.start && (beam.line != last_line || dot < edges.end_153);
    }

    Time enables_arrival(const PpuTiming& timing) const {
        return enables_written_ + dot_of(timing.stat_write_delay);
    }
    Time compare_arrival(const Beam& beam, const PpuTiming& timing) const;
    u8 compare_at(Time now, const Beam& beam, const PpuTiming& timing) const;
    u8 enables_at(Time now, int quarter, const PpuTiming& timing) const;
    u8 sources(Time now, int quarter, const Beam& beam, const PpuTiming& timing) const;
    bool level(Time now, int quarter, const Beam& beam, const PpuTiming& timing) const;
    void follow_quarters(Time now, const Beam& beam, const PpuTiming& timing);
    void look_for_fall(Time now, const Beam& beam, const PpuTiming& timing);
    void drive(bool high);

    const ModelTraits& model_;
    Interrupts& interrupts_;
    u8 enables_ = 0;
    u8 old_enables_ = 0;
    u8 compare_ = 0;
    u8 old_compare_ = 0;
    bool high_ = false;
    bool frozen_match_ = false;
    Time enables_written_ = -never;
    Time compare_written_ = -never;
    Time evaluated_at_ = -never;
};

}  // namespace dotwire
