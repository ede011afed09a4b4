// Video RAM and OAM as the CPU and the two DMA units see them.

#include <algorithm>
#include <cstring>
#include <utility>

#include "devices/ppu/ppu.h"

namespace dotwire {
namespace {

constexpr int oam_size = object_count * 4;

int spare_oam_index(u8 offset) {
    return (offset - oam_size) / 32 * 8 + offset % 8;
}

}  // namespace

bool Ppu::locked(Time now, int from, int from_on_first_line, int unlock_delay) {
    catch_up(now);
    if (!beam_.visible() || !running()) {
        return false;
    }
    const int dot = beam_.dot(now);
    return dot >= (beam_.first_line ? from_on_first_line : from) && !past_transfer(dot, unlock_delay);
}

bool Ppu::palettes_locked(Time now) {
    return locked(now, timing_->palette_lock, timing_->palette_lock_first_line, timing_->palette_unlock);
}

// Whether the PPU leaves a memory alone from `now` to `end`, given the dot of a line from which it
// uses that memory.
bool Ppu::idle_between(Time now, Time end, int first_busy_dot) {
    catch_up(now);
    if (!running()) {
        return true;
    }
    if (beam_.visible() && !past_transfer(beam_.dot(now), ppu_bounds::latest_unlock)) {
        return false;
    }
    update_latch();
    return end < beam_.next_visible_line() + first_busy_dot;
}

u8 Ppu::read_vram(Time now, u16 address) {
    const bool is_locked =
        locked(now, timing_->vram_read_lock, timing_->vram_lock_first_line, timing_->vram_read_unlock);
    return is_locked ? 0xFF : peek_vram(address);
}

void Ppu::note_vram_change(u16 address) {
    memo_.note_vram_change(address);
    strips_.invalidate();
}

void Ppu::store_vram(u16 address, u8 value) {
    if (std::exchange(scene_.vram[vram_offset(address)], value) != value) {
        note_vram_change(address);
    }
}

void Ppu::write_vram(Time now, u16 address, u8 value) {
    if (!locked(now, timing_->vram_write_lock, timing_->vram_lock_first_line, timing_->vram_write_unlock)) {
        before_drawing_change(now);
        store_vram(address, value);
    }
}

// DMA is not locked out. It writes between the fetchers' reads, or else to their address.
// Evidence: docboy gdma_ppu_on_pixel_transfer_conflict_*.
void Ppu::put_vram_dma_byte(Time now, u16 address, u8 value) {
    catch_up(now);
    before_drawing_change(now);
    if (progress_ != Progress::Done && beam_.dot(now) >= beam_.first_fetch()) {
        draw_until(beam_.dot(now));
        address = pipeline_.busy_address(scene_).value_or(address);
    }
    store_vram(address, value);
}

bool Ppu::try_write_vram(Time now, Time end, u16 address, std::span<const u8> bytes) {
    if (!idle_between(now, end, timing_->vram_write_lock)) {
        return false;
    }
    u8* target = &scene_.vram[vram_offset(address)];
    if (std::memcmp(target, bytes.data(), bytes.size()) != 0) {
        std::memcpy(target, bytes.data(), bytes.size());
        // Changes are noted by the row of a map at the finest.
        for (std::size_t offset = 0; offset < bytes.size(); offset += map_width) {
            note_vram_change(address + offset);
        }
        note_vram_change(address + bytes.size() - 1);
    }
    return true;
}

u8 Ppu::peek_oam(u8 offset) const {
    if (offset < oam_size) {
        return scene_.oam[offset];
    }
    switch (scene_.model.unusable_oam) {
    case UnusableOam::Memory: return spare_oam_[spare_oam_index(offset)];
    case UnusableOam::AddressNibble: return (offset >> 4) * 0x11;
    default: return 0;
    }
}

// The row that the scan has open, if a second access would corrupt it.
std::optional<int> Ppu::corruptible_row(Time now) {
    catch_up(now);
    const int dot = beam_.dot(now);
    const bool scanning = running() && beam_.visible() && !beam_.first_line && dot < timing_->mode3_start;
    if (!scene_.model.has_oam_corruption || !scanning || dma_.active) {
        return std::nullopt;
    }
    before_scan_change(now);
    object_index_.invalidate();
    memo_.forget_all();
    return dot / 4;
}

// With no read or write, the CPU's own row stays shut.
void Ppu::put_oam_address(Time now) {
    if (const auto row = corruptible_row(now)) {
        corrupt_oam(scene_.oam, *row, oam_size, OamTouch::Write);
    }
}

u8 Ppu::read_oam(Time now, u8 offset) {
    if (!locked(now, timing_->oam_read_lock, timing_->oam_lock_first_line, timing_->oam_read_unlock)) {
        return peek_oam(offset);
    }
    if (const auto row = corruptible_row(now)) {
        corrupt_oam(scene_.oam, *row, offset, OamTouch::Read);
    }
    return 0xFF;
}

void Ppu::store_oam(Time now, u8 offset, u8 value) {
    if (offset >= oam_size) {
        spare_oam_[spare_oam_index(offset)] = value;
        return;
    }
    before_scan_change(now);
    set_oam_byte(offset, value);
}

void Ppu::set_oam_byte(u8 offset, u8 value) {
    if (scene_.oam[offset] == value) {
        return;
    }
    memo_.note_object_change(scene_.oam[offset & ~3U]);
    scene_.oam[offset] = value;
    if (offset % 4 == 0) {
        memo_.note_object_change(value);
    }
    if (offset % 4 < 2) {
        object_index_.invalidate();
    }
}

void Ppu::write_oam(Time now, u8 offset, u8 value) {
    const std::optional<int> row = corruptible_row(now);
    const int dot = beam_.dot(now);
    const bool lands =
        !locked(now, timing_->oam_write_lock, timing_->oam_lock_first_line, timing_->oam_write_unlock) ||
        (dot >= timing_->oam_write_gap && dot < timing_->mode3_start && !beam_.first_line);
    if (row == 0 && lands) {
        store_oam(now, offset, value);
    }
    if (row) {
        corrupt_oam(scene_.oam, *row, offset, OamTouch::Write);
    }
    if (lands) {
        store_oam(now, offset, value);
    }
}

void Ppu::put_dma_byte(Time now, u8 index, u8 offset, u8 value) {
    catch_up(now);
    before_scan_change(now);
    if (!dma_.active) {
        const int since_scan_start =
            running() && beam_.visible() ? beam_.dot(now) - timing_->first_scan_dot : 0;
        const int scanned =
            since_scan_start > 0 ? std::min((since_scan_start + 1) / 2, object_count) : object_count;
        std::copy_n(&scene_.oam[(scanned - 1) * 4], 2, dma_.held_position.begin());
    }
    store_oam(now, offset, value);
    dma_.active = true;
    dma_.index = index;
}

bool Ppu::try_put_dma_bytes(Time now, Time end, u8 index, std::span<const u8> bytes) {
    if (!idle_between(now, end, 0)) {
        return false;
    }
    if (std::memcmp(&scene_.oam[index], bytes.data(), bytes.size()) != 0) {
        for (std::size_t i = 0; i < bytes.size(); ++i) {
            set_oam_byte(index + i, bytes[i]);
        }
    }
    dma_.index = static_cast<u8>(index + bytes.size() - 1);
    return true;
}

void Ppu::end_dma(Time now) {
    catch_up(now);
    before_scan_change(now);
    dma_ = {};
}

}  // namespace dotwire
