#include "ui/debugger/views/video/drawing.h"
#include "ui/debugger/views/video/picture_view.h"

namespace dotwire {
namespace {

using debug::Inspection;

class ObjectView : public PictureView {
    Q_DECLARE_TR_FUNCTIONS(ObjectView)

public:
    explicit ObjectView(DebugLink& link)
        : PictureView(link, tr("Objects that are off the screen have a darker background.")),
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

}  // namespace

View* make_object_view(DebugLink& link) {
    return new ObjectView(link);
}

}  // namespace dotwire
