#include "devices/ppu/pixel_pipeline.h"

#include <algorithm>
#include <utility>

namespace dotwire {
namespace {

constexpr int last_pixel = pixels_per_line - 1;

unsigned color_at(u8 low, u8 high, u8 attributes, int column) {
    const int position = (attributes & attribute::flip_x) != 0 ? column : 7 - column;
    return ((low >> position) & 1U) | ((high >> position) & 1U) << 1;
}

}  // namespace

void PixelPipeline::run(const Wiring& wiring, int end) {
    end = std::min(end, dots_per_line);
    if (end <= dot_) {
        return;
    }
    const int first_fetch = wiring.beam.first_fetch();
    if (dot_ < first_fetch) {
        scan(wiring, end);
        dot_ = static_cast<i16>(std::min(end, first_fetch));
        last_scx_ = dot_ == first_fetch ? wiring.scene.registers.scx : 0;
    }
    while (dot_ < end && pixel_ < pixels_per_line) {
        step(wiring);
    }
    if (pixel_ == pixels_per_line || dot_ == dots_per_line) {
        finish(wiring);
    }
}

int PixelPipeline::earliest_last_pixel() const {
    return std::max<int>(dot_, first_fetch_dot) + std::max(last_pixel - pixel_, 0);
}

std::optional<unsigned> PixelPipeline::busy_address(const Wiring& w) const {
    const bool just_done = dot_ == object_done_dot_ + 1 && next_object_ > 0;
    if (just_done || (object_step_ >= 3 && next_object_ < objects_.count)) {
        const u8 row = objects_.found[next_object_ - (just_done ? 1 : 0)].row;
        const unsigned plane = object_step_ == 3 || object_step_ == 4 ? 0 : 1;
        return (w.scene.object_row_offset(object_tile_, object_row_.attributes, row) + plane) %
               vram_bank_size;
    }
    const bool idle = fetch_step_ == FetchStep::Ready && !window_due(w);
    return idle ? std::nullopt : std::optional(fetch_address_ % vram_bank_size);
}

std::optional<u8> PixelPipeline::last_fetched_object() const {
    if (object_step_ >= 2 && next_object_ < objects_.count) {
        return objects_.found[next_object_].index;
    }
    const bool any = object_done_dot_ != no_dot && next_object_ > 0;
    return any ? std::optional(objects_.found[next_object_ - 1].index) : std::nullopt;
}

void PixelPipeline::scan(const Wiring& w, int end) {
    for (; scanned_ < object_count && w.timing.first_scan_dot + scanned_ * 2 < end; ++scanned_) {
        const u8* position = w.dma.active ? w.dma.held_position.data() : &w.scene.oam[scanned_ * 4];
        const int row = w.beam.line + 16 - position[0];
        const bool on_line = row >= 0 && row < (w.scene.registers.has(lcdc::tall_objects) ? 16 : 8);
        if (on_line && !w.beam.first_line && objects_.count < LineObjects::capacity) {
            objects_.insert_by_x({scanned_, position[1], static_cast<u8>(row)});
        }
    }
}

void PixelPipeline::step(const Wiring& w) {
    // Switched off during its first fetch, a CGB's window ends the wait, with whatever has come.
    // Evidence: gambatte window/late_disable_*, docboy m3_lcdc_win_en_change_multiple_wx_*.
    if (window_starting_ && pixels_left_ == 0 && window_cut(w)) {
        load_tile(w);
    }
    if (wx_matches_ != 0) {
        check_window(w);
    }
    const int pixel_before = pixel_;
    if (object_waiting(w)) {
        step_object_fetch(w);
    } else if (pixels_left_ > 0) {
        shift_pixel(w);
    }
    step_tile_fetch(w, pixel_before);
    tile_read_disturbed_ = false;
    mixer_lcdc_ = w.scene.registers.lcdc;
    last_scx_ = w.scene.registers.scx;
    ++dot_;
}

inline bool PixelPipeline::window_cut(const Wiring& w) {
    return w.scene.model.window_start_can_be_cut && !w.scene.registers.has(lcdc::window);
}

bool PixelPipeline::window_due(const Wiring& w) const {
    const bool matched = (wx_matches_ & (w.timing.wx_match_tail == 0 ? 1 : 3)) != 0;
    const bool too_late = w.scene.model.window_carries_over && pixel_ == last_pixel && bit(wx_matches_, 0);
    return matched && dot_ >= w.window.armed_dot && !in_window_ && (mixer_lcdc_ & lcdc::window) != 0 &&
           !too_late;
}

void PixelPipeline::check_window(const Wiring& w) {
    if (window_due(w)) {
        ++w.window.row;
        wx_matches_ = 0;
        window_cut(w) ? abandon_window(w) : start_window();
    } else if (in_window_ && bit(wx_matches_, 0) && dot_ >= w.window.armed_dot && !window_starting_ &&
               fetch_step_ == FetchStep::MapAddress && pixels_left_ == 8) {
        // A second match restarts nothing, but on a tile's edge it holds the next load back.
        // Evidence: mealybug m3_wx_4_change.
        blank_pixel_due_ = true;
    }
}

void PixelPipeline::start_window() {
    in_window_ = true;
    window_starting_ = true;
    window_column_ = 0;
    // One counter serves the fine scroll and the tile's columns. Evidence: docboy window_wx0_scx*.
    fine_count_ = 0;
    pixels_left_ = 0;
    fetch_step_ = FetchStep::MapAddress;
    read_skipped_ = false;
}

// Switched off on the dot after its match, a CGB's window still restarts the fetcher and so loads the
// shift register, but the tiles' edges stay where they were, or move by the load that it holds back.
// Evidence: docboy m3_lcdc_win_en_change_multiple_wx_*_sprites_x*.
void PixelPipeline::abandon_window(const Wiring& w) {
    const int left = pixels_left_ == 8 ? 1 : pixels_left_;
    read_skipped_ = true;
    load_tile(w);
    read_skipped_ = false;
    pixels_left_ = static_cast<u8>(left);
    for (u8* plane : {&shifting_.low, &shifting_.high}) {
        *plane =
            (shifting_.attributes & attribute::flip_x) != 0 ? *plane << (8 - left) : *plane >> (8 - left);
    }
}

// A CGB fetches objects even while they are switched off; a DMG drops the fetch at once.
inline bool PixelPipeline::object_waiting(const Wiring& w) {
    while (next_object_ < objects_.count && objects_.found[next_object_].x < pixel_) {
        ++next_object_;
    }
    if (next_object_ >= objects_.count || objects_.found[next_object_].x != pixel_) {
        return false;
    }
    if (!w.scene.model.fetches_disabled_objects && !w.scene.registers.has(lcdc::objects) &&
        object_step_ < 5) {
        object_step_ = 0;
        return false;
    }
    return true;
}

void PixelPipeline::step_object_fetch(const Wiring& w) {
    if (object_step_ == 0 && (fetch_step_ < FetchStep::HighData || pixels_left_ == 0)) {
        return;  // the tile fetcher still has the bus
    }
    const LineObject& object = objects_.found[next_object_];
    const auto row = [&] {
        return w.scene.object_row_offset(object_tile_, object_row_.attributes, object.row);
    };
    switch (object_step_++) {
    case 1: {
        // During DMA the address lines of OAM are the DMA's. Evidence: strikethrough.
        const int word = w.dma.active ? std::min(w.dma.index + 1, 159) & ~1 : object.index * 4 + 2;
        object_tile_ = w.scene.oam[word];
        object_row_.attributes = w.scene.oam[word + 1];
        if (w.dma.active) {
            w.dma.held_position = {object_tile_, object_row_.attributes};
        }
        break;
    }
    case 3: object_row_.low = read_vram(w, row()); break;
    case 5:
        object_row_.high = read_vram(w, row() + 1);
        merge_object(w);
        object_step_ = 0;
        object_done_dot_ = dot_;
        ++next_object_;
        break;
    default: break;
    }
}

void PixelPipeline::merge_object(const Wiring& w) {
    const u64 owner = objects_.found[next_object_].index;
    const u8 attributes = object_row_.attributes;
    const u64 base = w.scene.object_palette_entry(attributes) | (attributes & attribute::priority);
    for (int column = 0; column < 8; ++column) {
        const int shift = column * 8;
        const unsigned color = color_at(object_row_.low, object_row_.high, attributes, column);
        const bool vacant = ((object_pixels_ >> shift) & 0xFF) == 0;
        const bool outranks = !w.scene.registers.priority_by_x && owner < ((object_owners_ >> shift) & 0xFF);
        if (color != 0 && (vacant || outranks)) {
            const u64 others = ~(u64{0xFF} << shift);
            object_pixels_ = (object_pixels_ & others) | (base | color) << shift;
            object_owners_ = (object_owners_ & others) | owner << shift;
        }
    }
}

// Before CGB-D, SCY is added in again for each bitplane. Evidence: mealybug m3_scy_change.
inline void PixelPipeline::address_bitplane(const Wiring& w, int plane) {
    const DrawingRegisters& registers = w.scene.registers;
    if (!w.scene.model.latches_scy_per_tile) {
        fetch_row_ = in_window_ ? w.window.row : w.beam.line + registers.scy;
    }
    fetch_address_ =
        registers.tile_offset(tile_number_) + tile_row_offset(fetched_.attributes, fetch_row_) + plane;
}

inline u8& PixelPipeline::latch_of(const Wiring& w, unsigned address) {
    return bit(address, 12) ? upper_latch_ : w.lower_latch;
}

inline u8 PixelPipeline::read_vram(const Wiring& w, unsigned address) {
    const u8 data = w.scene.vram[address];
    if (w.scene.model.has_tile_data_latches) {
        latch_of(w, address) = data;
    }
    return data;
}

// A CGB's video RAM is two halves, each of which latches its last output, and a read that never began
// finds that. If LCDC's tile data bit changes under a read, one half is read and the other's latch is taken.
// Evidence: cgb-acid-hell, mealybug m3_lcdc_tile_sel_change, docboy change_bg_tile_data_glitch_*.
inline u8 PixelPipeline::read_tile_byte(const Wiring& w) {
    const u8 data =
        std::exchange(read_skipped_, false) ? latch_of(w, fetch_address_) : read_vram(w, fetch_address_);
    if (!tile_read_disturbed_ || fetch_step_ == FetchStep::MapData) [[likely]] {
        return data;
    }
    const unsigned tile = w.scene.registers.tile_offset(tile_number_);
    if (bit(tile, 12) && w.scene.model.rereads_upper_tiles) {
        // A CGB-D gets the low bitplane, whichever it wanted.
        return read_vram(w, (fetch_address_ | 0x1000U) & ~1U);
    }
    return latch_of(w, tile);
}

inline void PixelPipeline::address_map(const Wiring& w, int pixel_before) {
    const DrawingRegisters& registers = w.scene.registers;
    in_window_ = in_window_ && registers.has(lcdc::window);
    fetch_row_ = in_window_ ? w.window.row : w.beam.line + registers.scy;
    const unsigned x = w.timing.fetch_column_lag == 0 ? registers.scx + pixel_ : last_scx_ + pixel_before;
    const unsigned column = in_window_ ? window_column_ : x / 8 % map_width;
    fetch_address_ =
        registers.map_row_offset(in_window_ ? lcdc::window_map : lcdc::background_map, fetch_row_) + column;
}

// Returns false if no address is out.
inline bool PixelPipeline::take_tile_data(const Wiring& w) {
    switch (fetch_step_) {
    case FetchStep::MapData:
        // One latch holds the number and later the high bitplane.
        fetched_.high = tile_number_ = read_tile_byte(w);
        fetched_.attributes = w.scene.registers.cgb_mode ? w.scene.vram[fetch_address_ | vram_bank_size] : 0;
        return true;
    case FetchStep::LowData: fetched_.low = read_tile_byte(w); return true;
    case FetchStep::HighData:
        fetched_.high = read_tile_byte(w);
        window_column_ = (window_column_ + (in_window_ ? 1 : 0)) % map_width;
        return true;
    default: return false;
    }
}

inline void PixelPipeline::step_tile_fetch(const Wiring& w, int pixel_before) {
    const DrawingRegisters& registers = w.scene.registers;
    if (fetch_step_ != FetchStep::Ready) {
        if (!take_tile_data(w)) {
            if (fetch_step_ == FetchStep::MapAddress) {
                address_map(w, pixel_before);
            } else {
                address_bitplane(w, fetch_step_ == FetchStep::LowAddress ? 0 : 1);
            }
            // A CGB begins no read while WX matches. Evidence: docboy change_wx_glitch_*, window_wx0_scx*.
            read_skipped_ |=
                w.scene.model.has_tile_data_latches && in_window_ && registers.wx == pixel_before;
        }
        fetch_step_ = static_cast<FetchStep>(static_cast<int>(fetch_step_) + 1);
    }
    if (pixels_left_ != 0 || (window_starting_ && fetch_step_ != FetchStep::Ready)) {
        return;
    }
    // A DMG's match of WX holds the load back even with the window off.
    if (w.scene.model.wx_match_holds_load && (wx_matches_ & 1) != 0 && !registers.has(lcdc::window) &&
        dot_ >= w.window.armed_dot && !window_starting_) {
        shifting_ = {};
        pixels_left_ = 1;
    } else {
        load_tile(w);
    }
}

// A load restarts the fetcher. A read that is under way still ends, and keeps the next from beginning.
// Evidence: docboy m3_lcdc_win_en_change_multiple_wx_ly10_second_tile_source.
inline void PixelPipeline::load_tile(const Wiring& w) {
    read_skipped_ = take_tile_data(w);
    shifting_ = fetched_;
    pixels_left_ = 8;
    fetch_step_ = FetchStep::MapAddress;
}

inline void PixelPipeline::shift_pixel(const Wiring& w) {
    const DrawingRegisters& registers = w.scene.registers;
    unsigned color = 0;
    if (blank_pixel_due_) {
        blank_pixel_due_ = false;
    } else {
        color = color_at(shifting_.low, shifting_.high, shifting_.attributes, 8 - pixels_left_--);
    }
    wx_matches_ = (wx_matches_ << 1 & 2) | (registers.wx == pixel_ ? 1 : 0);
    window_starting_ = false;

    if (aligning_) {
        if (fine_count_ != last_scx_ % 8) {
            fine_count_ = (fine_count_ + 1) % 8;
            return;
        }
        aligning_ = false;
        if (w.window.carried_over) {
            w.window.carried_over = false;
            in_window_ = registers.has(lcdc::window);
            window_column_ = 1;
        }
    }

    const unsigned object = object_pixels_ & 0xFF;
    object_pixels_ >>= 8;
    object_owners_ >>= 8;
    if (pixel_ >= hidden_pixels) {
        const u8 switches =
            pixel_ == hidden_pixels && w.timing.first_pixel_lag == 0 ? registers.lcdc : mixer_lcdc_;
        const bool background_on = (switches & lcdc::background) != 0;
        color = background_on || registers.cgb_mode ? color : 0;
        const bool covered =
            background_on && color != 0 && ((object | shifting_.attributes) & attribute::priority) != 0;
        const bool object_shows = object != 0 && (switches & lcdc::objects) != 0 && !covered;
        const unsigned entry =
            object_shows ? object & 0x3F : (shifting_.attributes & attribute::palette) * 4 + color;
        w.output[pixel_ - hidden_pixels] = w.scene.palettes.pixel(static_cast<int>(entry));
    }
    if (++pixel_ == last_pixel) {
        w.beam.last_pixel_due = static_cast<i16>(dot_ + 1);
    }
}

void PixelPipeline::finish(const Wiring& w) {
    const DrawingRegisters& registers = w.scene.registers;
    w.beam.transfer_end = dot_;
    w.beam.last_pixel_due = std::min(w.beam.last_pixel_due, dot_);
    if (w.scene.model.window_carries_over && registers.wx == last_pixel - 1 && registers.has(lcdc::window) &&
        dot_ >= w.window.armed_dot) {
        w.window.carried_over = true;
        ++w.window.row;
    }
}

}  // namespace dotwire
