#pragma once

#include <QRgb>
#include <array>

#include "ui/settings/setting_list.h"

namespace dotwire {

class Settings;

// The four DMG shades, lightest first.
using Shades = std::array<QRgb, 4>;
inline constexpr Shades grey_shades{0xFFFFFFFF, 0xFFAAAAAA, 0xFF555555, 0xFF000000};

// How pictures are shown.
struct Look {
    Scaling scaling = Scaling::Whole;
    Filter filter = Filter::Sharp;
    Shades shades = grey_shades;
    bool color_correction = false;
    bool frame_blending = false;

    bool operator==(const Look&) const = default;
};

Look chosen_look(const Settings& settings);
// Makes these the user's own palette, and chooses it.
void choose_own_shades(Settings& settings, const Shades& shades);

}  // namespace dotwire
