#include "core/machine/boot/compatibility_palettes.h"

namespace dotwire {
namespace {

using Palette = CompatibilityPalettes::Palette;

constexpr Palette amber_and_red{0x7FFF, 0x027F, 0x001F, 0x0000};
constexpr Palette black_and_red{0x0000, 0x7FFF, 0x421F, 0x1CF2};
constexpr Palette blue{0x7FFF, 0x7E8C, 0x7C00, 0x0000};
constexpr Palette blue_and_lemon{0x7C00, 0x7FFF, 0x3FFF, 0x7E00};
constexpr Palette brown{0x7FFF, 0x32BF, 0x00D0, 0x0000};
constexpr Palette crimson{0x299F, 0x001A, 0x000C, 0x0000};
constexpr Palette dark_brown{0x639F, 0x4279, 0x15B0, 0x04CB};
constexpr Palette fairway{0x036A, 0x021F, 0x03FF, 0x7FFF};
constexpr Palette flame{0x03FF, 0x001F, 0x000C, 0x0000};
constexpr Palette forest{0x7FFF, 0x03E0, 0x0206, 0x0120};
constexpr Palette gold{0x231F, 0x035F, 0x00F2, 0x0009};
constexpr Palette green{0x7FFF, 0x1BEF, 0x0200, 0x0000};
constexpr Palette green_and_blue{0x7FFF, 0x1BEF, 0x6180, 0x0000};
constexpr Palette green_and_red{0x7FFF, 0x03EA, 0x011F, 0x0000};
constexpr Palette grey{0x7FFF, 0x5294, 0x294A, 0x0000};
constexpr Palette inverted{0x0000, 0x4200, 0x037F, 0x7FFF};
constexpr Palette lavender{0x7ED6, 0x4BFF, 0x2175, 0x0000};
constexpr Palette lawn{0x03ED, 0x7FFF, 0x255F, 0x0000};
constexpr Palette lemon_and_blue{0x7FFF, 0x3FFF, 0x7E00, 0x001F};
constexpr Palette lilac_field{0x7E74, 0x03FF, 0x0180, 0x0000};
constexpr Palette lime{0x7FFF, 0x03EF, 0x01D6, 0x0000};
constexpr Palette ochre{0x7FFF, 0x033F, 0x0193, 0x0000};
constexpr Palette olive{0x7FFF, 0x42B5, 0x3DC8, 0x0000};
constexpr Palette orange{0x7FFF, 0x01DF, 0x0112, 0x0000};
constexpr Palette pastel{0x53FF, 0x4A5F, 0x7E52, 0x0000};
constexpr Palette red{0x7FFF, 0x421F, 0x1CF2, 0x0000};
constexpr Palette sand_and_sky{0x67FF, 0x77AC, 0x1A13, 0x2D6B};
constexpr Palette sky_and_red{0x7FFF, 0x7EEB, 0x001F, 0x7C00};
constexpr Palette slate{0x7FFF, 0x6E31, 0x454A, 0x0000};
constexpr Palette twilight{0x4FFF, 0x7ED2, 0x3A4C, 0x1CE0};
constexpr Palette white_and_blue{0x7FFF, 0x7FFF, 0x7E8C, 0x7C00};
constexpr Palette yellow{0x7FFF, 0x03FF, 0x012F, 0x0000};
constexpr Palette yellow_and_red{0x7FFF, 0x03FF, 0x001F, 0x0000};

// What a PaletteChoice picks from.
constexpr std::array<CompatibilityPalettes, 29> palette_sets{{
    {olive, orange, sky_and_red},
    {twilight, gold, red},
    {lawn, white_and_blue, brown},
    {fairway, white_and_blue, red},
    {lime, red, red},
    {green_and_red, red, sky_and_red},
    {amber_and_red, red, sky_and_red},
    {yellow_and_red, blue, sky_and_red},
    {lilac_field, crimson, blue_and_lemon},
    {sand_and_sky, orange, blue},
    {lavender, black_and_red, black_and_red},
    {blue, red, lemon_and_blue},
    {slate, gold, sky_and_red},
    {slate, red, brown},
    {green, red, blue},
    {brown, blue, green},
    {red, green, blue},
    {red, forest, blue},
    {brown, green, blue},
    {inverted, red, green},
    {blue, flame, green},
    {olive, brown, blue},
    {grey, grey, grey},
    {pastel, green, blue},
    {blue, red, green},
    {dark_brown, brown, brown},
    {yellow, blue, green},
    {ochre, ochre, ochre},
    {green_and_blue, red, blue},
}};

}  // namespace

CompatibilityPalettes compatibility_palettes(PaletteChoice choice) {
    const CompatibilityPalettes& set = palette_sets[choice.set];
    const Palette& second_fallback =
        choice.has(PaletteChoice::first_for_objects1) ? set.objects0 : set.background;
    return {set.background, choice.has(PaletteChoice::first_for_objects0) ? set.objects0 : set.background,
            choice.has(PaletteChoice::second_for_objects1) ? set.objects1 : second_fallback};
}

const std::array<CompatibilityPalettes, 12>& button_palettes() {
    static constexpr std::array<CompatibilityPalettes, 12> palettes{{
        {brown, brown, brown},
        {red, green, blue},
        {dark_brown, brown, brown},
        {blue, red, green},
        {slate, red, brown},
        {grey, grey, grey},
        {pastel, pastel, pastel},
        {yellow_and_red, yellow_and_red, yellow_and_red},
        {yellow, blue, green},
        {green_and_red, green_and_red, green_and_red},
        {green_and_blue, red, red},
        {inverted, inverted, inverted},
    }};
    return palettes;
}

}  // namespace dotwire
