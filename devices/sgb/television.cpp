#include "devices/sgb/television.h"

namespace dotwire::sgb {
namespace {

using Cell = std::array<Pixel, cell_size>;

// A palette as terms that are picked by a shade's bits and added up by XOR. Unlike a look-up, that is done
// for a whole cell at once by any vector unit.
class CellPainter {
public:
    CellPainter() = default;
    explicit CellPainter(const Palette& colors) {
        always_.fill(colors[0]);
        if_low_.fill(colors[0] ^ colors[1]);
        if_high_.fill(colors[0] ^ colors[2]);
        if_both_.fill(colors[0] ^ colors[1] ^ colors[2] ^ colors[3]);
    }

    void paint(const Pixel* __restrict shades, Pixel* __restrict out) const {
#pragma GCC unroll 1
        for (int x = 0; x < cell_size; ++x) {
            const auto low = static_cast<Pixel>(-(shades[x] & 1));
            const auto high = static_cast<Pixel>(-(shades[x] >> 1 & 1));
            out[x] = always_[x] ^ (high & if_high_[x]) ^ (low & (if_low_[x] ^ (high & if_both_[x])));
        }
    }

private:
    alignas(sizeof(Cell)) Cell always_{};
    Cell if_low_{};
    Cell if_high_{};
    Cell if_both_{};
};

std::array<CellPainter, 4> painters_for(const Coloring& coloring) {
    std::array<CellPainter, 4> painters;
    for (std::size_t index = 0; coloring.mask != Mask::Black && index < painters.size(); ++index) {
        Palette colors = coloring.palettes[index];
        if (coloring.mask == Mask::Backdrop) {
            colors.fill(coloring.palettes[0][0]);
        }
        painters[index] = CellPainter(colors);
    }
    return painters;
}

}  // namespace

Coloring Television::coloring() const {
    Coloring coloring = memory_.coloring;
    if (chosen_palette_) {
        coloring.palettes.fill(built_in_palette(*chosen_palette_));
    }
    return coloring;
}

const Picture& Television::picture() {
    FrameBuffer::LineSet changed = frames_.take_changed_lines();
    if (const Coloring now = coloring(); now != coloring_) {
        coloring_ = now;
        changed.fill(true);
    }
    const std::array<CellPainter, 4> painters = painters_for(coloring_);
    for (int y = 0; y < screen_height; ++y) {
        if (!changed[y]) {
            continue;
        }
        const u8* palettes = &coloring_.attributes[y / cell_size * columns];
        const Scanline& shades = frames_.shown()[y];
        for (int column = 0; column < columns; ++column) {
            painters[palettes[column]].paint(&shades[column * cell_size], &picture_[y][column * cell_size]);
        }
    }
    return picture_;
}

Framing Television::framing() {
    if (border_ != memory_.border) {
        border_ = memory_.border;
        border_picture_ = draw_border(border_);
    }
    return {border_picture_, coloring().palettes[0][0], true};
}

}  // namespace dotwire::sgb
