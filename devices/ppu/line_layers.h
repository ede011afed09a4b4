#pragma once

#include <algorithm>
#include <cstring>

#include "devices/ppu/line_painter.h"

// The part of painting that is the same for every vector width: finding tiles,
// and laying objects over each other.
namespace dotwire::line_layers {

inline constexpr int tiles_per_line = 21;

// A byte for each pixel: its entry in the palette table, and the priority bit. The margins take
// what is scrolled off either side.
struct Layer {
    static constexpr int margin = 32;
    alignas(32) std::array<u8, margin + screen_width + 2 * margin> bytes;

    u8* at(int x) { return bytes.data() + margin + x; }

    // In pieces, because GCC makes one memset of this size a `rep stos`, which is slow to start.
    [[gnu::always_inline]] void clear() {
        constexpr int piece = 32;
#pragma GCC unroll 8
        for (int x = 0; x < screen_width; x += piece) {
            std::memset(at(x), 0, piece);
        }
    }
};

template <bool cgb_mode>
[[gnu::always_inline]] inline const u8* tile_of(const Scene& scene, unsigned cell) {
    const unsigned bank = cgb_mode ? scene.vram[cell + vram_bank_size] & attribute::bank : 0;
    return &scene.vram[scene.registers.tile_offset(scene.vram[cell]) +
                       bank * (vram_bank_size / attribute::bank)];
}

// For each bitplane, its bits as bytes of 0 or 1 in the order of memory: first plain, then flipped.
inline constexpr auto spread_bits = [] {
    std::array<std::array<u8, 8>, 512> table{};
    for (unsigned value = 0; value < 256; ++value) {
        for (unsigned column = 0; column < 8; ++column) {
            table[value][column] = bit(value, 7 - column) ? 1 : 0;
            table[256 + value][column] = bit(value, column) ? 1 : 0;
        }
    }
    return table;
}();

[[gnu::always_inline]] inline u64 spread(u8 bitplane, u8 attributes) {
    u64 bytes = 0;
    std::memcpy(&bytes, &spread_bits[(attributes & attribute::flip_x) * 8U + bitplane], sizeof bytes);
    return bytes;
}

inline constexpr u64 each_byte = 0x0101010101010101;

// A byte for each pixel of a tile's row, as in a layer.
[[gnu::always_inline]] inline u64 tile_entries(u8 low, u8 high, u8 attributes) {
    const u64 base = (attributes & attribute::palette) * 4 | (attributes & attribute::priority);
    return spread(low, attributes) | spread(high, attributes) << 1 | base * each_byte;
}

// Leaves 0 where no object shows.
[[gnu::always_inline]] inline void paint_objects(const PlainLine& line, Layer& layer) {
    const Scene& scene = line.scene;
    for (int i = line.objects.count - 1; i >= 0; --i) {
        const LineObject& object = line.objects.found[i];
        const u8 attributes = scene.oam[object.index * 4 + 3];
        const u8* row =
            &scene.vram[scene.object_row_offset(scene.oam[object.index * 4 + 2], attributes, object.row)];
        const u64 low = spread(row[0], attributes);
        const u64 high = spread(row[1], attributes);
        const u64 opaque = (low | high) * 0xFF;
        const u64 base =
            (scene.object_palette_entry(attributes) | (attributes & attribute::priority)) * each_byte;

        u8* place = layer.at(std::min<int>(object.x - 8, screen_width));
        u64 pixels = 0;
        std::memcpy(&pixels, place, sizeof pixels);
        pixels = (pixels & ~opaque) | ((base | low | high << 1) & opaque);
        std::memcpy(place, &pixels, sizeof pixels);
    }
}

}  // namespace dotwire::line_layers
