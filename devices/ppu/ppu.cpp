#include "devices/ppu/ppu.h"

#include <algorithm>

#include "devices/io_registers.h"

namespace dotwire {
namespace {

int delay_of_lcdc_bit(u8 mask, bool set, const PpuTiming& timing) {
    switch (mask) {
    case lcdc::background: return set ? timing.background_on_delay : timing.background_off_delay;
    case lcdc::objects: return set ? timing.objects_on_delay : timing.objects_off_delay;
    case lcdc::tall_objects: return timing.object_size_delay;
    case lcdc::unsigned_tiles: return timing.tile_data_delay;
    case lcdc::window: return timing.window_delay;
    default: return timing.map_delay;
    }
}

}  // namespace

Ppu::Ppu(const ModelTraits& model, Interrupts& interrupts, FrameBuffer& frames, bool dot_by_dot)
    : interrupts_(interrupts),
      dot_by_dot_(dot_by_dot),
      raster_(model),
      stat_(model, interrupts),
      lcd_(model, frames),
      memory_(raster_, renderer_),
      renderer_(memory_.scene(), raster_, frames, dot_by_dot) {}

void Ppu::restored() {
    raster_.pick_timing();
    stat_.restored();
    lcd_.restored();
    memory_.restored();
    renderer_.restored();
    plan(synced_);
}

// How many whole lines lie between the start of the next one and `now`, before one on which STAT has to look.
inline int Ppu::uneventful_lines(Time next_line, Time now) const {
    if (now < next_line + dots_per_line || dot_by_dot_) {
        return 0;
    }
    return static_cast<int>(std::min<Time>((now - next_line) / dots_per_line,
                                           stat_.ignored_visible_lines(next_line, beam().line + 1)));
}

// The events are the start of a line, the start of the vertical blank, and each moment at which
// the STAT interrupt's wire might rise.
[[gnu::noinline]] void Ppu::run_events(Time now) {
    while (next_event_ <= now) {
        Time when = next_event_;
        const bool new_line = when == beam().line_end();
        const bool might_rise = !new_line || dot_by_dot_ || stat_.watches_line_start(when);
        if (might_rise) {
            stat_.follow_falls(when - 1, beam(), timing());
        }
        if (new_line) {
            const int lines = renderer_.finish_lines(1 + uneventful_lines(when, now));
            when += Time{lines - 1} * dots_per_line;
            beam().line_start = when;
            beam().line = beam().line == last_line ? 0 : beam().line + lines;
            beam().first_line = false;
            renderer_.begin_line();
            if (!dot_by_dot_ && beam().line != screen_height && stat_.ignores_line(when, beam().line)) {
                synced_ = when;
                next_event_ = beam().line_end();
                continue;
            }
        }
        const int dot = beam().dot(when);
        if (beam().line == screen_height && dot == timing().vblank_interrupt) {
            begin_vblank();
        }
        if (dot_by_dot_) {
            renderer_.draw_until(dot);
        } else if (stat_.watches_hblank(when - 1)) {
            renderer_.resolve_line(dot);
        }
        if (might_rise) {
            stat_.evaluate(when, beam(), timing());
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
    if (dot_by_dot_) {
        next_event_ = now + 1;
        return;
    }
    next_event_ = beam().line_end();
    if (beam().line == screen_height && beam().dot(now) < timing().vblank_interrupt) {
        next_event_ = beam().line_start + timing().vblank_interrupt;
    }
    if (!stat_.quiet(now)) {
        const int hblank_dot =
            stat_.watches_hblank(now) ? renderer_.earliest_last_pixel(beam().dot(now)) : no_dot;
        next_event_ = std::min(next_event_, stat_.next_rise(now, beam(), hblank_dot, timing()));
    }
}

void Ppu::begin_vblank() {
    interrupts_.request(Interrupt::VBlank);
    renderer_.settle();
    lcd_.finish_frame(raster_.stopped());
}

void Ppu::settle(Time now) {
    catch_up(now);
    if (running()) {
        renderer_.draw_until(beam().dot(now));
        stat_.follow_falls(now, beam(), timing());
    }
    renderer_.settle();
    plan(now);
}

bool Ppu::is_settled_at(Time now, bool stopped) const {
    // DMA and interrupt entry look a little ahead of the CPU, which can begin the next line.
    constexpr int longest_look_ahead_dots = 16;
    if (synced_ != now ||
        (stopped ? raster_.stopped_at < 0 || raster_.stopped_at > now : raster_.stopped_at != never)) {
        return false;
    }
    const Time dot = (raster_.frozen() ? raster_.stopped_at : now) - beam().line_start;
    return !enabled() || (dot >= -longest_look_ahead_dots && dot < dots_per_line);
}

Time Ppu::next_vblank() const {
    if (!running()) {
        return never;
    }
    const bool imminent = beam().line == screen_height && beam().dot(synced_) < timing().vblank_interrupt;
    return (imminent ? beam().line_start : beam().start_of(screen_height)) + timing().vblank_interrupt;
}

Time Ppu::next_interrupt() const {
    Time next = interrupts_.enabled(Interrupt::VBlank) ? next_vblank() : never;
    if (interrupts_.enabled(Interrupt::Stat) && running() && !stat_.quiet(synced_)) {
        const bool on_this_line = next_event_ < beam().line_end() || stat_.settling(beam().line_end() - 1);
        next = std::min(next, on_this_line ? next_event_
                                           : stat_.next_rise_on_later_line(
                                                 beam(), shortest_line + registers().scx % 8, timing()));
    }
    return next;
}

void Ppu::place_beam(Time now, int line, int dot) {
    lcd_.drive();
    renderer_.close_line();
    beam() = {.line_start = now - dot, .line = static_cast<u8>(line)};
    renderer_.begin_line();
    plan(now);
}

void Ppu::switch_on(Time now) {
    // Only a debugger writes in STOP. The beam then stands still from here.
    raster_.stopped_at = raster_.frozen() ? now : raster_.stopped_at;
    beam() = {.line_start = now - timing().switch_on_dot, .first_line = true};
    renderer_.reset_window();
    lcd_.switch_on(now);
    renderer_.begin_line();
    stat_.evaluate(now, beam(), timing());
    plan(now);
}

void Ppu::switch_off(Time now) {
    stat_.freeze(stat_.match_flag(beam(), beam().dot(now), timing()));
    lcd_.switch_off(beam().line_start);
    beam() = {};
    renderer_.reset_window();
    renderer_.close_line();
    plan(now);
}

void Ppu::set_double_speed(Time now, bool double_speed) {
    settle(now);
    raster_.double_speed = double_speed;
    raster_.pick_timing();
    plan(now);
}

// STOP takes a DMG's clock away. A CGB's PPU runs on, but shows black unless it was in mode 3 and
// so had video memory already. Evidence: daid stop_instr, stop_instr_gbc_mode3.
void Ppu::enter_stop(Time now) {
    settle(now);
    if (enabled() && !raster_.model.stop_halts_ppu) {
        lcd_.stop(read_mode(beam().dot(now)) == 3);
    } else {
        lcd_.blank();
    }
    raster_.stopped_at = now;
    plan(now);
}

void Ppu::leave_stop(Time now) {
    catch_up(now);
    if (raster_.frozen() && enabled()) {
        beam().line_start += now - raster_.stopped_at;
    }
    raster_.stopped_at = never;
    plan(now);
}

Ppu::Blank Ppu::blank_for_dma(Time now) {
    catch_up(now);
    if (!running()) {
        return {};
    }
    const int dot = beam().dot(now);
    if (dot < timing().blank_dma_end) {
        return {beam().line != 0 && beam().line <= screen_height, beam().line_start - dots_per_line};
    }
    return {beam().visible() && renderer_.past_transfer(dot, timing().blank_dma_delay), beam().line_start};
}

Time Ppu::next_blank_for_dma(Time now) {
    if (!running()) {
        return never;
    }
    const int delay = timing().blank_dma_delay;
    if (beam().visible() && !renderer_.past_transfer(beam().dot(now), delay)) {
        const int end =
            renderer_.line_done() ? beam().transfer_end : renderer_.earliest_last_pixel(beam().dot(now)) + 1;
        return std::max(now + 1, beam().line_start + end + delay);
    }
    return beam().next_visible_line() + first_fetch_dot + pixels_per_line + delay;
}

u8 Ppu::read_vram(Time now, u16 address) {
    return memory_at(now).read_vram(now, address);
}

void Ppu::write_vram(Time now, u16 address, u8 value) {
    memory_at(now).write_vram(now, address, value);
}

u8 Ppu::read_oam(Time now, u8 offset) {
    return memory_at(now).read_oam(now, offset);
}

void Ppu::write_oam(Time now, u8 offset, u8 value) {
    memory_at(now).write_oam(now, offset, value);
}

u8 Ppu::read_ly(Time now) {
    catch_up(now);
    if (!enabled()) {
        return 0;
    }
    const int dot = beam().dot(now) - timing().counter_lag;
    const int line = beam().line;
    if (line == last_line) {
        return dot >= timing().ly_wrap ? 0 : last_line;
    }
    // Evidence: docboy ly_bug_*, AGE lcd-align-ly.
    return dot < dots_per_line + timing().ly_blur ? line : line & (line + 1);
}

u8 Ppu::read_mode(int dot) {
    if (!beam().visible()) {
        return beam().line == screen_height && dot < timing().mode1_start ? 0 : 1;
    }
    if (beam().first_line) {
        if (dot < timing().mode3_start_first_line) {
            return 0;
        }
    } else if (dot < timing().mode2_start) {
        return beam().line == 0 && dot < timing().mode1_end + timing().counter_lag ? 1 : 0;
    } else if (dot < timing().mode3_start) {
        // Evidence: docboy dma_during_oam_scan_check_stat_*.
        return renderer_.dma().active && raster_.model.oam_dma_hides_mode_2 ? 0 : 2;
    }
    return renderer_.past_transfer(dot, timing().mode0_delay) ? 0 : 3;
}

[[gnu::flatten]] u8 Ppu::read_stat(Time now) {
    catch_up(now);
    if (!enabled()) {
        return 0x80 | stat_.enables() | (stat_.frozen_match() ? 0x04 : 0);
    }
    const int dot = beam().dot(raster_.frozen() ? raster_.stopped_at : now);
    const bool match = stat_.match_flag(beam(), dot, timing());
    return 0x80 | stat_.enables() | (match ? 0x04 : 0) | read_mode(dot);
}

u8 Ppu::read_color(Time now, u16 address) {
    return memory_at(now).read_color(now, layer_of(address));
}

Time Ppu::steady_until(Time now, u16 address) {
    if (!running() || (address != io::ly && address != io::stat)) {
        return never;
    }
    if (address == io::stat) {
        return stat_steady_until(now);
    }
    const int lag = timing().counter_lag;
    const Time next_step = beam().line_end() + timing().ly_blur + lag;
    if (beam().line == last_line) {
        return beam().dot(now) < timing().ly_wrap + lag ? now : next_step + dots_per_line;
    }
    return next_step;
}

[[gnu::noinline]] Time Ppu::stat_steady_until(Time now) {
    const int dot = beam().dot(now);
    if (dot < ppu_bounds::last_early_stat_edge || beam().first_line) {
        return now;
    }
    if (!beam().visible() || renderer_.past_transfer(dot, timing().mode0_delay)) {
        return beam().line_end();
    }
    return beam().line_start +
           (dot < timing().mode3_start ? timing().mode3_start : renderer_.earliest_last_pixel(dot));
}

void Ppu::write_stat_register(Time now, u16 address, u8 value) {
    if (!enabled()) {
        address == io::stat ? stat_.write_enables_while_off(value) : stat_.write_compare_while_off(value);
        return;
    }
    // Only a DMG's STAT feels a write that changes nothing.
    if (address == io::lyc
            ? value == stat_.compare_value()
            : !raster_.model.has_stat_write_glitch && (value & StatLine::all_sources) == stat_.enables()) {
        return;
    }
    catch_up(now - 1);
    stat_.follow_falls(now - 1, beam(), timing());
    address == io::stat ? stat_.write_enables(now, value) : stat_.write_compare(now, value, beam(), timing());
    plan(now - 1);
}

void Ppu::write_lcdc(Time now, u8 value) {
    const u8& current = registers().lcdc;
    const u8 changed = current ^ value;
    if ((changed & lcdc::enable) != 0 || !enabled()) {
        settle(now);
        memory_.set_lcdc(value);
        if ((changed & lcdc::enable) != 0) {
            enabled() ? switch_on(now) : switch_off(now);
        }
        return;
    }

    // Each bit has its own way to go, so they arrive one after another.
    for (int delay = -raster_.write_lead; current != value; ++delay) {
        for (unsigned left = current ^ value; left != 0; left &= left - 1) {
            const u8 mask = left & -left;
            if (delay_of_lcdc_bit(mask, (value & mask) != 0, timing()) <= delay) {
                catch_up(now + std::min(delay, 0));
                memory_.flip_lcdc_bit(now + delay, mask);
            }
        }
    }
    if ((changed & lcdc::window) != 0) {
        catch_up(now);
        renderer_.compare_wy(beam().dot(now) + timing().wy_delay);
    }
}

}  // namespace dotwire
