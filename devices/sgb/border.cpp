#include "devices/sgb/border.h"

#include "devices/sgb/commands.h"

namespace dotwire::sgb {
namespace {

constexpr int tile_size = 8;
constexpr int map_width = 32;
constexpr std::size_t bytes_per_tile = 32;
constexpr std::size_t colors_per_palette = 16;

Pixel pixel_of(const Border& border, int x, int y) {
    const u16 entry = word_at(border.map, 2 * (y / tile_size * map_width + x / tile_size));
    const std::size_t tile = (entry & 0x3FF) * bytes_per_tile;
    if (tile >= border.tiles.size()) {
        return clear_pixel;
    }
    const int column = bit(entry, 14) ? x % tile_size : tile_size - 1 - x % tile_size;
    const int row = bit(entry, 15) ? tile_size - 1 - y % tile_size : y % tile_size;
    // Two Game Boy tiles: one for the lower two planes, and one for the upper.
    unsigned color = 0;
    for (unsigned plane = 0; plane < 4; ++plane) {
        const u8 bits = border.tiles[tile + plane / 2 * (bytes_per_tile / 2) + 2 * row + plane % 2];
        color |= (bits >> column & 1U) << plane;
    }
    const std::size_t palette = entry >> 10 & 3;
    return color == 0 ? clear_pixel : color_at(border.palettes, 2 * (palette * colors_per_palette + color));
}

}  // namespace

SharedBorder draw_border(const Border& border) {
    const auto picture = std::make_shared<BorderPicture>();
    bool all_clear = true;
    for (int y = 0; y < border_height; ++y) {
        for (int x = 0; x < border_width; ++x) {
            (*picture)[y][x] = pixel_of(border, x, y);
            all_clear &= (*picture)[y][x] == clear_pixel;
        }
    }
    return all_clear ? nullptr : picture;
}

}  // namespace dotwire::sgb
