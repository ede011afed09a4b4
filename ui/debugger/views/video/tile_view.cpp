#include <QComboBox>
#include "ui/debugger/views/video/drawing.h"
#include "ui/debugger/views/video/picture_view.h"

namespace dotwire {
namespace {

constexpr int tile_bytes = 16;

class TileView : public PictureView {
    Q_DECLARE_TR_FUNCTIONS(TileView)

public:
    explicit TileView(DebugLink& link)
        : PictureView(link, tr("The tiles at $8000, $8800 and $9000, with a row for each bank.")),
          palette_(new QComboBox) {
        column_->insertWidget(0, palette_);
        palette_->setAccessibleName(tr("Palette"));
        palette_->addItem(tr("Shades of grey"));
        for (int index = 0; index < 16; ++index) {
            palette_->addItem(
                (index < 8 ? tr("Background palette %1") : tr("Object palette %1")).arg(index % 8));
        }
    }

private:
    static constexpr int block_width = 128 + gap;
    static constexpr int block_height = 64 + gap;

    QImage draw(const Scene& scene) const override {
        const int banks = scene.model.video_ram_banks;
        const int chosen = palette_->currentIndex() - 1;
        const int first_entry = chosen < 8 ? 0 : Palettes::first_object_entry(scene.registers.cgb_mode);
        const Colors colors = chosen < 0 ? Colors{0xFFFFFFFF, 0xFFAAAAAA, 0xFF555555, 0xFF000000}
                                         : colors_from(scene, first_entry + chosen % 8 * 4);
        QImage image = blank_image(3 * block_width - gap, banks * block_height - gap);
        for (int bank = 0; bank < banks; ++bank) {
            for (int row = 0; row < 384 * 8; ++row) {
                const int tile = row / 8;
                const QPoint place(tile / 128 * block_width + tile % 16 * 8,
                                   bank * block_height + tile % 128 / 16 * 8 + row % 8);
                draw_row(image, place, scene, bank * vram_bank_size + row * 2, colors, false);
            }
        }
        return image;
    }

    std::optional<Detail> detail_at(const Scene& /*scene*/, QPoint pixel) const override {
        const QPoint within(pixel.x() % block_width, pixel.y() % block_height);
        if (within.x() >= 128 || within.y() >= 64) {
            return std::nullopt;
        }
        const int tile = pixel.x() / block_width * 128 + within.y() / 8 * 16 + within.x() / 8;
        const auto location = debug::Location::banked(pixel.y() / block_height, 0x8000 + tile * tile_bytes);
        return Detail{tr("Tile $%1 at %2").arg(hex(tile % 256, 2), text_of(location)), location};
    }

    QComboBox* palette_;
};

}  // namespace

View* make_tile_view(DebugLink& link) {
    return new TileView(link);
}

}  // namespace dotwire
