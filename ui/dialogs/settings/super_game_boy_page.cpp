#include <QComboBox>
#include <QImage>
#include <QPixmap>

#include "devices/sgb/built_in_palettes.h"
#include "ui/dialogs/settings/form.h"
#include "ui/dialogs/settings/pages.h"
#include "ui/video/colors.h"

namespace dotwire {
namespace {

void add_built_in_palettes(QComboBox& box) {
    box.setIconSize({64, 16});
    for (std::size_t index = 0; index < sgb::built_in_palette_count; ++index) {
        const sgb::Palette& palette = sgb::built_in_palette(index);
        QImage swatch(static_cast<int>(palette.size()), 1, QImage::Format_RGB32);
        for (int shade = 0; shade < swatch.width(); ++shade) {
            swatch.setPixel(shade, 0, cgb_color(palette[shade], 0));
        }
        box.addItem(QPixmap::fromImage(swatch.scaled(box.iconSize())),
                    QString(setting::sgb_palette.names.at(1 + index)).toUpper());
    }
}

}  // namespace

QWidget* make_super_game_boy_page(Settings& settings) {
    auto* form = new Form(settings);
    form->add_choice(
        Pages::tr("&Border"),
        {Pages::tr("Hidden"), Pages::tr("The game’s own"), Pages::tr("The game’s own, or else Dotwire’s")},
        setting::border);
    form->add_flag({}, Pages::tr("Game Boy &Color games show their border too"), setting::border_on_color);
    form->add_choice(Pages::tr("Super Game Boy &palette"), {Pages::tr("The game’s own colours")},
                     setting::sgb_palette);
    auto* palettes = form->findChild<QComboBox*>(setting::sgb_palette.key);
    add_built_in_palettes(*palettes);
    palettes->setCurrentIndex(settings.get(setting::sgb_palette));
    form->add_remark(
        Pages::tr("A monochrome game that was made for the Super Game Boy starts on one. "
                  "For any other game, choose it under Game › Model."));
    return form;
}

}  // namespace dotwire
