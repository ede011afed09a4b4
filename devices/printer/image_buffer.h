#pragma once

#include <span>

#include "devices/printer/paper.h"

namespace dotwire {

// The printer's RAM: tiles as the PPU has them, 20 to a row.
class ImageBuffer {
public:
    static constexpr u16 capacity = 0x2000;
    // What one packet may bring: two rows of tiles.
    static constexpr std::size_t band_size = 0x280;

    // Returns false, and keeps nothing of it, if the data is more than a band, doesn't fit, or ends in
    // the middle of a run.
    bool append(std::span<const u8> data, bool compressed);
    void clear() { size_ = 0; }

    bool empty() const { return size_ == 0; }
    // In pixels. Only whole rows of tiles count.
    int rows() const { return size_ / tile_row_size * 8; }
    // `palette` is laid out as BGP is.
    Paper::Row row(int y, u8 palette) const;

    void visit(auto& field) {
        field("tiles", tiles_);
        field("size", size_, capacity);
    }

private:
    static constexpr int tile_size = 16;
    static constexpr int tile_row_size = screen_width / 8 * tile_size;

    std::array<u8, capacity> tiles_{};
    u16 size_ = 0;
};

}  // namespace dotwire
