#pragma once

#include <array>
#include <span>

#include "devices/ppu/palettes.h"
#include "devices/ppu/registers.h"

namespace dotwire {

inline constexpr unsigned vram_bank_size = 0x2000;
inline constexpr int object_count = 40;

using ObjectMemory = std::array<u8, object_count * 4>;

// From a background tile in bank 0 to its row `y` in the bank that the attributes choose.
constexpr unsigned tile_row_offset(u8 attributes, unsigned y) {
    const unsigned row = ((attributes & attribute::flip_y) != 0 ? ~y : y) % 8;
    return ((attributes & attribute::bank) != 0 ? vram_bank_size : 0) + row * 2;
}

// Everything that a line is drawn from.
struct Scene {
    explicit Scene(const ModelTraits& traits) : model(traits), palettes(traits) {}

    const ModelTraits& model;
    DrawingRegisters registers;
    Palettes palettes;
    ObjectMemory oam{};
    alignas(64) std::array<u8, 2 * vram_bank_size> vram{};

    // Where the row of an object's tile is. `row` counts down from the object's top.
    unsigned object_row_offset(u8 tile, u8 attributes, unsigned row) const {
        const bool tall = registers.has(lcdc::tall_objects);
        const unsigned flipped = ((attributes & attribute::flip_y) != 0 ? ~row : row) & (tall ? 15 : 7);
        const unsigned bank = registers.cgb_mode && (attributes & attribute::bank) != 0 ? vram_bank_size : 0;
        return bank + (tall ? tile & 0xFE : tile) * 16 + flipped * 2;
    }

    // The first entry of an object's palette in the table of pixels.
    u8 object_palette_entry(u8 attributes) const {
        const int dmg_palette = (attributes & attribute::dmg_palette) != 0 ? 1 : 0;
        const int palette = registers.cgb_mode ? attributes & attribute::palette : dmg_palette;
        return Palettes::first_object_entry(registers.cgb_mode) + palette * 4;
    }

    void visit(auto& field) {
        std::span<u8> fitted_vram{vram.data(), model.video_ram_banks * vram_bank_size};
        field("registers", registers);
        field("palettes", palettes);
        field("oam", oam);
        field("vram", fitted_vram);
    }
};

}  // namespace dotwire
