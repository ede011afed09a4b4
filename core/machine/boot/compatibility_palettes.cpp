#include "core/machine/boot/compatibility_palettes.h"

#include <numeric>

#include "devices/cartridge/header.h"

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

struct Assignment {
    u8 checksum;
    // Tells titles with the same checksum apart.
    char fourth_letter;
    CompatibilityPalettes palettes;
};

constexpr char any = 0;

// What the boot ROM gives every title that it doesn't know.
constexpr CompatibilityPalettes default_palettes{green_and_blue, red, red};

constexpr std::array<Assignment, 89> assignments{{
    {0x01, any, {brown, blue, green}},
    {0x0C, any, {brown, brown, brown}},
    {0x0D, 'E', {slate, gold, gold}},
    {0x0D, 'R', {yellow_and_red, yellow_and_red, sky_and_red}},
    {0x10, any, {brown, blue, green}},
    {0x14, any, {red, green, red}},
    {0x15, any, {yellow_and_red, yellow_and_red, yellow_and_red}},
    {0x16, any, {brown, brown, brown}},
    {0x17, any, {green, red, blue}},
    {0x18, 'K', {slate, gold, sky_and_red}},
    {0x19, any, {amber_and_red, red, red}},
    {0x1D, any, {lilac_field, crimson, crimson}},
    {0x27, 'B', {lilac_field, crimson, blue_and_lemon}},
    {0x27, 'N', {green, red, blue}},
    {0x28, 'A', {inverted, inverted, inverted}},
    {0x28, 'F', {green, red, red}},
    {0x29, any, {brown, blue, green}},
    {0x34, any, {lime, red, red}},
    {0x35, any, {brown, brown, brown}},
    {0x36, any, {fairway, white_and_blue, red}},
    {0x39, any, {brown, blue, blue}},
    {0x3C, any, {blue, blue, red}},
    {0x3D, any, {green_and_red, red, red}},
    {0x3E, any, {amber_and_red, amber_and_red, sky_and_red}},
    {0x43, any, {brown, blue, blue}},
    {0x46, 'E', {lavender, black_and_red, black_and_red}},
    {0x46, 'R', {blue, flame, green}},
    {0x49, any, {lilac_field, crimson, blue_and_lemon}},
    {0x4B, any, {green, red, red}},
    {0x4E, any, {blue, red, lemon_and_blue}},
    {0x52, any, {brown, blue, green}},
    {0x58, any, {grey, grey, grey}},
    {0x59, any, {olive, orange, sky_and_red}},
    {0x5C, any, {lilac_field, crimson, blue_and_lemon}},
    {0x5D, any, {brown, blue, green}},
    {0x61, 'A', {green, red, blue}},
    {0x61, 'E', {blue, red, blue}},
    {0x66, 'E', {lime, red, red}},
    {0x67, any, {brown, brown, brown}},
    {0x68, any, {brown, blue, green}},
    {0x69, any, {yellow_and_red, yellow_and_red, sky_and_red}},
    {0x6A, 'I', {green_and_red, red, red}},
    {0x6A, 'K', {slate, gold, sky_and_red}},
    {0x6B, any, {slate, gold, sky_and_red}},
    {0x6D, any, {brown, blue, green}},
    {0x6F, any, {ochre, ochre, ochre}},
    {0x70, any, {red, forest, blue}},
    {0x71, any, {amber_and_red, amber_and_red, amber_and_red}},
    {0x75, any, {brown, brown, brown}},
    {0x86, any, {twilight, gold, red}},
    {0x88, any, {lilac_field, lilac_field, lilac_field}},
    {0x8B, any, {green, red, blue}},
    {0x8C, any, {olive, orange, olive}},
    {0x90, any, {green, red, red}},
    {0x92, any, {brown, brown, brown}},
    {0x95, any, {green_and_red, green_and_red, sky_and_red}},
    {0x97, any, {brown, blue, blue}},
    {0x99, any, {brown, brown, brown}},
    {0x9A, any, {green, red, red}},
    {0x9C, any, {slate, slate, gold}},
    {0x9D, any, {slate, red, brown}},
    {0xA2, any, {brown, green, blue}},
    {0xA5, 'A', {inverted, inverted, inverted}},
    {0xA5, 'R', {brown, green, green}},
    {0xA8, any, {twilight, gold, red}},
    {0xAA, any, {green_and_blue, red, green_and_blue}},
    {0xB3, 'B', {lilac_field, crimson, blue_and_lemon}},
    {0xB3, 'R', {green_and_red, green_and_red, sky_and_red}},
    {0xB3, 'U', {olive, orange, orange}},
    {0xB7, any, {brown, brown, brown}},
    {0xBD, any, {green, red, red}},
    {0xBF, ' ', {slate, red, red}},
    {0xBF, 'C', {lawn, white_and_blue, brown}},
    {0xC6, 'A', {olive, orange, sky_and_red}},
    {0xC9, any, {sand_and_sky, orange, blue}},
    {0xCE, any, {lawn, white_and_blue, brown}},
    {0xD1, any, {lawn, white_and_blue, brown}},
    {0xD3, 'I', {olive, brown, blue}},
    {0xD3, 'R', {slate, red, slate}},
    {0xDB, any, {yellow_and_red, yellow_and_red, yellow_and_red}},
    {0xE0, any, {amber_and_red, amber_and_red, sky_and_red}},
    {0xE8, any, {inverted, inverted, inverted}},
    {0xF0, any, {lawn, white_and_blue, brown}},
    {0xF2, any, {yellow_and_red, yellow_and_red, sky_and_red}},
    {0xF4, ' ', {lime, red, red}},
    {0xF4, '-', {green_and_blue, red, blue}},
    {0xF6, any, {brown, blue, green}},
    {0xF7, any, {brown, green, blue}},
    {0xFF, any, {amber_and_red, amber_and_red, amber_and_red}},
}};

}  // namespace

u8 nintendo_title_checksum(std::span<const u8> header) {
    const u8 old_code = header[header_offset::old_licensee];
    const auto new_code = header.subspan(header_offset::new_licensee, 2);
    if (old_code != 0x01 && (old_code != 0x33 || new_code[0] != '0' || new_code[1] != '1')) {
        return 0;
    }
    const auto title = header.subspan(header_offset::title, 16);
    return static_cast<u8>(std::accumulate(title.begin(), title.end(), 0));
}

CompatibilityPalettes compatibility_palettes(std::span<const u8> header) {
    const u8 checksum = nintendo_title_checksum(header);
    const auto letter = static_cast<char>(header[header_offset::title + 3]);
    for (const Assignment& assignment : assignments) {
        if (assignment.checksum == checksum &&
            (assignment.fourth_letter == any || assignment.fourth_letter == letter)) {
            return assignment.palettes;
        }
    }
    return default_palettes;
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
        default_palettes,
        {inverted, inverted, inverted},
    }};
    return palettes;
}

}  // namespace dotwire
