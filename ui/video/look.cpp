#include "ui/video/look.h"

#include <QColor>

#include "core/machine/boot/compatibility_palettes.h"
#include "ui/settings/settings.h"
#include "ui/video/colors.h"

namespace dotwire {
namespace {

// The background's, then those of the objects that have their own.
using Layers = std::vector<Shades>;

Shades shades_in(const QString& text, Shades shades) {
    const QStringList names = text.split(' ');
    for (std::size_t shade = 0; shade < shades.size(); ++shade) {
        if (const QColor color(names.value(static_cast<qsizetype>(shade))); color.isValid()) {
            shades[shade] = color.rgb();
        }
    }
    return shades;
}

QString text_for(const Shades& shades) {
    QStringList names;
    for (const QRgb shade : shades) {
        names.append(QColor(shade).name());
    }
    return names.join(' ');
}

Layers own_layers(const Settings& settings) {
    Layers layers{shades_in(settings.get(setting::own_palette), grey_shades)};
    for (const TextSetting& objects : setting::own_object_palettes) {
        layers.push_back(shades_in(settings.get(objects), layers.front()));
    }
    return layers;
}

Layers cgb_layers(int choice, int correction) {
    const CompatibilityPalettes& palettes = button_palettes().at(choice);
    Layers layers;
    for (const auto& colors : {palettes.background, palettes.objects0, palettes.objects1}) {
        std::ranges::transform(colors, layers.emplace_back().begin(),
                               [&](Pixel color) { return cgb_color(color, correction); });
    }
    return layers;
}

Layers chosen_layers(const Settings& settings, int correction) {
    const int index = settings.get(setting::palette);
    switch (static_cast<Palette>(index)) {
    case Palette::Grey: return {grey_shades};
    case Palette::Green: return {{0xFF9BBC0F, 0xFF6F9420, 0xFF306230, 0xFF0F380F}};
    case Palette::Pocket: return {{0xFFC6CBA5, 0xFF8E946E, 0xFF4F5540, 0xFF1E211A}};
    case Palette::Light: return {{0xFF6FE3C8, 0xFF3FAF9C, 0xFF1F7368, 0xFF083A38}};
    case Palette::Own: return own_layers(settings);
    case Palette::Olive: return {{0xFF9CA845, 0xFF6B8A45, 0xFF41654A, 0xFF244238}};
    case Palette::Sepia: return {{0xFFF6EAD0, 0xFFCBA876, 0xFF86603C, 0xFF33221A}};
    case Palette::Amber: return {{0xFFFFC65A, 0xFFD1861F, 0xFF7F440E, 0xFF261204}};
    case Palette::Ice: return {{0xFFEDF7FF, 0xFF9CC3E6, 0xFF4C6FA8, 0xFF151F42}};
    case Palette::Meadow:
        return {{0xFFF3F7DA, 0xFFA5CF7E, 0xFF4C8A5E, 0xFF17332E},
                {0xFFFFF3E0, 0xFFF5A562, 0xFFC2452F, 0xFF38141A},
                {0xFFF0F6FF, 0xFF8DBDF0, 0xFF3F62BD, 0xFF161B45}};
    case Palette::Dusk:
        return {{0xFFF2DFE8, 0xFFB593C4, 0xFF62528F, 0xFF1E1838},
                {0xFFFFF8DC, 0xFFFFC857, 0xFFC9672B, 0xFF361612},
                {0xFFE8FFF8, 0xFF6FD9C0, 0xFF22868A, 0xFF0C2633}};
    default: return cgb_layers(index - static_cast<int>(Palette::FirstOfCgb), correction);
    }
}

}  // namespace

Look chosen_look(const Settings& settings) {
    Look look{.scaling = static_cast<Scaling>(settings.get(setting::scaling)),
              .filter = static_cast<Filter>(settings.get(setting::filter)),
              .color_correction = settings.get(setting::color_correction),
              .frame_blending = settings.get(setting::frame_blending),
              .correction_percent = settings.get(setting::correction_strength),
              .drawing = static_cast<Drawing>(settings.get(setting::drawing)),
              .shader_file = settings.get(setting::shader_file)};
    const Layers layers = chosen_layers(settings, look.correction());
    look.shades = layers.front();
    for (std::size_t layer = 1; layer < layers.size(); ++layer) {
        if (layers[layer] != look.shades) {
            look.object_shades[layer - 1] = layers[layer];
        }
    }
    return look;
}

SgbChoices chosen_for_sgb(const Settings& settings) {
    return {static_cast<Borders>(settings.get(setting::border)), settings.get(setting::border_on_color),
            static_cast<u8>(settings.get(setting::sgb_palette))};
}

void choose_own_shade(Settings& settings, int layer, std::size_t shade, QRgb color) {
    Look look = chosen_look(settings);
    Shades changed = look.shades_of(layer);
    changed[shade] = color;
    if (layer == 0) {
        look.shades = changed;
    } else {
        look.object_shades[layer - 1] = changed;
    }
    settings.set(setting::own_palette, text_for(look.shades));
    for (std::size_t index = 0; index < look.object_shades.size(); ++index) {
        const std::optional<Shades>& shades = look.object_shades[index];
        settings.set(setting::own_object_palettes[index], shades ? text_for(*shades) : QString());
    }
    settings.set(setting::palette, static_cast<int>(Palette::Own));
}

}  // namespace dotwire
