#pragma once

#include <QRgb>
#include <QString>
#include <array>
#include <optional>

#include "core/runtime/sgb_choices.h"
#include "ui/settings/setting_list.h"

namespace dotwire {

class Settings;

// The four DMG shades, lightest first.
using Shades = std::array<QRgb, 4>;
inline constexpr Shades grey_shades{0xFFFFFFFF, 0xFFAAAAAA, 0xFF555555, 0xFF000000};

// How pictures are shown.
struct Look {
    Scaling scaling = Scaling::Automatic;
    Filter filter = Filter::Sharp;
    Shades shades = grey_shades;
    bool color_correction = false;
    bool frame_blending = false;
    // For OBP0 and OBP1, where they differ from the background.
    std::array<std::optional<Shades>, 2> object_shades = {};
    int correction_percent = 100;
    Drawing drawing = Drawing::Automatic;
    // For Filter::Shader.
    QString shader_file = {};

    // Layers are numbered as in devices/shade_layer.h.
    const Shades& shades_of(int layer) const {
        return layer > 0 && object_shades[layer - 1] ? *object_shades[layer - 1] : shades;
    }
    int correction() const { return color_correction ? correction_percent : 0; }

    bool operator==(const Look&) const = default;
};

Look chosen_look(const Settings& settings);
SgbChoices chosen_for_sgb(const Settings& settings);
// Makes the chosen palette, with this one change, the user's own, and chooses that.
void choose_own_shade(Settings& settings, int layer, std::size_t shade, QRgb color);

}  // namespace dotwire
