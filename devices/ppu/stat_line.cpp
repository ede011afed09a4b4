#include "devices/ppu/stat_line.h"

#include <algorithm>

namespace dotwire {

// The comparator's result is clocked once in four dots, and a new LYC has to be there before that.
// Evidence: gambatte lycEnable/ff45_enable_weirdpoint_*.
Time StatLine::compare_arrival(const Beam& beam, const PpuTiming& timing) const {
    const Time earliest = compare_written_ + dot_of(timing.stat_write_delay) + 1;
    return earliest + ((beam.line_start + timing.lyc_source_start - earliest) & (compare_period - 1));
}

u8 StatLine::compare_at(Time now, const Beam& beam, const PpuTiming& timing) const {
    return now < compare_written_ + longest_delay && now < compare_arrival(beam, timing) ? old_compare_
                                                                                         : compare_;
}

// A DMG's latches all read 1 for a moment while they are written.
// Evidence: gbmicrotest stat_write_glitch_*.
inline u8 StatLine::enables_at(Time now, int quarter, const PpuTiming& timing) const {
    if (now >= enables_written_ + longest_delay) {
        return enables_;
    }
    const Time age = quarters_per_dot * (now - enables_written_) + quarter;
    if (age == timing.stat_write_delay && model_.has_stat_write_glitch) {
        return all_sources;
    }
    return age < timing.stat_write_delay ? old_enables_ : enables_;
}

inline u8 StatLine::sources(Time now, int quarter, const Beam& beam, const PpuTiming& timing) const {
    const int dot = beam.dot(now);
    const int moment = quarters(dot, quarter);
    const int line = beam.line;

    const MatchEdges edges{timing.lyc_source_start, timing.lyc_source_start, timing.lyc_source_0_start,
                           timing.lyc_source_0_start};
    u8 active = matches(compare_at(now, beam, timing), beam, dot, edges) ? lyc : 0;

    // The vertical blank shuts off the other modes. It begins and ends a little way into a line, so line 144
    // has the first half of the pulse that is the mode 2 source, and line 0 only the second.
    const bool late = moment >= timing.vblank_source_edge;
    if (line > screen_height || (line == screen_height && late) || (line == 0 && !late && !beam.first_line)) {
        return active | vblank;
    }
    active |= !beam.first_line && dot >= 0 && dot < timing.oam_source_end ? oam : 0;
    // The scan ends the mode 0 source, and line 144 has no scan.
    const bool from_line_before = line != 0 && (moment < timing.hblank_source_end || line == screen_height);
    if (from_line_before || dot >= beam.last_pixel_due + timing.hblank_source_delay) {
        active |= hblank;
    }
    return active;
}

inline bool StatLine::level(Time now, int quarter, const Beam& beam, const PpuTiming& timing) const {
    return (sources(now, quarter, beam, timing) & enables_at(now, quarter, timing)) != 0;
}

void StatLine::drive(bool high) {
    if (high && !high_) {
        interrupts_.request(Interrupt::Stat);
    }
    high_ = high;
}

[[gnu::noinline]] void StatLine::follow_quarters(Time now, const Beam& beam, const PpuTiming& timing) {
    for (int quarter = 0; quarter < last_quarter; ++quarter) {
        drive(level(now, quarter, beam, timing));
    }
}

// The wire can fall and rise again within a dot, but only when a write arrives or the vertical blank begins.
// Evidence: gambatte m0enable/lycdisable_ff41_*, m1/lycint143_m1irq_*.
[[gnu::flatten]] void StatLine::evaluate(Time now, const Beam& beam, const PpuTiming& timing) {
    if (now == enables_arrival(timing) || beam.line == screen_height) [[unlikely]] {
        follow_quarters(now, beam, timing);
    }
    drive(level(now, last_quarter, beam, timing));
    evaluated_at_ = now;
}

[[gnu::flatten]] void StatLine::look_for_fall(Time now, const Beam& beam, const PpuTiming& timing) {
    high_ = level(now, last_quarter, beam, timing);
    evaluated_at_ = now;
}

void StatLine::write_enables(Time now, u8 value) {
    old_enables_ = enables_;
    enables_ = value & all_sources;
    enables_written_ = now;
}

void StatLine::write_compare(Time now, u8 value, const Beam& beam, const PpuTiming& timing) {
    old_compare_ = compare_at(now - 1, beam, timing);
    compare_ = value;
    compare_written_ = now;
}

void StatLine::freeze(bool match) {
    frozen_match_ = match;
    enables_written_ = -never;
    compare_written_ = -never;
    high_ = match && (enables_ & lyc) != 0;
}

void StatLine::write_enables_while_off(u8 value) {
    if (model_.has_stat_write_glitch) {
        drive(frozen_match_);
    }
    enables_ = value & all_sources;
    drive(frozen_match_ && (enables_ & lyc) != 0);
}

Time StatLine::next_rise(Time now, const Beam& beam, int hblank_dot, const PpuTiming& timing) const {
    const bool unsettled = now < enables_arrival(timing);
    const u8 enables = unsettled ? enables_ | old_enables_ : enables_;
    const int dot = beam.dot(now);
    const int line = beam.line;
    int next = no_dot;
    const auto consider = [&](int edge) { next = edge > dot ? std::min(next, edge) : next; };

    if ((enables & lyc) != 0) {
        consider(compare_ == line ? timing.lyc_source_start : no_dot);
        if (now < compare_written_ + longest_delay) {
            consider(old_compare_ == line ? timing.lyc_source_start : no_dot);
            consider(compare_ == line || compare_ == 0 ? beam.dot(compare_arrival(beam, timing)) : no_dot);
        }
        consider(line == last_line ? timing.lyc_source_0_start : no_dot);
    }
    if (line == screen_height) {
        consider(dot_of(timing.vblank_source_edge));
    }
    if ((enables & oam) != 0 && line <= screen_height) {
        consider(line == 0 ? dot_of(timing.vblank_source_edge) : 0);
    }
    if ((enables & hblank) != 0 && beam.visible()) {
        consider(hblank_dot + timing.hblank_source_delay);
    }
    return std::min(beam.line_start + next, unsettled ? enables_arrival(timing) : never);
}

Time StatLine::next_rise_on_later_line(const Beam& beam, int hblank_dot, const PpuTiming& timing) const {
    const Time next_visible = beam.line < screen_height - 1 ? beam.line_end() : beam.start_of(0);
    Time next = never;
    if ((enables_ & lyc) != 0 && compare_ <= last_line) {
        next = compare_ == 0 ? beam.start_of(last_line) + timing.lyc_source_0_start
                             : beam.start_of(compare_) + timing.lyc_source_start;
    }
    if ((enables_ & vblank) != 0) {
        next = std::min(next, beam.start_of(screen_height) + dot_of(timing.vblank_source_edge));
    }
    if ((enables_ & oam) != 0) {
        next = std::min(next, beam.visible() ? beam.line_end() : next_visible);
    }
    if ((enables_ & hblank) != 0) {
        next = std::min(next, next_visible + hblank_dot + timing.hblank_source_delay);
    }
    return next;
}

}  // namespace dotwire
