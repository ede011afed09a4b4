#include "devices/ppu/span_stepper.h"

#include <algorithm>
#include <bit>
#include <cstring>

namespace dotwire {

using line_layers::each_byte;
using line_layers::spread;

static_assert(std::endian::native == std::endian::little, "a word of pixels has the first in its low byte");

namespace {

// One line of pixels through a map. Columns wrap round.
template <bool cgb_mode>
struct TileLine {
    u8 number(unsigned column) const { return cells[column % map_width]; }
    u8 attributes(unsigned column) const { return cgb_mode ? cells[column % map_width + vram_bank_size] : 0; }
    unsigned address(unsigned column) const {
        return registers.tile_offset(number(column)) + tile_row_offset(attributes(column), y);
    }

    const u8* vram;
    const u8* cells;
    const DrawingRegisters& registers;
    u8 y;
};

}  // namespace

inline SpanStepper::SpanStepper(PixelPipeline& pipeline, const Wiring& wiring, int end,
                                const Painter& painter, Layers& layers)
    : pipeline_(pipeline),
      wiring_(wiring),
      scene_(wiring.scene),
      registers_(wiring.scene.registers),
      painter_(painter),
      end_(end),
      unpainted_(pipeline.pixel_),
      layers_(layers) {}

[[gnu::flatten]] void SpanStepper::run(PixelPipeline& pipeline, const Wiring& wiring, int end,
                                       ObjectIndex& index, const Painter& painter) {
    end = std::min(end, dots_per_line);
    const int first_fetch = wiring.beam.first_fetch();
    if (end <= std::max(pipeline.dot_ + 1, first_fetch)) {
        pipeline.run(wiring, end);
        return;
    }
    if (pipeline.dot_ < first_fetch) {
        if (pipeline.scanned_ == 0 && !wiring.dma.active && !wiring.beam.first_line) {
            const LineObjects& objects = index.by_x(wiring.scene, wiring.beam.line);
            std::copy_n(objects.found.begin(), objects.count, pipeline.objects_.found.begin());
            pipeline.objects_.count = objects.count;
            pipeline.scanned_ = object_count;
        }
        pipeline.run(wiring, first_fetch);
    }
    // Bytes that are never written never reach the output.
    Layers layers;  // NOLINT(cppcoreguidelines-pro-type-member-init)
    SpanStepper(pipeline, wiring, end, painter, layers).run_transfer();
}

inline void SpanStepper::run_transfer() {
    PixelPipeline& p = pipeline_;
    while (p.dot_ < end_ && p.pixel_ < pixels_per_line) {
        if (stride()) {
            p.mixer_lcdc_ = registers_.lcdc;
            p.last_scx_ = registers_.scx;
        } else {
            paint();
            p.step(wiring_);
            unpainted_ = p.pixel_;
        }
    }
    paint();
    if (p.pixel_ == pixels_per_line || p.dot_ == dots_per_line) {
        p.finish(wiring_);
    }
}

// Whether every stage has caught up with the registers, and none has a glitch in hand.
inline bool SpanStepper::steady() const {
    const PixelPipeline& p = pipeline_;
    return !p.blank_pixel_due_ && !p.read_skipped_ && !p.tile_read_disturbed_ && p.object_step_ == 0 &&
           (p.mixer_lcdc_ == registers_.lcdc || p.pixel_ == 0) &&
           (p.last_scx_ == registers_.scx || (!p.aligning_ && p.fetch_step_ != FetchStep::MapAddress)) &&
           (p.wx_matches_ == 0 || !watches_wx()) &&
           (!p.in_window_ || (registers_.has(lcdc::window) && registers_.wx != p.pixel_));
}

inline bool SpanStepper::stride() {
    const PixelPipeline& p = pipeline_;
    if (!steady()) {
        return false;
    }
    pass_objects_before(p.pixel_);
    if (p.pixels_left_ == 0) {
        return open_window();
    }
    int stop = pixels_per_line;
    if (p.next_object_ < p.objects_.count &&
        (scene_.model.fetches_disabled_objects || registers_.has(lcdc::objects))) {
        stop = std::min<int>(stop, p.objects_.found[p.next_object_].x);
        if (stop == p.pixel_) {
            return fetch_object();
        }
    }
    if (registers_.wx >= p.pixel_ && watches_wx()) {
        // A match that starts the window does nothing until the next dot.
        const bool starts = !p.in_window_ && registers_.has(lcdc::window) && registers_.wx != 0;
        stop = std::min(stop, registers_.wx + (starts ? 1 : 0));
    }
    return shift_pixels(stop);
}

inline bool SpanStepper::open_window() {
    PixelPipeline& p = pipeline_;
    const int dots = fetch_dots_left();
    if (!p.window_starting_ || !p.in_window_ || dots == 0 || p.dot_ + dots > end_) {
        return false;
    }
    fetch_until(FetchStep::Ready, p.pixel_);
    p.shifting_ = p.fetched_;
    p.pixels_left_ = 8;
    p.fetch_step_ = FetchStep::MapAddress;
    p.dot_ = static_cast<i16>(p.dot_ + dots);
    return true;
}

inline bool SpanStepper::fetch_object() {
    constexpr int object_fetch_dots = 6;
    PixelPipeline& p = pipeline_;
    // It begins on the last dot of the tile's fetch.
    const int dots = std::max(fetch_dots_left() - 1, 0) + object_fetch_dots;
    if (wiring_.dma.active || p.dot_ + dots > end_) {
        return false;
    }
    fetch_until(FetchStep::Ready, p.pixel_);

    const LineObject object = p.objects_.found[p.next_object_++];
    const u8 attributes = scene_.oam[object.index * 4 + 3];
    p.object_tile_ = scene_.oam[object.index * 4 + 2];
    const unsigned row = scene_.object_row_offset(p.object_tile_, attributes, object.row);
    p.object_row_ = {scene_.vram[row], read_vram(row + 1), attributes};
    merge_object(object.index);
    p.dot_ = static_cast<i16>(p.dot_ + dots);
    p.object_done_dot_ = static_cast<i16>(p.dot_ - 1);
    return true;
}

// All eight pixels at once: each of these words has a 1 in the bytes for which it holds.
inline void SpanStepper::merge_object(u64 owner) {
    PixelPipeline& p = pipeline_;
    const u8 attributes = p.object_row_.attributes;
    const u64 low = spread(p.object_row_.low, attributes);
    const u64 high = spread(p.object_row_.high, attributes);
    const u64 vacant = ~(p.object_pixels_ | p.object_pixels_ >> 1) & each_byte;
    const u64 outranks = registers_.priority_by_x ? 0 : (p.object_owners_ + (0x7F - owner) * each_byte) >> 7;
    const u64 taken = ((low | high) & (vacant | outranks)) * 0xFF;

    const u64 base = scene_.object_palette_entry(attributes) | (attributes & attribute::priority);
    p.object_pixels_ = (p.object_pixels_ & ~taken) | ((base * each_byte | low | high << 1) & taken);
    p.object_owners_ = (p.object_owners_ & ~taken) | (owner * each_byte & taken);
}

// Shifts a pixel on every dot, until the counter is at `stop`.
inline bool SpanStepper::shift_pixels(int stop) {
    PixelPipeline& p = pipeline_;
    const int dropped = p.aligning_ ? registers_.scx % 8 - p.fine_count_ : 0;
    const int count = std::min(stop - p.pixel_, end_ - p.dot_ - dropped);
    if (count <= 0 || fetch_dots_left() > p.pixels_left_ ||
        (p.aligning_ &&
         (dropped < 0 || dropped >= p.pixels_left_ || p.pixel_ != 0 || wiring_.window.carried_over))) {
        return false;
    }
    const int dots = dropped + count;
    const int pixel = p.pixel_ + count;
    shift_tiles(p.pixel_ - dropped, pixel);
    lay_objects(count);
    pass_objects_before(pixel - 1);

    if (constexpr int last = pixels_per_line - 1; pixel >= last && p.pixel_ < last) {
        wiring_.beam.last_pixel_due = static_cast<i16>(p.dot_ + dots - (pixel - last));
    }
    const bool matched_before = dots == 1 ? bit(p.wx_matches_, 0) : registers_.wx == std::max(pixel - 2, 0);
    p.wx_matches_ = (matched_before ? 2 : 0) | (registers_.wx == pixel - 1 ? 1 : 0);
    p.fine_count_ += dropped;
    p.aligning_ = false;
    p.window_starting_ = false;
    p.pixel_ = static_cast<u8>(pixel);
    p.dot_ = static_cast<i16>(p.dot_ + dots);
    return true;
}

// Pixels that the fine scroll drops count as left of 0.
inline void SpanStepper::shift_tiles(int from, int to) {
    PixelPipeline& p = pipeline_;
    // The counter, as a fetch that begins with the shift of a pixel sees it.
    const int lead = 1 - wiring_.timing.fetch_column_lag;
    int edge = from + p.pixels_left_;
    lay_tile(p.shifting_, edge - 8);
    if (to < edge) {
        fetch_until(fetch_step_after(to - from), from + lead);
        p.pixels_left_ = static_cast<u8>(edge - to);
        return;
    }
    fetch_until(FetchStep::Ready, from + lead);
    lay_tile(p.fetched_, edge);
    const int tiles = (to - edge) >> 3;
    if (tiles > 0) {
        registers_.cgb_mode ? fetch_tiles<true>(edge, tiles) : fetch_tiles<false>(edge, tiles);
        edge += tiles * 8;
    }
    p.shifting_ = p.fetched_;
    p.pixels_left_ = static_cast<u8>(edge + 8 - to);
    p.fetch_step_ = FetchStep::MapAddress;
    fetch_until(fetch_step_after(to - edge), edge + lead);
}

inline SpanStepper::FetchStep SpanStepper::fetch_step_after(int dots) const {
    return static_cast<FetchStep>(static_cast<int>(pipeline_.fetch_step_) +
                                  std::min(dots, fetch_dots_left()));
}

inline int SpanStepper::fetch_dots_left() const {
    return static_cast<int>(FetchStep::Ready) - static_cast<int>(pipeline_.fetch_step_);
}

inline u8 SpanStepper::map_y() const {
    return pipeline_.in_window_ ? wiring_.window.row : wiring_.beam.line + registers_.scy;
}

inline unsigned SpanStepper::map_row() const {
    return registers_.map_row_offset(pipeline_.in_window_ ? lcdc::window_map : lcdc::background_map, map_y());
}

inline unsigned SpanStepper::map_column(int pixel) const {
    return pipeline_.in_window_ ? pipeline_.window_column_
                                : static_cast<unsigned>(registers_.scx + std::max(pixel, 0)) / 8 % map_width;
}

inline u8 SpanStepper::read_vram(unsigned address) {
    const u8 data = scene_.vram[address];
    if (scene_.model.has_tile_data_latches) {
        (bit(address, 12) ? pipeline_.upper_latch_ : wiring_.lower_latch) = data;
    }
    return data;
}

// `pixel` is what the counter shows, should the fetch begin here.
inline void SpanStepper::fetch_until(FetchStep to, int pixel) {
    PixelPipeline& p = pipeline_;
    const FetchStep from = p.fetch_step_;
    if (from == to) {
        return;
    }
    const auto runs = [&](FetchStep step) { return from <= step && step < to; };
    const bool keeps_row =
        from != FetchStep::MapAddress &&
        (scene_.model.latches_scy_per_tile || !(runs(FetchStep::LowAddress) || runs(FetchStep::HighAddress)));
    const u8 y = keeps_row ? p.fetch_row_ : map_y();
    unsigned address = runs(FetchStep::MapAddress) ? map_row() + map_column(pixel) : p.fetch_address_;
    if (runs(FetchStep::MapData)) {
        p.fetched_.attributes = registers_.cgb_mode ? scene_.vram[address | vram_bank_size] : 0;
        p.fetched_.high = p.tile_number_ = read_vram(address);
    }
    const unsigned row = registers_.tile_offset(p.tile_number_) + tile_row_offset(p.fetched_.attributes, y);
    address = runs(FetchStep::LowAddress) ? row : address;
    if (runs(FetchStep::LowData)) {
        p.fetched_.low = read_vram(address);
    }
    address = runs(FetchStep::HighAddress) ? row + 1 : address;
    if (runs(FetchStep::HighData)) {
        p.fetched_.high = read_vram(address);
        p.window_column_ = (p.window_column_ + (p.in_window_ ? 1 : 0)) % map_width;
    }
    p.fetch_row_ = y;
    p.fetch_address_ = address;
    p.fetch_step_ = to;
}

// Whole fetches, of which the first begins with the shift of `pixel`. Each tile is laid eight pixels on.
template <bool cgb_mode>
inline void SpanStepper::fetch_tiles(int pixel, int count) {
    PixelPipeline& p = pipeline_;
    const TileLine<cgb_mode> line{scene_.vram.data(), &scene_.vram[map_row()], registers_, map_y()};
    const unsigned first = map_column(pixel + 1 - wiring_.timing.fetch_column_lag);
    const unsigned last = first + count - 1;
    const auto tile_in = [&](unsigned column) {
        const u8* const planes = line.vram + line.address(column);
        return TileRow{planes[0], planes[1], line.attributes(column)};
    };
    for (int i = 0; i < count; ++i) {
        lay_tile(tile_in(first + i), pixel + 8 + i * 8);
    }

    const unsigned address = line.address(last);
    p.fetch_row_ = line.y;
    p.fetch_address_ = address + 1;
    p.tile_number_ = line.number(last);
    p.fetched_ = tile_in(last);
    p.window_column_ = p.in_window_ ? (last + 1) % map_width : p.window_column_;
    if (scene_.model.has_tile_data_latches) {
        p.upper_latch_ = bit(address, 12) ? p.fetched_.high : p.tile_number_;
        for (unsigned column = last + 1; column-- > first;) {
            if (!bit(line.address(column), 12)) {
                wiring_.lower_latch = line.vram[line.address(column) + 1];
                break;
            }
        }
    }
}

inline void SpanStepper::pass_objects_before(int pixel) {
    PixelPipeline& p = pipeline_;
    while (p.next_object_ < p.objects_.count && p.objects_.found[p.next_object_].x < pixel) {
        ++p.next_object_;
    }
}

inline void SpanStepper::lay_tile(const TileRow& tile, int pixel) {
    const u64 entries = line_layers::tile_entries(tile.low, tile.high, tile.attributes);
    std::memcpy(layers_.background.at(pixel - hidden_pixels), &entries, sizeof entries);
}

// Shifts out `count` of the objects' pixels.
inline void SpanStepper::lay_objects(int count) {
    PixelPipeline& p = pipeline_;
    if ((p.object_pixels_ | p.object_owners_) == 0) {
        return;
    }
    if (!has_objects_) {
        has_objects_ = true;
        layers_.objects.clear();
    }
    std::memcpy(layers_.objects.at(p.pixel_ - hidden_pixels), &p.object_pixels_, sizeof p.object_pixels_);
    p.object_pixels_ = count < 8 ? p.object_pixels_ >> count * 8 : 0;
    p.object_owners_ = count < 8 ? p.object_owners_ >> count * 8 : 0;
}

inline void SpanStepper::paint() {
    const int x = std::max(unpainted_ - hidden_pixels, 0);
    const int count = pipeline_.pixel_ - hidden_pixels - x;
    if (count <= 0) {
        return;
    }
    if (!registers_.cgb_mode && !registers_.has(lcdc::background)) {
        layers_.background.clear();
    }
    const bool with_objects = has_objects_ && registers_.has(lcdc::objects);
    painter_.span(scene_, layers_.background.at(x), with_objects ? layers_.objects.at(x) : nullptr,
                  std::span(wiring_.output).subspan(x, count));
}

}  // namespace dotwire
