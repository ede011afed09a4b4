#include "devices/ppu/video_memory.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "devices/ppu/oam_corruption.h"

namespace dotwire {
namespace {

constexpr int oam_size = object_count * 4;

// Which row of spare memory answers at an offset past the objects. Where there are three, address bits 3
// and 4 are ignored; where there are six, the last two repeat from FEC0 on. Evidence: docboy not_usable_*.
int spare_oam_row(UnusableOam kind, u8 offset) {
    const int row = (offset - oam_size) / 8;
    return kind != UnusableOam::SixRows ? row / 4 : row < 4 ? row : 4 + row % 2;
}

}  // namespace

[[gnu::always_inline]] inline bool VideoMemory::locked(Time now, int from, int from_on_first_line,
                                                       int unlock_delay) {
    if (!on_visible_line()) {
        return false;
    }
    const int dot = beam().dot(now);
    return dot >= (beam().first_line ? from_on_first_line : from) &&
           !renderer_.past_transfer(dot, unlock_delay);
}

[[gnu::always_inline]] inline bool VideoMemory::palettes_locked(Time now) {
    return locked(now, timing().palette_lock, timing().palette_lock_first_line, timing().palette_unlock);
}

// Whether the PPU leaves a memory alone from `now` to `end`, given the dot of a line from which it
// uses that memory.
bool VideoMemory::idle_between(Time now, Time end, int first_busy_dot) {
    if (!raster_.running(scene_.registers)) {
        return true;
    }
    if (beam().visible() && !renderer_.past_transfer(beam().dot(now), ppu_bounds::latest_unlock)) {
        return false;
    }
    renderer_.settle();
    return end < beam().next_visible_line() + first_busy_dot;
}

u8 VideoMemory::read_vram(Time now, u16 address) {
    const bool is_locked =
        locked(now, timing().vram_read_lock, timing().vram_lock_first_line, timing().mode0_delay);
    return is_locked ? 0xFF : peek_vram(address);
}

void VideoMemory::store_vram(u16 address, u8 value) {
    if (std::exchange(scene_.vram[vram_offset(address)], value) != value) {
        renderer_.note_vram_change(address);
    }
}

// A run of writes looks at the locks only until the first that comes after the line's last pixel.
void VideoMemory::note_rest(Time now) {
    if (raster_.running(scene_.registers) && renderer_.rests(beam().dot(now))) {
        renderer_.settle();
        rests_until_ = beam().line_end();
    }
}

[[gnu::noinline]] bool VideoMemory::prepare_vram_write(Time now) {
    if (locked(now, timing().vram_write_lock, timing().vram_lock_first_line, timing().mode0_delay)) {
        return false;
    }
    renderer_.before_drawing_change(now);
    note_rest(now);
    return true;
}

void VideoMemory::write_vram(Time now, u16 address, u8 value) {
    if (now < rests_until_ || prepare_vram_write(now)) {
        store_vram(address, value);
    }
}

// DMA is not locked out. It writes between the fetchers' reads, or else to their address.
// Evidence: docboy gdma_ppu_on_pixel_transfer_conflict_*.
void VideoMemory::put_vram_dma_byte(Time now, u16 address, u8 value) {
    renderer_.before_drawing_change(now);
    store_vram(renderer_.busy_address(now).value_or(address), value);
}

bool VideoMemory::try_write_vram(Time now, Time end, u16 address, std::span<const u8> bytes) {
    if (!idle_between(now, end, timing().vram_write_lock)) {
        return false;
    }
    u8* target = &scene_.vram[vram_offset(address)];
    if (std::memcmp(target, bytes.data(), bytes.size()) != 0) {
        std::memcpy(target, bytes.data(), bytes.size());
        // Changes are noted by the row of a map at the finest.
        for (std::size_t offset = 0; offset < bytes.size(); offset += map_width) {
            renderer_.note_vram_change(address + offset);
        }
        renderer_.note_vram_change(address + bytes.size() - 1);
    }
    return true;
}

auto& VideoMemory::spare_oam_byte(auto& memory, u8 offset) {
    const int row = spare_oam_row(memory.scene_.model.unusable_oam, offset);
    return (row < 3 ? memory.spare_oam_ : memory.more_spare_oam_)[row % 3 * 8 + offset % 8];
}

u8 VideoMemory::peek_oam(u8 offset) const {
    if (offset < oam_size) {
        return scene_.oam[offset];
    }
    switch (scene_.model.unusable_oam) {
    case UnusableOam::ThreeRows:
    case UnusableOam::SixRows: return spare_oam_byte(*this, offset);
    case UnusableOam::AddressNibble: return (offset >> 4) * 0x11;
    default: return 0;
    }
}

// The row that the scan has open, if a second access would corrupt it.
std::optional<int> VideoMemory::corruptible_row(Time now) {
    const int dot = beam().dot(now);
    const bool scanning = on_visible_line() && !beam().first_line && dot < timing().mode3_start;
    if (!scene_.model.has_oam_corruption || !scanning || renderer_.dma().active) {
        return std::nullopt;
    }
    renderer_.before_scan_change(now);
    renderer_.note_any_change();
    return dot / 4;
}

// With no read or write, the CPU's own row stays shut.
void VideoMemory::put_oam_address(Time now) {
    if (const auto row = corruptible_row(now)) {
        // The scan misses the object that it is reading. Evidence: docboy oam_scan_blocked_by_idu_write_*.
        if (*row > 0) {
            u8& y = scene_.oam[*row * 8 - 4];
            const u8 hidden = std::exchange(y, 0);
            renderer_.before_scan_change(now + 1);
            y = hidden;
        }
        corrupt_oam(scene_.oam, *row, oam_size, OamTouch::Write);
    }
}

u8 VideoMemory::read_oam(Time now, u8 offset) {
    if (!locked(now, timing().oam_read_lock, timing().oam_lock_first_line, timing().oam_read_unlock)) {
        return peek_oam(offset);
    }
    if (const auto row = corruptible_row(now)) {
        corrupt_oam(scene_.oam, *row, offset, OamTouch::Read);
    }
    return 0xFF;
}

void VideoMemory::store_oam(Time now, u8 offset, u8 value) {
    if (offset >= oam_size) {
        spare_oam_byte(*this, offset) = value;
        return;
    }
    renderer_.before_scan_change(now);
    set_oam_byte(offset, value);
}

void VideoMemory::set_oam_byte(u8 offset, u8 value) {
    if (scene_.oam[offset] == value) {
        return;
    }
    renderer_.note_object_change(scene_.oam[offset & ~3U]);
    scene_.oam[offset] = value;
    if (offset % 4 == 0) {
        renderer_.note_object_change(value);
    }
    if (offset % 4 < 2) {
        renderer_.note_objects_moved();
    }
}

void VideoMemory::write_oam(Time now, u8 offset, u8 value) {
    const std::optional<int> row = corruptible_row(now);
    const int dot = beam().dot(now);
    const bool lands =
        !locked(now, timing().oam_write_lock, timing().oam_lock_first_line, timing().mode0_delay) ||
        (dot >= timing().oam_write_gap && dot < timing().mode3_start && !beam().first_line);
    if (row == 0 && lands && offset < oam_size) {
        write_oam_as_scan_starts(scene_.oam, offset, value);
    } else if (row) {
        corrupt_oam(scene_.oam, *row, offset, OamTouch::Write);
    }
    if (lands) {
        store_oam(now, offset, value);
    }
}

void VideoMemory::put_dma_byte(Time now, u8 index, u8 offset, u8 value) {
    renderer_.before_scan_change(now);
    OamDmaView& dma = renderer_.dma();
    if (!dma.active) {
        dma.held_position = renderer_.last_oam_word(now);
    }
    store_oam(now, offset, value);
    dma.active = true;
    dma.index = index;
}

bool VideoMemory::try_put_dma_bytes(Time now, Time end, u8 index, std::span<const u8> bytes) {
    if (!idle_between(now, end, 0) && !renderer_.ignores_dma()) {
        return false;
    }
    if (std::memcmp(&scene_.oam[index], bytes.data(), bytes.size()) != 0) {
        for (std::size_t i = 0; i < bytes.size(); ++i) {
            set_oam_byte(index + i, bytes[i]);
        }
    }
    renderer_.dma().index = static_cast<u8>(index + bytes.size() - 1);
    return true;
}

void VideoMemory::end_dma(Time now) {
    renderer_.before_scan_change(now);
    renderer_.dma() = {};
}

u8 VideoMemory::read_color(Time now, Palettes::Layer layer) {
    return palettes_locked(now) ? 0xFF : scene_.palettes.read_data(layer);
}

bool VideoMemory::prepare_color_write(Time now, bool changes) {
    if (palettes_locked(now)) {
        return false;
    }
    if (changes) {
        renderer_.before_drawing_change(now);
    }
    note_rest(now);
    return true;
}

// On a DMG a bit is set a dot sooner than it is cleared, so one pixel sees both values ORed.
// Evidence: mealybug m3_bgp_change.
void VideoMemory::write_shades(Time now, int which, u8 value) {
    const u8 old = scene_.palettes.shades(which);
    if (value == old) {
        return;
    }
    if (!scene_.registers.cgb_mode && !renderer_.line_done()) {
        const u8 both = old | value;
        renderer_.before_drawing_change(
            now + (both == old ? timing().shade_clear_delay : timing().shade_set_delay));
        if (both != old && both != value) {
            scene_.palettes.set_shades(which, both);
            renderer_.before_drawing_change(now + timing().shade_clear_delay);
        }
    }
    scene_.palettes.set_shades(which, value);
}

// It matters to this line only if it matches, or has matched.
void VideoMemory::write_wy(Time now, u8 value) {
    if (value == beam().line || scene_.registers.wy == beam().line) {
        renderer_.before_drawing_change(now);
    }
    scene_.registers.wy = value;
}

void VideoMemory::flip_lcdc_bit(Time when, u8 mask) {
    if (mask == lcdc::tall_objects) {
        const int lag = scene_.registers.has(mask) ? timing().scan_short_lag : timing().scan_tall_lag;
        renderer_.before_scan_change(beam().dot(when) + lag < first_fetch_dot ? when + lag : when);
        renderer_.note_objects_moved();
    }
    renderer_.before_drawing_change(when);
    scene_.registers.lcdc ^= mask;
    if (mask == lcdc::unsigned_tiles) {
        renderer_.note_tile_data_switch(when);
    }
}

void VideoMemory::set_lcdc(u8 value) {
    rests_until_ = 0;
    scene_.registers.lcdc = value;
    renderer_.note_objects_moved();
}

void VideoMemory::set_priority_by_x(Time now, bool by_x) {
    renderer_.before_drawing_change(now);
    scene_.registers.priority_by_x = by_x;
    renderer_.note_any_change();
}

void VideoMemory::set_cgb_mode(bool cgb_mode) {
    scene_.registers.cgb_mode = cgb_mode;
    scene_.palettes.set_cgb_mode(cgb_mode);
    renderer_.note_any_change();
}

}  // namespace dotwire
