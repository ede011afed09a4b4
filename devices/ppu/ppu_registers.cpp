#include <algorithm>

#include "devices/io_registers.h"
#include "devices/ppu/ppu.h"

namespace dotwire {
namespace {

Palettes::Layer layer_of(u16 address) {
    return address <= io::bcpd ? Palettes::Layer::Background : Palettes::Layer::Objects;
}

int delay_of_lcdc_bit(u8 mask, bool set, const PpuTiming& timing) {
    switch (mask) {
    case lcdc::background: return set ? timing.background_on_delay : timing.background_off_delay;
    case lcdc::objects: return set ? timing.objects_on_delay : timing.objects_off_delay;
    case lcdc::tall_objects: return timing.object_size_delay;
    case lcdc::unsigned_tiles: return timing.tile_data_delay;
    case lcdc::window: return set ? timing.window_on_delay : timing.window_off_delay;
    default: return timing.map_delay;
    }
}

}  // namespace

void Ppu::set_cgb_mode(bool cgb_mode) {
    scene_.registers.cgb_mode = cgb_mode;
    scene_.palettes.set_cgb_mode(cgb_mode);
    memo_.forget_all();
    strips_.invalidate();
}

// Games poll these, so each is a function of its own and read_register() needs no stack frame.
[[gnu::noinline]] u8 Ppu::read_ly(Time now) {
    catch_up(now);
    if (!enabled()) {
        return 0;
    }
    const int dot = beam_.dot(now);
    const int line = beam_.line;
    if (line == last_line) {
        return dot >= timing_->ly_wrap ? 0 : last_line;
    }
    const int to_step = dot - dots_per_line;
    if (to_step < timing_->ly_blur) {
        return line;
    }
    return to_step >= timing_->ly_step ? line + 1 : line & (line + 1);
}

u8 Ppu::read_mode(int dot) {
    if (!beam_.visible()) {
        return beam_.line == screen_height && dot < timing_->mode1_start ? 0 : 1;
    }
    if (beam_.first_line) {
        if (dot < timing_->mode3_start_first_line) {
            return 0;
        }
    } else if (dot < timing_->mode2_start) {
        return beam_.line == 0 && dot < timing_->mode1_end ? 1 : 0;
    } else if (dot < timing_->mode3_start) {
        // Evidence: docboy dma_during_oam_scan_check_stat_*.
        return dma_.active && scene_.model.oam_dma_hides_mode_2 ? 0 : 2;
    }
    return past_transfer(dot, timing_->mode0_delay) ? 0 : 3;
}

[[gnu::noinline, gnu::flatten]] u8 Ppu::read_stat(Time now) {
    catch_up(now);
    if (!enabled()) {
        return 0x80 | stat_.enables() | (stat_.frozen_match() ? 0x04 : 0);
    }
    const int dot = beam_.dot(frozen() ? stopped_at_ : now);
    const bool match = stat_.match_flag(beam_, dot, *timing_);
    return 0x80 | stat_.enables() | (match ? 0x04 : 0) | read_mode(dot);
}

[[gnu::noinline]] u8 Ppu::read_color(Time now, u16 address) {
    return palettes_locked(now) ? 0xFF : scene_.palettes.read_data(layer_of(address));
}

u8 Ppu::read_register(Time now, u16 address) {
    const DrawingRegisters& registers = scene_.registers;
    switch (address) {
    case io::ly: return read_ly(now);
    case io::stat: return read_stat(now);
    case io::lcdc: return registers.lcdc;
    case io::scy: return registers.scy;
    case io::scx: return registers.scx;
    case io::lyc: return stat_.compare_value();
    case io::bgp:
    case io::obp0:
    case io::obp1: return scene_.palettes.shades(address - io::bgp);
    case io::wy: return registers.wy;
    case io::wx: return registers.wx;
    case io::vbk: return 0xFE | vram_bank_;
    case io::bcps:
    case io::ocps: return scene_.palettes.read_index(layer_of(address));
    case io::bcpd:
    case io::ocpd: return read_color(now, address);
    case io::opri: return registers.priority_by_x ? 0xFF : 0xFE;
    default: return 0xFF;
    }
}

Time Ppu::steady_until(Time now, u16 address) {
    if (!running() || (address != io::ly && address != io::stat)) {
        return never;
    }
    const int dot = beam_.dot(now);
    if (address == io::ly) {
        if (beam_.line == last_line) {
            return dot < timing_->ly_wrap ? now : beam_.line_end() + dots_per_line + timing_->ly_blur;
        }
        return beam_.line_end() + timing_->ly_blur;
    }
    if (dot < ppu_bounds::last_early_stat_edge || beam_.first_line) {
        return now;
    }
    if (!beam_.visible() || past_transfer(dot, timing_->mode0_delay)) {
        return beam_.line_end();
    }
    return beam_.line_start + (dot < timing_->mode3_start ? timing_->mode3_start : earliest_last_pixel(dot));
}

bool Ppu::write_register(Time now, u16 address, u8 value) {
    DrawingRegisters& registers = scene_.registers;
    catch_up(now - write_lead());
    switch (address) {
    case io::lcdc: write_lcdc(now, value); break;
    case io::scy: write_drawing_register(now, timing_->scy_delay, registers.scy, value); break;
    case io::scx: write_drawing_register(now, timing_->scx_delay, registers.scx, value); break;
    case io::wx: write_drawing_register(now, timing_->wx_delay, registers.wx, value); break;
    case io::bgp:
    case io::obp0:
    case io::obp1: write_shades(now, address - io::bgp, value); break;
    case io::wy:
        catch_up(now);
        if (value == beam_.line || registers.wy == beam_.line) {
            before_drawing_change(now);
        }
        registers.wy = value;
        if (running()) {
            compare_wy(beam_.dot(now) + timing_->wy_delay);
        }
        break;
    case io::stat:
    case io::lyc: write_stat_register(now, address, value); return true;
    case io::vbk: vram_bank_ = value & 1; return false;
    case io::bcps:
    case io::ocps: scene_.palettes.write_index(layer_of(address), value); return false;
    case io::bcpd:
    case io::ocpd: {
        const bool is_locked = palettes_locked(now);
        if (!is_locked && value != scene_.palettes.read_data(layer_of(address))) {
            before_drawing_change(now);
            memo_.note_color_change();
        }
        scene_.palettes.write_data(layer_of(address), value, is_locked);
        return false;
    }
    case io::opri:
        catch_up(now);
        before_drawing_change(now);
        registers.priority_by_x = bit(value, 0);
        memo_.forget_all();
        break;
    default: return false;
    }
    // The end of mode 3 may have moved.
    const bool matters = address == io::lcdc || stat_.watches_hblank(now - write_lead());
    if (matters) {
        plan(std::max(synced_, now - write_lead()));
    }
    return matters;
}

void Ppu::write_stat_register(Time now, u16 address, u8 value) {
    if (!enabled()) {
        address == io::stat ? stat_.write_enables_while_off(value) : stat_.write_compare_while_off(value);
        return;
    }
    // Only a DMG's STAT feels a write that changes nothing.
    if (address == io::lyc ? value == stat_.compare_value()
                           : !scene_.model.has_stat_write_glitch && (value & StatLine::all_sources) == stat_.enables()) {
        return;
    }
    catch_up(now - 1);
    stat_.follow_falls(now - 1, beam_, *timing_);
    address == io::stat ? stat_.write_enables(now, value) : stat_.write_compare(now, value);
    plan(now - 1);
}

void Ppu::write_drawing_register(Time now, int delay, u8& target, u8 value) {
    if (value != target) {
        before_drawing_change(now + delay);
        target = value;
    }
}

// On a DMG a bit is set a dot sooner than it is cleared, so one pixel sees both values ORed.
// Evidence: mealybug m3_bgp_change.
void Ppu::write_shades(Time now, int which, u8 value) {
    const u8 old = scene_.palettes.shades(which);
    if (value == old) {
        return;
    }
    if (!scene_.registers.cgb_mode && progress_ != Progress::Done) {
        before_drawing_change(now + timing_->shade_set_delay);
        scene_.palettes.set_shades(which, old | value);
        before_drawing_change(now + timing_->shade_clear_delay);
    }
    scene_.palettes.set_shades(which, value);
}

void Ppu::write_lcdc(Time now, u8 value) {
    u8& current = scene_.registers.lcdc;
    const u8 changed = current ^ value;
    if ((changed & lcdc::enable) != 0 || !enabled()) {
        settle(now);
        current = value;
        object_index_.invalidate();
        if ((changed & lcdc::enable) != 0) {
            enabled() ? switch_on(now) : switch_off(now);
        }
        return;
    }

    // Each bit has its own way to go, so they arrive one after another.
    for (int delay = -write_lead(); current != value; ++delay) {
        for (unsigned left = current ^ value; left != 0; left &= left - 1) {
            const u8 mask = left & -left;
            if (delay_of_lcdc_bit(mask, (value & mask) != 0, *timing_) <= delay) {
                catch_up(now + std::min(delay, 0));
                flip_lcdc_bit(now + delay, mask);
            }
        }
    }
    if ((changed & lcdc::window) != 0) {
        catch_up(now);
        compare_wy(beam_.dot(now) + timing_->window_arm_delay);
    }
}

void Ppu::flip_lcdc_bit(Time when, u8 mask) {
    if (mask == lcdc::tall_objects) {
        before_scan_change(when);
        object_index_.invalidate();
    }
    before_drawing_change(when);
    scene_.registers.lcdc ^= mask;
    if (mask == lcdc::unsigned_tiles && scene_.model.has_tile_data_latches && progress_ == Progress::InPipeline &&
        beam_.dot(when) > first_fetch_dot) {
        pipeline_.disturb_tile_read();
    }
}

}  // namespace dotwire
