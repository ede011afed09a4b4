#include "ui/debugger/views/canvas.h"
#include "ui/debugger/views/video/drawing.h"
#include "ui/debugger/views/views.h"

namespace dotwire {
namespace {

using debug::Inspection;

// The palettes and the palette of each cell, beside the last packets.
class SuperGameBoyView : public View {
    Q_DECLARE_TR_FUNCTIONS(SuperGameBoyView)

public:
    explicit SuperGameBoyView(DebugLink& link) : View(link) {
        auto* row = new QHBoxLayout;
        row->addWidget(canvas_, 1);
        row->addWidget(packets_, 3);
        column_->addLayout(row, 1);
        caption_ = add_caption(legend_);
        canvas_->hovered = [this](QPoint pixel) {
            caption_->setText(detail_at({pixel.x() / cell, pixel.y() / cell}));
        };
    }

    void present(const Inspection& inspection) override {
        canvas_->set_image(inspection.sgb_coloring ? draw(*inspection.sgb_coloring) : QImage());
        packets_->set_placeholder(inspection.sgb_coloring ? tr("No packet has come.")
                                                          : tr("This console is not a Super Game Boy."));
        packets_->set_log(inspection.sgb_packets);
    }

private:
    // In pixels of the image. Each palette is a row of cells, below those of the screen.
    static constexpr int cell = 8;
    static constexpr int first_palette_row = sgb::rows + 1;
    static constexpr int cells_per_color = sgb::columns / 4;

    // A cell has a stripe for each shade.
    static QImage draw(const sgb::Coloring& coloring) {
        QImage image = blank_image(sgb::columns * cell, (first_palette_row + 4) * cell);
        QPainter painter(&image);
        for (int shade = 0; shade < 4; ++shade) {
            for (int index = 0; index < std::ssize(coloring.attributes); ++index) {
                painter.fillRect(index % sgb::columns * cell, index / sgb::columns * cell + shade * cell / 4,
                                 cell - 1, cell / 4,
                                 plain_color(coloring.palettes[coloring.attributes[index]][shade]));
            }
            for (int number = 0; number < 4; ++number) {
                painter.fillRect(shade * cells_per_color * cell, (first_palette_row + number) * cell,
                                 cells_per_color * cell - 1, cell - 1,
                                 plain_color(coloring.palettes[number][shade]));
            }
        }
        return image;
    }

    QString detail_at(QPoint place) const {
        const std::optional<sgb::Coloring>& coloring = link_.latest()->sgb_coloring;
        if (!coloring || place.y() == sgb::rows) {
            return legend_;
        }
        if (place.y() < sgb::rows) {
            return tr("Cell %1, %2: palette %3")
                .arg(place.x())
                .arg(place.y())
                .arg(coloring->attributes[place.y() * sgb::columns + place.x()]);
        }
        const int number = place.y() - first_palette_row;
        const int shade = place.x() / cells_per_color;
        return tr("Palette %1, colour %2: $%3")
            .arg(number)
            .arg(shade)
            .arg(hex(coloring->palettes[number][shade], 4));
    }

    const QString legend_ = tr("The screen’s cells, the four palettes, and each packet with its frame");
    Canvas* canvas_ = new Canvas;
    TextGrid* packets_ = new TextGrid;
    QLabel* caption_;
};

}  // namespace

View* make_super_game_boy_view(DebugLink& link) {
    return new SuperGameBoyView(link);
}

}  // namespace dotwire
