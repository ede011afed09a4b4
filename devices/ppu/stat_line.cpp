#include "devices/ppu/stat_line.h"

#include <algorithm>

namespace dotwire {
namespace {

int lyc_source_end(int line, const PpuTiming& timing) {
    return line == screen_height ? timing.lyc_source_143_end : timing.lyc_source_end;
}

}  // namespace

// A DMG's latches all read 1 for a moment while they are written.
// Evidence: gbmicrotest stat_write_glitch_*.
u8 StatLine::enables_at(Time now, const PpuTiming& timing) const {
    const Time age = now - enables_written_;
    if (age >= longest_delay) {
        return enables_;
    }
    const auto arrived = [age](int hblank_delay, int vblank_delay, int oam_delay, int lyc_delay) {
        return (age >= hblank_delay ? hblank : 0) | (age >= vblank_delay ? vblank : 0) |
               (age >= oam_delay ? oam : 0) | (age >= lyc_delay ? lyc : 0);
    };
    const u8 set = arrived(timing.hblank_enable_delay, timing.vblank_enable_delay, timing.oam_enable_delay,
                           timing.lyc_enable_delay);
    const u8 cleared = arrived(timing.hblank_disable_delay, timing.vblank_disable_delay,
                               timing.oam_disable_delay, timing.lyc_disable_delay);
    const u8 rising = model_.has_stat_write_glitch ? all_sources : enables_;
    return (old_enables_ | (rising & set)) & ~(~enables_ & cleared);
}

inline u8 StatLine::sources(Time now, const Beam& beam, const PpuTiming& timing) const {
    const int dot = beam.dot(now);
    const int line = beam.line;
    u8 active = 0;

    const u8 value = now - compare_written_ >= timing.lyc_delay ? compare_ : old_compare_;
    const MatchEdges edges{timing.lyc_source_start, lyc_source_end(line, timing), timing.lyc_source_153_end,
                           timing.lyc_source_0_start};
    active |= matches(value, beam, dot, edges) ? lyc : 0;

    // The mode 2 source is the pulse that starts each line, gated by the vertical blank. That
    // gate is a little late, so line 144 has the pulse and line 0 only its second half.
    if (line > screen_height || (line == screen_height && dot >= timing.vblank_source_start)) {
        return active | vblank;
    }
    if (!beam.first_line) {
        const int oam_start = line == 0 ? timing.oam_source_start_line_0 : timing.oam_source_start;
        active |= dot >= oam_start && dot < timing.oam_source_end ? oam : 0;
        active |= line == 0 && dot < timing.vblank_source_end ? vblank : 0;
    }
    const bool from_line_before = line != 0 && (dot < timing.hblank_source_end || line == screen_height);
    if (from_line_before || dot >= beam.last_pixel_due + timing.hblank_source_delay) {
        active |= hblank;
    }
    return active;
}

void StatLine::drive(bool high) {
    if (high && !high_) {
        interrupts_.request(Interrupt::Stat);
    }
    high_ = high;
}

[[gnu::flatten]] void StatLine::evaluate(Time now, const Beam& beam, const PpuTiming& timing) {
    drive((sources(now, beam, timing) & enables_at(now, timing)) != 0);
    evaluated_at_ = now;
}

void StatLine::write_enables(Time now, u8 value) {
    old_enables_ = enables_;
    enables_ = value & all_sources;
    enables_written_ = now;
}

void StatLine::write_compare(Time now, u8 value) {
    old_compare_ = compare_;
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

Time StatLine::next_enable_arrival(Time now, const PpuTiming& timing) const {
    Time next = never;
    for (const int delay : {timing.hblank_enable_delay, timing.vblank_enable_delay, timing.oam_enable_delay,
                            timing.lyc_enable_delay, timing.hblank_disable_delay, timing.vblank_disable_delay,
                            timing.oam_disable_delay, timing.lyc_disable_delay}) {
        next = enables_written_ + delay > now ? std::min(next, enables_written_ + delay) : next;
    }
    return next;
}

Time StatLine::next_rise(Time now, const Beam& beam, int hblank_dot, const PpuTiming& timing) const {
    const bool unsettled = now < enables_written_ + longest_delay;
    const u8 enables = unsettled ? all_sources : enables_;
    const int dot = beam.dot(now);
    const int line = beam.line;
    int next = no_dot;
    const auto consider = [&](int edge) { next = edge > dot ? std::min(next, edge) : next; };

    if ((enables & lyc) != 0) {
        const Time to_arrival = compare_written_ + timing.lyc_delay - now;
        const bool old_matches = to_arrival > 0 && old_compare_ == line;
        consider(compare_ == line || old_matches ? timing.lyc_source_start : no_dot);
        const bool may_match = compare_ == line || compare_ + 1 == line || compare_ == 0;
        consider(to_arrival > 0 && may_match ? dot + static_cast<int>(to_arrival) : no_dot);
        consider(line == last_line ? timing.lyc_source_0_start : no_dot);
    }
    if (line == screen_height) {
        consider(timing.vblank_source_start);
    }
    if ((enables & oam) != 0 && line <= screen_height) {
        consider(line == 0 ? timing.oam_source_start_line_0 : timing.oam_source_start);
    }
    if ((enables & hblank) != 0 && beam.visible()) {
        consider(hblank_dot + timing.hblank_source_delay);
    }
    return std::min(beam.line_start + next, unsettled ? next_enable_arrival(now, timing) : never);
}

Time StatLine::next_rise_on_later_line(const Beam& beam, int hblank_dot, const PpuTiming& timing) const {
    const Time next_visible = beam.line < screen_height - 1 ? beam.line_end() : beam.start_of(0);
    Time next = never;
    if ((enables_ & lyc) != 0 && compare_ <= last_line) {
        next = compare_ == 0 ? beam.start_of(last_line) + timing.lyc_source_0_start
                             : beam.start_of(compare_) + timing.lyc_source_start;
    }
    if ((enables_ & vblank) != 0) {
        next = std::min(next, beam.start_of(screen_height) + timing.vblank_source_start);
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
