#include "devices/ppu/line_painter.h"

#include "devices/ppu/line_layers.h"

// Highway compiles this file once for each target. A line is five AVX2 vectors, so wider ones gain
// nothing.
#define HWY_DISABLED_TARGETS \
    (HWY_AVX3 | HWY_AVX3_DL | HWY_SSE4 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "devices/ppu/line_painter.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace dotwire::HWY_NAMESPACE {

using line_layers::Layer;

#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128

template <bool cgb_mode>
HWY_INLINE void turn_eight_tiles(const Scene& scene, unsigned first_cell, int column, TileStrip& strip) {
    for (int i = 0; i < 8; ++i) {
        const u8* tile = line_layers::tile_of<cgb_mode>(scene, first_cell + i);
        const u8 flip = cgb_mode ? strip.attributes[column + i] & attribute::flip_y : 0;
        for (unsigned row = 0; row < 8; ++row) {
            std::memcpy(&strip.bitplanes[row][column + i], tile + tile_row_offset(flip, row), 2);
            strip.bitplanes[row][map_width + column + i] = strip.bitplanes[row][column + i];
        }
    }
}

template <bool cgb_mode>
HWY_INLINE void expand(const u16* bitplanes, const u8* tile_attributes, int count, u8* pixels) {
    for (int i = 0; i < count; ++i) {
        std::array<u8, 2> planes{};
        std::memcpy(planes.data(), &bitplanes[i], planes.size());
        const u64 bytes = line_layers::tile_entries(planes[0], planes[1], cgb_mode ? tile_attributes[i] : 0);
        std::memcpy(pixels + i * sizeof bytes, &bytes, sizeof bytes);
    }
}

template <bool cgb_mode, bool with_objects>
HWY_INLINE void mix(const Scene& scene, const u8* background, const u8* objects, int count, Pixel* output) {
    const u8 priority = scene.registers.has(lcdc::background) ? attribute::priority : 0;
    for (int x = 0; x < count; ++x) {
        u8 entry = background[x];
        if (with_objects && objects[x] != 0 && ((entry & 3) == 0 || ((entry | objects[x]) & priority) == 0)) {
            entry = objects[x];
        }
        output[x] = scene.palettes.pixel(entry & 0x3F);
    }
}

#else

namespace hn = hwy::HWY_NAMESPACE;
using Bytes = hn::CappedTag<u8, 32>;
using Vector = hn::Vec<Bytes>;
constexpr int lanes = static_cast<int>(hn::MaxLanes(Bytes()));

using TileBytes = hn::Full128<u8>;
using EightTiles = std::array<hn::Vec<TileBytes>, 8>;

// Three rounds of this, on ever wider lanes, transpose eight rows of eight.
template <class Lane>
HWY_INLINE EightTiles interleave(const EightTiles& rows, std::size_t distance) {
    const hn::Full128<Lane> d;
    EightTiles mixed;
#pragma GCC unroll 4
    for (std::size_t pair = 0; pair < 4; ++pair) {
        const std::size_t first = pair / distance * 2 * distance + pair % distance;
        const auto left = hn::BitCast(d, rows[first]);
        const auto right = hn::BitCast(d, rows[first + distance]);
        mixed[2 * pair] = hn::BitCast(TileBytes(), hn::InterleaveLower(d, left, right));
        mixed[2 * pair + 1] = hn::BitCast(TileBytes(), hn::InterleaveUpper(d, left, right));
    }
    return mixed;
}

template <bool cgb_mode>
HWY_INLINE void turn_eight_tiles(const Scene& scene, unsigned first_cell, int column, TileStrip& strip) {
    const TileBytes d;
    alignas(16) static constexpr std::array<u8, 32> row_orders{0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10,
                                                               11, 12, 13, 14, 15, 14, 15, 12, 13, 10, 11,
                                                               8,  9,  6,  7,  4,  5,  2,  3,  0,  1};
    EightTiles tiles;
#pragma GCC unroll 8
    for (int i = 0; i < 8; ++i) {
        tiles[i] = hn::Load(d, line_layers::tile_of<cgb_mode>(scene, first_cell + i));
        if constexpr (cgb_mode) {
            const unsigned order = (scene.vram[first_cell + i + vram_bank_size] & attribute::flip_y) / 4;
            tiles[i] = hn::TableLookupBytes(tiles[i], hn::Load(d, &row_orders[order]));
        }
    }
    const EightTiles rows = interleave<u64>(interleave<u32>(interleave<u16>(tiles, 1), 2), 4);
#pragma GCC unroll 8
    for (int row = 0; row < 8; ++row) {
        hn::Store(rows[row], d, reinterpret_cast<u8*>(&strip.bitplanes[row][column]));
        hn::Store(rows[row], d, reinterpret_cast<u8*>(&strip.bitplanes[row][map_width + column]));
    }
}

// Turns rows of tiles into a byte for each pixel.
template <bool cgb_mode>
HWY_INLINE void expand(const u16* bitplanes, const u8* tile_attributes, int count, u8* pixels) {
    const Bytes d;
    alignas(16) static constexpr std::array<u8, 16> bits{128, 64, 32, 16, 8, 4, 2, 1,
                                                         128, 64, 32, 16, 8, 4, 2, 1};
    alignas(16) static constexpr std::array<u8, 16> flipped{1, 2, 4, 8, 16, 32, 64, 128,
                                                            1, 2, 4, 8, 16, 32, 64, 128};
    const Vector tile_of_lane = hn::ShiftRight<3>(hn::Iota(d, 0));
    const Vector low_of_lane = hn::Add(tile_of_lane, tile_of_lane);
    const Vector high_of_lane = hn::Add(low_of_lane, hn::Set(d, 1));

    for (int tile = 0; tile < count; tile += lanes / 8) {
        const Vector planes = hn::LoadDup128(d, reinterpret_cast<const u8*>(&bitplanes[tile]));
        Vector column_bit = hn::LoadDup128(d, bits.data());
        Vector entry = hn::Zero(d);
        if constexpr (cgb_mode) {
            const Vector attributes =
                hn::TableLookupBytes(hn::LoadDup128(d, &tile_attributes[tile]), tile_of_lane);
            column_bit = hn::IfThenElse(hn::TestBit(attributes, hn::Set(d, attribute::flip_x)),
                                        hn::LoadDup128(d, flipped.data()), column_bit);
            entry = hn::Or(hn::ShiftLeft<2>(hn::And(attributes, hn::Set(d, attribute::palette))),
                           hn::And(attributes, hn::Set(d, attribute::priority)));
        }
        const auto low = hn::TestBit(hn::TableLookupBytes(planes, low_of_lane), column_bit);
        const auto high = hn::TestBit(hn::TableLookupBytes(planes, high_of_lane), column_bit);
        entry = hn::Or(
            entry, hn::Or(hn::IfThenElseZero(low, hn::Set(d, 1)), hn::IfThenElseZero(high, hn::Set(d, 2))));
        hn::StoreU(entry, d, pixels + static_cast<std::ptrdiff_t>(tile) * 8);
    }
}

// One shuffle looks up 16 entries, so a table of `parts` times 16 takes that many.
template <int parts>
HWY_INLINE Vector look_up(const u8* table, Vector entry) {
    const Bytes d;
    if constexpr (parts == 1) {
        return hn::TableLookupBytes(hn::LoadDup128(d, table), entry);
    } else {
        constexpr int half = parts / 2 * 16;
        return hn::IfThenElse(hn::TestBit(entry, hn::Set(d, half)), look_up<parts / 2>(table + half, entry),
                              look_up<parts / 2>(table, entry));
    }
}

// Picks background or object for each pixel, and turns that into its colour. `count` is rounded up.
template <bool cgb_mode, bool with_objects>
HWY_INLINE void mix(const Scene& scene, const u8* background, const u8* objects, int count, Pixel* output) {
    const Bytes d;
    constexpr int parts = !cgb_mode ? 1 : with_objects ? 4 : 2;
    const Vector priority = hn::Set(d, scene.registers.has(lcdc::background) ? attribute::priority : 0);
    for (int x = 0; x < count; x += lanes) {
        Vector entry = hn::LoadU(d, background + x);
        if constexpr (with_objects) {
            const Vector object = hn::LoadU(d, objects + x);
            const auto see_through = hn::Eq(hn::And(entry, hn::Set(d, 3)), hn::Zero(d));
            const auto in_front = hn::Eq(hn::And(hn::Or(entry, object), priority), hn::Zero(d));
            entry = hn::IfThenElse(hn::AndNot(hn::Eq(object, hn::Zero(d)), hn::Or(see_through, in_front)),
                                   object, entry);
        }
        entry = hn::And(entry, hn::Set(d, 0x3F));
        hn::StoreInterleaved2(look_up<parts>(scene.palettes.low_bytes(), entry),
                              look_up<parts>(scene.palettes.high_bytes(), entry), d,
                              reinterpret_cast<u8*>(&output[x]));
    }
}

#endif

template <bool cgb_mode>
HWY_NOINLINE void make_strip(const Scene& scene, unsigned map_row, TileStrip& strip) {
    if constexpr (cgb_mode) {
        std::memcpy(strip.attributes.data(), &scene.vram[map_row + vram_bank_size], map_width);
        std::memcpy(&strip.attributes[map_width], &scene.vram[map_row + vram_bank_size], map_width);
    }
    for (int column = 0; column < map_width; column += 8) {
        turn_eight_tiles<cgb_mode>(scene, map_row + column, column, strip);
    }
}

// Draws `count` tiles of row `y` of a map, from `column` on.
template <bool cgb_mode>
HWY_INLINE void paint_tiles(const Scene& scene, u8 map_bit, u8 y, int column, int count, TileStrip& strip,
                            u8* pixels) {
    const unsigned map_row = scene.registers.map_row_offset(map_bit, y);
    const unsigned source = map_row | (scene.registers.lcdc & lcdc::unsigned_tiles);
    if (strip.source != source) {
        strip.source = source;
        make_strip<cgb_mode>(scene, map_row, strip);
    }
    expand<cgb_mode>(&strip.bitplanes[y % 8][column], &strip.attributes[column], count, pixels);
}

// The scratch arrays are left uninitialised: bytes that are never written only reach the margins.
// NOLINTBEGIN(cppcoreguidelines-pro-type-member-init)
template <bool cgb_mode>
HWY_INLINE void paint(const PlainLine& line, TileStrips& strips, Scanline& output) {
    const Scene& scene = line.scene;
    const DrawingRegisters& registers = scene.registers;
    Layer background;
    if (!cgb_mode && !registers.has(lcdc::background)) {
        background.clear();
    } else {
        const int window_x = line.window_shown ? registers.wx - 7 : screen_width;
        if (window_x > 0) {
            paint_tiles<cgb_mode>(scene, lcdc::background_map, line.number + registers.scy, registers.scx / 8,
                                  line_layers::tiles_per_line, strips.background,
                                  background.at(-(registers.scx % 8)));
        }
        if (window_x < screen_width) {
            paint_tiles<cgb_mode>(scene, lcdc::window_map, line.window_row, 0,
                                  (screen_width - window_x + 7) / 8, strips.window, background.at(window_x));
        }
    }

    if (line.objects.count == 0 || !registers.has(lcdc::objects)) {
        mix<cgb_mode, false>(scene, background.at(0), nullptr, screen_width, output.data());
    } else {
        Layer objects;
        objects.clear();
        line_layers::paint_objects(line, objects);
        mix<cgb_mode, true>(scene, background.at(0), objects.at(0), screen_width, output.data());
    }
}

template <bool cgb_mode, bool with_objects>
HWY_INLINE void mix_exactly(const Scene& scene, const u8* background, const u8* objects,
                            std::span<Pixel> output) {
    constexpr int block = 32;
    const int count = static_cast<int>(output.size());
    if (count < block) {
        std::array<Pixel, block> mixed;
        mix<cgb_mode, with_objects>(scene, background, objects, block, mixed.data());
        constexpr int piece = 8;
        if (count < piece) {
            std::copy_n(mixed.begin(), count, output.begin());
            return;
        }
        for (int next = 0; next < count; next += piece) {
            const int x = std::min(next, count - piece);
            std::memcpy(&output[x], &mixed[x], piece * sizeof(Pixel));
        }
        return;
    }
    // The last block overlaps the one before it.
    for (int next = 0; next < count; next += block) {
        const int x = std::min(next, count - block);
        mix<cgb_mode, with_objects>(scene, background + x, with_objects ? objects + x : nullptr, block,
                                    &output[x]);
    }
}

void paint_span(const Scene& scene, const u8* background, const u8* objects, std::span<Pixel> output) {
    if (scene.registers.cgb_mode) {
        objects != nullptr ? mix_exactly<true, true>(scene, background, objects, output)
                           : mix_exactly<true, false>(scene, background, objects, output);
    } else {
        objects != nullptr ? mix_exactly<false, true>(scene, background, objects, output)
                           : mix_exactly<false, false>(scene, background, objects, output);
    }
}
// NOLINTEND(cppcoreguidelines-pro-type-member-init)

void paint_line(const PlainLine& line, TileStrips& strips, Scanline& output) {
    if (line.scene.registers.cgb_mode) {
        paint<true>(line, strips, output);
    } else {
        paint<false>(line, strips, output);
    }
}

}  // namespace dotwire::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace dotwire {

// Highway's own dispatch lives in its shared library, which calibrates a timer for 10 ms as it
// loads. Asking the compiler's run time instead leaves only Highway's headers in use.
std::vector<Painter> painters() {
    std::vector<Painter> usable;
#if HWY_TARGETS & HWY_AVX2
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma")) {
        usable.push_back({N_AVX2::paint_line, N_AVX2::paint_span});
    }
#endif
#if HWY_TARGETS & HWY_SSSE3
    if (__builtin_cpu_supports("ssse3")) {
        usable.push_back({N_SSSE3::paint_line, N_SSSE3::paint_span});
    }
#endif
    usable.push_back({HWY_STATIC_DISPATCH(paint_line), HWY_STATIC_DISPATCH(paint_span)});
    return usable;
}

}  // namespace dotwire
#endif
