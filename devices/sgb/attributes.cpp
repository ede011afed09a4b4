#include "devices/sgb/attributes.h"

#include <algorithm>

#include "devices/sgb/commands.h"

namespace dotwire::sgb {
namespace {

constexpr u8 coordinate_mask = 0x1F;

// Field 0 is the lowest two bits.
constexpr u8 palette_in(u8 byte, unsigned field) {
    return byte >> (2 * field) & 3;
}

constexpr u8 packed_cell(std::span<const u8> bytes, std::size_t index) {
    return palette_in(bytes[index / 4], 3 - index % 4);
}

void for_each_cell(Attributes& attributes, auto change) {
    for (int y = 0; y < rows; ++y) {
        for (int x = 0; x < columns; ++x) {
            change(x, y, attributes[y * columns + x]);
        }
    }
}

void set_block(Attributes& attributes, std::span<const u8> block) {
    // In the order of their bits and fields.
    enum Part : u8 { Inside, Edge, Outside };
    const u8 parts = block[0] & 7;
    // Where only one side changes, the edge goes with it.
    const Part edge = parts == 1 << Inside ? Inside : parts == 1 << Outside ? Outside : Edge;
    const int left = block[2] & coordinate_mask;
    const int top = block[3] & coordinate_mask;
    const int right = block[4] & coordinate_mask;
    const int bottom = block[5] & coordinate_mask;
    for_each_cell(attributes, [&](int x, int y, u8& palette) {
        const int depth = std::min({x - left, right - x, y - top, bottom - y});
        const Part part = depth > 0 ? Inside : depth == 0 ? edge : Outside;
        if (bit(parts, part)) {
            palette = palette_in(block[1], part);
        }
    });
}

}  // namespace

void set_blocks(Attributes& attributes, std::span<const u8> data) {
    constexpr std::size_t block_size = 6;
    const std::size_t count = std::min<std::size_t>(data[0], (data.size() - 1) / block_size);
    for (std::size_t index = 0; index < count; ++index) {
        set_block(attributes, data.subspan(1 + index * block_size, block_size));
    }
}

void set_lines(Attributes& attributes, std::span<const u8> data) {
    for (const u8 line : data.subspan(1, std::min<std::size_t>(data[0], data.size() - 1))) {
        for_each_cell(attributes, [line](int x, int y, u8& palette) {
            if ((bit(line, 7) ? y : x) == (line & coordinate_mask)) {
                palette = line >> 5 & 3;
            }
        });
    }
}

void set_division(Attributes& attributes, std::span<const u8> data) {
    enum Side : u8 { After, Before, OnLine };
    for_each_cell(attributes, [data](int x, int y, u8& palette) {
        const int distance = (bit(data[0], 6) ? y : x) - (data[1] & coordinate_mask);
        palette = palette_in(data[0], distance > 0 ? After : distance < 0 ? Before : OnLine);
    });
}

void set_cells(Attributes& attributes, std::span<const u8> data) {
    const int x = data[0];
    const int y = data[1];
    if (x >= columns || y >= rows) {
        return;
    }
    const bool downwards = bit(data[4], 0);
    const std::span<const u8> cells = data.subspan(5);
    const std::size_t first = downwards ? x * rows + y : y * columns + x;
    const std::size_t count =
        std::min({std::size_t{word_at(data, 2)}, 4 * cells.size(), attributes.size() - first});
    for (std::size_t index = 0; index < count; ++index) {
        const std::size_t place = first + index;
        attributes[downwards ? place % rows * columns + place / rows : place] = packed_cell(cells, index);
    }
}

void load_file(Attributes& attributes, std::span<const u8> file) {
    for (std::size_t index = 0; index < attributes.size(); ++index) {
        attributes[index] = packed_cell(file, index);
    }
}

}  // namespace dotwire::sgb
