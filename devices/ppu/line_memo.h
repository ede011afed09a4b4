#pragma once

#include <algorithm>

#include "devices/picture.h"
#include "devices/ppu/scene.h"

namespace dotwire {

// Knows which plain lines would come out as they did in the last frame. Registers are compared, since
// a raster effect changes them on every line; changes to memory are stamped as they come.
class LineMemo {
public:
    void note_vram_change(unsigned offset) {
        offset %= vram_bank_size;
        (offset < first_map ? tile_blocks_[offset / tile_block_size]
                            : map_rows_[(offset - first_map) / map_width]) = ++clock_;
    }

    void note_color_change() { colors_ = ++clock_; }

    // For an object that appears at this Y, leaves it or changes.
    void note_object_change(u8 y) {
        for (int line = std::max(y - 16, 0); line < std::min<int>(y, screen_height); ++line) {
            forget(line);
        }
    }

    void forget(int line) { lines_[line].drawn_at = 0; }
    void forget_all() { note_color_change(); }

    // Lines that are drawn one after another with no write in between. What they share is worked out once.
    class Run {
    public:
        Run(LineMemo& memo, const Scene& scene, bool window_shown)
            : memo_(memo),
              background_rows_(memo.map_rows(scene.registers, lcdc::background_map)),
              window_rows_(window_shown ? memo.map_rows(scene.registers, lcdc::window_map) : nullptr),
              registers_(pack(scene, window_shown)),
              changed_at_(std::max({memo.colors_, memo.tile_blocks_[1],
                                    memo.tile_blocks_[scene.registers.has(lcdc::unsigned_tiles) ? 0 : 2]})),
              objects_changed_at_(memo.tile_blocks_[0]),
              scy_(scene.registers.scy) {}

        bool repeats(int line, u8 window_row) const {
            const Line& last = memo_.lines_[line];
            const u64 drawn_at = last.drawn_at;
            return last.registers == registers_with(window_row) && drawn_at >= changed_at_ &&
                   drawn_at >= background_rows_[static_cast<u8>(line + scy_) / 8] &&
                   (drawn_at >= objects_changed_at_ || !last.had_objects) &&
                   (window_rows_ == nullptr || drawn_at >= window_rows_[window_row / 8]);
        }

        void remember(int line, u8 window_row, bool has_objects) const {
            memo_.lines_[line] = {registers_with(window_row), memo_.clock_, has_objects};
        }

    private:
        u64 registers_with(u8 window_row) const {
            return registers_ | (window_rows_ != nullptr ? window_row : 0);
        }

        LineMemo& memo_;
        const u64* background_rows_;
        // Null if the window is hidden.
        const u64* window_rows_;
        u64 registers_;
        u64 changed_at_;
        u64 objects_changed_at_;
        u8 scy_;
    };

private:
    static constexpr unsigned tile_block_size = 0x800;
    static constexpr unsigned first_map = 3 * tile_block_size;

    struct Line {
        u64 registers = 0;
        u64 drawn_at = 0;
        bool had_objects = false;
    };

    const u64* map_rows(const DrawingRegisters& registers, u8 map_bit) const {
        return &map_rows_[(registers.map_row_offset(map_bit, 0) - first_map) / map_width];
    }

    // The lowest byte is left for the window's row.
    static u64 pack(const Scene& scene, bool window_shown) {
        const DrawingRegisters& registers = scene.registers;
        const u64 wx = window_shown ? registers.wx : 0xFF;
        const u64 shades =
            scene.palettes.shades(0) | scene.palettes.shades(1) << 8 | scene.palettes.shades(2) << 16;
        return (wx | registers.lcdc << 8 | registers.scy << 16 | u64{registers.scx} << 24 | shades << 32)
               << 8;
    }

    u64 clock_ = 1;
    u64 colors_ = 1;
    std::array<u64, 3> tile_blocks_{};
    std::array<u64, 64> map_rows_{};
    std::array<Line, screen_height> lines_{};
};

}  // namespace dotwire
