#include "devices/ppu/ppu.h"

#include <algorithm>

namespace dotwire {

Ppu::Ppu(const ModelTraits& model, Interrupts& interrupts, Options options)
    : interrupts_(interrupts),
      timing_(&ppu_timings.of(model, false)),
      options_(options),
      paint_line_(line_painters().front()),
      stat_(model, interrupts),
      scene_(model),
      lcd_(model) {}

void Ppu::restored() {
    timing_ = &ppu_timings.of(scene_.model, double_speed_);
    scene_.palettes.restored();
    object_index_.invalidate();
    stat_.restored();
    memo_.forget_all();
    strips_.invalidate();
    unlatched_count_ = 0;
    forecast_ = {};
    progress_ = enabled() && beam_.visible() ? progress_ : Progress::Done;
    plan(synced_);
}

// The events are the start of a line, the start of the vertical blank, and each moment at which
// the STAT interrupt's wire might rise.
void Ppu::run_events(Time now) {
    while (next_event_ <= now) {
        const Time when = next_event_;
        const bool new_line = when == beam_.line_end();
        const bool might_rise = !new_line || options_.dot_by_dot || stat_.watches_line_start(when);
        if (might_rise) {
            stat_.follow_falls(when - 1, beam_, *timing_);
        }
        if (new_line) {
            finish_line();
            beam_.line_start = when;
            beam_.line = beam_.line == last_line ? 0 : beam_.line + 1;
            beam_.first_line = false;
            begin_line();
            if (!options_.dot_by_dot && beam_.line != screen_height && stat_.ignores_line(when, beam_.line)) {
                synced_ = when;
                next_event_ = beam_.line_end();
                continue;
            }
        }
        const int dot = beam_.dot(when);
        if (beam_.line == screen_height && dot == timing_->vblank_interrupt) {
            begin_vblank();
        }
        if (options_.dot_by_dot) {
            draw_until(dot);
        } else if (stat_.watches_hblank(when - 1)) {
            resolve_line(dot);
        }
        if (might_rise) {
            stat_.evaluate(when, beam_, *timing_);
        }
        plan(when);
    }
}

void Ppu::plan(Time now) {
    synced_ = now;
    if (!running()) {
        next_event_ = never;
        return;
    }
    if (options_.dot_by_dot) {
        next_event_ = now + 1;
        return;
    }
    next_event_ = beam_.line_end();
    if (beam_.line == screen_height && beam_.dot(now) < timing_->vblank_interrupt) {
        next_event_ = beam_.line_start + timing_->vblank_interrupt;
    }
    if (!stat_.quiet(now)) {
        const int hblank_dot = stat_.watches_hblank(now) ? earliest_last_pixel(beam_.dot(now)) : no_dot;
        next_event_ = std::min(next_event_, stat_.next_rise(now, beam_, hblank_dot, *timing_));
    }
}

void Ppu::begin_line() {
    beam_.last_pixel_due = no_dot;
    beam_.transfer_end = no_dot;
    forecast_ = {};
    if (!beam_.visible()) {
        window_.armed_dot = no_dot;
        window_.row = window_.carried_over ? 0 : 0xFF;
        return;
    }
    if (window_.armed_dot != no_dot) {
        window_.armed_dot = 0;
    } else {
        compare_wy(0);
    }
    const bool plain = !options_.dot_by_dot && !dma_.active && !beam_.first_line;
    progress_ = plain ? Progress::Untouched : Progress::InPipeline;
}

void Ppu::begin_vblank() {
    interrupts_.request(Interrupt::VBlank);
    update_latch();
    if (lcd_.skips_frame() || stopped_at_ != never) {
        memo_.forget_all();
    }
    if (stopped_at_ == never || lcd_.shows_through_stop()) {
        lcd_.finish_frame();
    }
}

void Ppu::settle(Time now) {
    catch_up(now);
    if (running()) {
        draw_until(beam_.dot(now));
        stat_.follow_falls(now, beam_, *timing_);
    }
    update_latch();
    plan(now);
}

bool Ppu::is_settled_at(Time now, bool stopped) const {
    // DMA and interrupt entry look a little ahead of the CPU, which can begin the next line.
    constexpr int longest_look_ahead_dots = 16;
    if (synced_ != now || (stopped ? stopped_at_ < 0 || stopped_at_ > now : stopped_at_ != never)) {
        return false;
    }
    const Time dot = (frozen() ? stopped_at_ : now) - beam_.line_start;
    return !enabled() || (dot >= -longest_look_ahead_dots && dot < dots_per_line);
}

Time Ppu::next_vblank() const {
    if (!running()) {
        return never;
    }
    const bool imminent = beam_.line == screen_height && beam_.dot(synced_) < timing_->vblank_interrupt;
    return (imminent ? beam_.line_start : beam_.start_of(screen_height)) + timing_->vblank_interrupt;
}

Time Ppu::next_interrupt() const {
    Time next = interrupts_.enabled(Interrupt::VBlank) ? next_vblank() : never;
    if (interrupts_.enabled(Interrupt::Stat) && running() && !stat_.quiet(synced_)) {
        const bool on_this_line = next_event_ < beam_.line_end() || stat_.settling(beam_.line_end() - 1);
        next = std::min(next, on_this_line ? next_event_
                                           : stat_.next_rise_on_later_line(
                                                 beam_, shortest_line + scene_.registers.scx % 8, *timing_));
    }
    return next;
}

void Ppu::place_beam(Time now, int line, int dot) {
    lcd_.drive();
    pipeline_ = {};
    progress_ = Progress::Done;
    beam_ = {.line_start = now - dot, .line = static_cast<u8>(line)};
    begin_line();
    plan(now);
}

void Ppu::switch_on(Time now) {
    // Only a debugger writes in STOP. The beam then stands still from here.
    stopped_at_ = frozen() ? now : stopped_at_;
    beam_ = {.line_start = now - timing_->switch_on_dot, .first_line = true};
    window_ = {};
    lcd_.switch_on(now);
    memo_.forget_all();
    begin_line();
    stat_.evaluate(now, beam_, *timing_);
    plan(now);
}

void Ppu::switch_off(Time now) {
    stat_.freeze(stat_.match_flag(beam_, beam_.dot(now), *timing_));
    lcd_.switch_off(beam_.line_start);
    beam_ = {};
    window_ = {};
    pipeline_ = {};
    progress_ = Progress::Done;
    plan(now);
}

void Ppu::set_double_speed(Time now, bool double_speed) {
    settle(now);
    double_speed_ = double_speed;
    timing_ = &ppu_timings.of(scene_.model, double_speed);
    plan(now);
}

// STOP takes a DMG's clock away. A CGB's PPU runs on, but shows black unless it was in mode 3 and
// so had video memory already. Evidence: daid stop_instr, stop_instr_gbc_mode3.
void Ppu::enter_stop(Time now) {
    settle(now);
    if (enabled() && !scene_.model.stop_halts_ppu) {
        lcd_.stop(read_mode(beam_.dot(now)) == 3);
    } else {
        lcd_.blank();
    }
    memo_.forget_all();
    stopped_at_ = now;
    plan(now);
}

void Ppu::leave_stop(Time now) {
    catch_up(now);
    if (frozen() && enabled()) {
        beam_.line_start += now - stopped_at_;
    }
    stopped_at_ = never;
    plan(now);
}

Ppu::Blank Ppu::blank_for_dma(Time now) {
    catch_up(now);
    if (!running()) {
        return {};
    }
    const int dot = beam_.dot(now);
    if (dot < timing_->blank_dma_end) {
        return {beam_.line != 0 && beam_.line <= screen_height, beam_.line_start - dots_per_line};
    }
    return {beam_.visible() && past_transfer(dot, timing_->blank_dma_delay), beam_.line_start};
}

Time Ppu::next_blank_for_dma(Time now) {
    if (!running()) {
        return never;
    }
    const int delay = timing_->blank_dma_delay;
    if (beam_.visible() && !past_transfer(beam_.dot(now), delay)) {
        const int end =
            progress_ == Progress::Done ? beam_.transfer_end : earliest_last_pixel(beam_.dot(now)) + 1;
        return std::max(now + 1, beam_.line_start + end + delay);
    }
    return beam_.next_visible_line() + first_fetch_dot + pixels_per_line + delay;
}

}  // namespace dotwire
