#include "ui/video/look.h"

#include <QColor>

#include "ui/settings/settings.h"

namespace dotwire {
namespace {

Shades own_shades(const Settings& settings) {
    const QStringList names = settings.get(setting::own_palette).split(' ');
    Shades shades = grey_shades;
    for (std::size_t shade = 0; shade < shades.size(); ++shade) {
        if (const QColor color(names.value(static_cast<qsizetype>(shade))); color.isValid()) {
            shades[shade] = color.rgb();
        }
    }
    return shades;
}

Shades chosen_shades(const Settings& settings) {
    switch (static_cast<Palette>(settings.get(setting::palette))) {
    case Palette::Green: return {0xFF9BBC0F, 0xFF6F9420, 0xFF306230, 0xFF0F380F};
    case Palette::Pocket: return {0xFFC6CBA5, 0xFF8E946E, 0xFF4F5540, 0xFF1E211A};
    case Palette::Light: return {0xFF6FE3C8, 0xFF3FAF9C, 0xFF1F7368, 0xFF083A38};
    case Palette::Own: return own_shades(settings);
    default: return grey_shades;
    }
}

}  // namespace

Look chosen_look(const Settings& settings) {
    return {.scaling = static_cast<Scaling>(settings.get(setting::scaling)),
            .filter = static_cast<Filter>(settings.get(setting::filter)),
            .shades = chosen_shades(settings),
            .color_correction = settings.get(setting::color_correction),
            .frame_blending = settings.get(setting::frame_blending)};
}

void choose_own_shades(Settings& settings, const Shades& shades) {
    QStringList names;
    for (const QRgb shade : shades) {
        names.append(QColor(shade).name());
    }
    settings.set(setting::own_palette, names.join(' '));
    settings.set(setting::palette, static_cast<int>(Palette::Own));
}

}  // namespace dotwire
