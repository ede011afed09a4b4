#include <QComboBox>

#include "ui/debugger/views/canvas.h"
#include "ui/debugger/views/views.h"

namespace dotwire {
namespace {

using debug::Inspection;
using Colors = std::array<QRgb, 4>;

constexpr int tile_bytes = 16;
constexpr int gap = 8;

// The colours as they are stored, with no correction for the LCD.
QRgb plain_color(Pixel pixel) {
    const auto channel = [&](int shift) { return (pixel >> shift & 31) * 255 / 31; };
    const int grey = 255 - (pixel & 3) * 85;
    return (pixel & shade_flag) != 0 ? qRgb(grey, grey, grey) : qRgb(channel(0), channel(5), channel(10));
}

Colors colors_from(const Scene& scene, int entry) {
    Colors colors;
    std::ranges::generate(colors, [&] { return plain_color(scene.palettes.pixel(entry++)); });
    return colors;
}

void draw_row(QImage& image, QPoint place, const Scene& scene, unsigned offset, const Colors& colors,
              bool flip) {
    QRgb* pixels = reinterpret_cast<QRgb*>(image.scanLine(place.y())) + place.x();
    for (unsigned x = 0; x < 8; ++x) {
        const unsigned position = flip ? x : 7 - x;
        pixels[x] = colors[(bit(scene.vram[offset], position) ? 1 : 0) +
                           (bit(scene.vram[offset + 1], position) ? 2 : 0)];
    }
}

QImage blank_image(int width, int height) {
    QImage image(width, height, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    return image;
}

// A picture of video memory, with a line about what is under the mouse. A click opens those bytes.
class PictureView : public View {
public:
    PictureView(DebugLink& link, const QString& legend)
        : View(link), canvas_(add(new Canvas)), caption_(add_caption(legend)) {
        canvas_->hovered = [this, legend](QPoint pixel) {
            const std::optional<Detail> detail = detail_at(link_.latest()->scene, pixel);
            caption_->setText(detail ? detail->text : legend);
        };
        canvas_->clicked = [this](QPoint pixel) {
            if (const std::optional<Detail> detail = detail_at(link_.latest()->scene, pixel)) {
                ask("meminspect " + text_of(detail->location));
            }
        };
    }

    void present(const Inspection& inspection) override { canvas_->set_image(draw(inspection.scene)); }

protected:
    struct Detail {
        QString text;
        debug::Location location;
    };

    virtual QImage draw(const Scene& scene) const = 0;
    virtual std::optional<Detail> detail_at(const Scene& scene, QPoint pixel) const = 0;

private:
    Canvas* canvas_;
    QLabel* caption_;
};

class TileView : public PictureView {
    Q_DECLARE_TR_FUNCTIONS(TileView)

public:
    explicit TileView(DebugLink& link)
        : PictureView(link, tr("The tiles at $8000, $8800 and $9000, with a row for each bank.")),
          palette_(new QComboBox) {
        column_->insertWidget(0, palette_);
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
        const int banks = scene.model.color ? 2 : 1;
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

class TileMapView : public PictureView {
    Q_DECLARE_TR_FUNCTIONS(TileMapView)

public:
    explicit TileMapView(DebugLink& link)
        : PictureView(link, tr("$9800 and $9C00. Red: the viewport. Blue: the window.")) {}

private:
    static constexpr int side = 256;
    static constexpr unsigned first_map = 0x1800;
    static constexpr unsigned map_bytes = 0x400;

    static u8 attributes_at(const Scene& scene, unsigned offset) {
        return scene.registers.cgb_mode ? scene.vram[vram_bank_size + offset] : 0;
    }

    QImage draw(const Scene& scene) const override {
        const DrawingRegisters& registers = scene.registers;
        QImage image = blank_image(2 * side + gap, side);
        for (int cell = 0; cell < 2 * 32 * 32; ++cell) {
            const u8 attributes = attributes_at(scene, first_map + cell);
            const Colors colors = colors_from(scene, (attributes & attribute::palette) * 4);
            const unsigned tile = registers.tile_offset(scene.vram[first_map + cell]);
            for (int y = 0; y < 8; ++y) {
                draw_row(image, {cell / 1024 * (side + gap) + cell % 32 * 8, cell % 1024 / 32 * 8 + y}, scene,
                         tile + tile_row_offset(attributes, y), colors,
                         (attributes & attribute::flip_x) != 0);
            }
        }
        QPainter painter(&image);
        const auto outline = [&](u8 map_bit, QRect area, const QColor& color) {
            const int left = registers.has(map_bit) ? side + gap : 0;
            painter.setClipRect(left, 0, side, side);
            painter.setPen(color);
            for (const QPoint wrap : {QPoint(0, 0), {side, 0}, {0, side}, {side, side}}) {
                painter.drawRect(area.adjusted(0, 0, -1, -1).translated(QPoint(left, 0) - wrap));
            }
        };
        outline(lcdc::background_map, {registers.scx, registers.scy, screen_width, screen_height},
                {255, 30, 30});
        const QRect window(0, 0, screen_width + 7 - registers.wx, screen_height - registers.wy);
        if (registers.has(lcdc::window) && !window.isEmpty()) {
            outline(lcdc::window_map, window, {30, 140, 255});
        }
        return image;
    }

    std::optional<Detail> detail_at(const Scene& scene, QPoint pixel) const override {
        const int x = pixel.x() % (side + gap) / 8;
        if (x >= 32) {
            return std::nullopt;
        }
        const unsigned offset = first_map + pixel.x() / (side + gap) * map_bytes + pixel.y() / 8 * 32 + x;
        return Detail{tr("$%1, column %2, row %3: tile $%4, attributes $%5")
                          .arg(hex(0x8000 + offset, 4), QString::number(x), QString::number(pixel.y() / 8),
                               hex(scene.vram[offset], 2), hex(attributes_at(scene, offset), 2)),
                      debug::Location::banked(0, 0x8000 + offset)};
    }
};

class ObjectView : public PictureView {
    Q_DECLARE_TR_FUNCTIONS(ObjectView)

public:
    explicit ObjectView(DebugLink& link)
        : PictureView(link, tr("Objects that are off the screen have a darker ground.")),
          table_(new TextGrid) {
        column_->insertWidget(1, table_, 1);
    }

    void present(const Inspection& inspection) override {
        PictureView::present(inspection);
        table_->set_rows(object_count, 64, [scene = inspection.scene](int object) {
            return TextGrid::Row{
                {{0, describe(scene, object), on_screen(scene, object) ? Ink::Plain : Ink::Faint}}};
        });
    }

private:
    static constexpr int per_row = 20;
    static constexpr int cell_width = 11;
    static constexpr int cell_height = 19;

    static int height_of(const Scene& scene) { return scene.registers.has(lcdc::tall_objects) ? 16 : 8; }

    static bool on_screen(const Scene& scene, int object) {
        const QRect area(scene.oam[object * 4 + 1] - 8, scene.oam[object * 4] - 16, 8, height_of(scene));
        return area.intersects({0, 0, screen_width, screen_height});
    }

    static QString describe(const Scene& scene, int object) {
        const u8* entry = &scene.oam[object * 4];
        const bool color = scene.registers.cgb_mode;
        QString text = tr("%1: X %2, Y %3, tile $%4, palette %5")
                           .arg(object, 2)
                           .arg(entry[1], 3)
                           .arg(entry[0], 3)
                           .arg(hex(entry[2], 2))
                           .arg(color ? entry[3] & attribute::palette : entry[3] >> 4 & 1);
        for (const auto& [mask, word] : {std::pair<u8, QString>{color ? attribute::bank : 0, tr("bank 1")},
                                         {attribute::flip_x, tr("X flip")},
                                         {attribute::flip_y, tr("Y flip")},
                                         {attribute::priority, tr("behind")}}) {
            text += (entry[3] & mask) != 0 ? ", " + word : "";
        }
        return text;
    }

    QImage draw(const Scene& scene) const override {
        QImage image = blank_image(per_row * cell_width, object_count / per_row * cell_height);
        for (int object = 0; object < object_count; ++object) {
            const u8 attributes = scene.oam[object * 4 + 3];
            Colors colors = colors_from(scene, scene.object_palette_entry(attributes));
            colors[0] = on_screen(scene, object) ? 0xFF9DB8C8 : 0xFF56626A;
            for (int y = 0; y < height_of(scene); ++y) {
                draw_row(image, {object % per_row * cell_width + 1, object / per_row * cell_height + 1 + y},
                         scene, scene.object_row_offset(scene.oam[object * 4 + 2], attributes, y), colors,
                         (attributes & attribute::flip_x) != 0);
            }
        }
        return image;
    }

    std::optional<Detail> detail_at(const Scene& scene, QPoint pixel) const override {
        const int object = pixel.y() / cell_height * per_row + pixel.x() / cell_width;
        return Detail{describe(scene, object).simplified(), {static_cast<u16>(0xFE00 + object * 4)}};
    }

    TextGrid* table_;
};

// Each colour with its value as it is stored: a shade, or 15 bits.
class PaletteView : public View {
    Q_DECLARE_TR_FUNCTIONS(PaletteView)

public:
    explicit PaletteView(DebugLink& link) : View(link) { setMinimumHeight(9 * fontMetrics().height()); }

    void present(const Inspection& /*inspection*/) override { update(); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        if (link_.latest() == nullptr) {
            return;
        }
        const Scene& scene = link_.latest()->scene;
        const bool color = scene.registers.cgb_mode;
        const QSize cell(width() / 10, std::min(height() / 8, 36));
        QPainter painter(this);
        painter.setFont(fixed_font());
        for (int index = 0; index < (color ? 16 : 3); ++index) {
            const bool objects = index >= (color ? 8 : 1);
            const int number = index - (objects ? (color ? 8 : 1) : 0);
            QRect box(QPoint(objects ? 5 * cell.width() : 0, number * cell.height()), cell - QSize(2, 2));
            painter.setPen(palette().windowText().color());
            painter.drawText(box, Qt::AlignCenter, (objects ? tr("OBJ %1") : tr("BG %1")).arg(number));
            for (int entry = 0; entry < 4; ++entry) {
                const Pixel pixel = scene.palettes.pixel((objects ? Palettes::first_object_entry(color) : 0) +
                                                         number * 4 + entry);
                box.translate(cell.width(), 0);
                painter.fillRect(box, plain_color(pixel));
                painter.setPen(qGray(plain_color(pixel)) < 128 ? Qt::white : Qt::black);
                painter.drawText(box, Qt::AlignCenter,
                                 (pixel & shade_flag) != 0 ? hex(pixel & 3, 1) : hex(pixel, 4));
            }
        }
    }
};

}  // namespace

View* make_tile_view(DebugLink& link) {
    return new TileView(link);
}

View* make_tile_map_view(DebugLink& link) {
    return new TileMapView(link);
}

View* make_object_view(DebugLink& link) {
    return new ObjectView(link);
}

View* make_palette_view(DebugLink& link) {
    return new PaletteView(link);
}

}  // namespace dotwire
