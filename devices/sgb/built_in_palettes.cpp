#include "devices/sgb/built_in_palettes.h"

namespace dotwire::sgb {
namespace {

// Both tables are facts about the Super Game Boy's system program, as Lior Halphon lists them in SameBoy.
constexpr std::array<Palette, built_in_palette_count> palettes{{
    {0x67BF, 0x265B, 0x10B5, 0x2866},  // 1-A
    {0x637B, 0x3AD9, 0x0956, 0x0000},  // 1-B
    {0x7F1F, 0x2A7D, 0x30F3, 0x4CE7},  // 1-C
    {0x57FF, 0x2618, 0x001F, 0x006A},  // 1-D
    {0x5B7F, 0x3F0F, 0x222D, 0x10EB},  // 1-E
    {0x7FBB, 0x2A3C, 0x0015, 0x0900},  // 1-F
    {0x2800, 0x7680, 0x01EF, 0x2FFF},  // 1-G
    {0x73BF, 0x46FF, 0x0110, 0x0066},  // 1-H
    {0x533E, 0x2638, 0x01E5, 0x0000},  // 2-A
    {0x7FFF, 0x2BBF, 0x00DF, 0x2C0A},  // 2-B
    {0x7F1F, 0x463D, 0x74CF, 0x4CA5},  // 2-C
    {0x53FF, 0x03E0, 0x00DF, 0x2800},  // 2-D
    {0x433F, 0x72D2, 0x3045, 0x0822},  // 2-E
    {0x7FFA, 0x2A5F, 0x0014, 0x0003},  // 2-F
    {0x1EED, 0x215C, 0x42FC, 0x0060},  // 2-G
    {0x7FFF, 0x5EF7, 0x39CE, 0x0000},  // 2-H
    {0x4F5F, 0x630E, 0x159F, 0x3126},  // 3-A
    {0x637B, 0x121C, 0x0140, 0x0840},  // 3-B
    {0x66BC, 0x3FFF, 0x7EE0, 0x2C84},  // 3-C
    {0x5FFE, 0x3EBC, 0x0321, 0x0000},  // 3-D
    {0x63FF, 0x36DC, 0x11F6, 0x392A},  // 3-E
    {0x65EF, 0x7DBF, 0x035F, 0x2108},  // 3-F
    {0x2B6C, 0x7FFF, 0x1CD9, 0x0007},  // 3-G
    {0x53FC, 0x1F2F, 0x0E29, 0x0061},  // 3-H
    {0x36BE, 0x7EAF, 0x681A, 0x3C00},  // 4-A
    {0x7BBE, 0x329D, 0x1DE8, 0x0423},  // 4-B
    {0x739F, 0x6A9B, 0x7293, 0x0001},  // 4-C
    {0x5FFF, 0x6732, 0x3DA9, 0x2481},  // 4-D
    {0x577F, 0x3EBC, 0x456F, 0x1880},  // 4-E
    {0x6B57, 0x6E1B, 0x5010, 0x0007},  // 4-F
    {0x0F96, 0x2C97, 0x0045, 0x3200},  // 4-G
    {0x67FF, 0x2F17, 0x2230, 0x1548},  // 4-H
}};

struct KnownTitle {
    std::string_view title;
    std::string_view palette;
};

// Games from before the Super Game Boy, which cannot choose for themselves.
constexpr auto known_titles = std::to_array<KnownTitle>({
    {"ALLEY WAY", "3-F"},        {"BASEBALL", "2-G"},        {"DR.MARIO", "3-B"},
    {"F1RACE", "4-F"},           {"GBWARS", "3-E"},          {"GOLF", "3-H"},
    {"HOSHINOKA-BI", "2-C"},     {"KAERUNOTAMENI", "2-A"},   {"KID ICARUS", "2-F"},
    {"KIRBY DREAM LAND", "2-C"}, {"KIRBY'S PINBALL", "1-C"}, {"MARIO & YOSHI", "2-D"},
    {"MARIOLAND2", "3-D"},       {"METROID2", "4-G"},        {"QIX", "4-A"},
    {"SOLARSTRIKER", "1-G"},     {"SUPER MARIOLAND", "1-F"}, {"SUPERMARIOLAND3", "1-B"},
    {"TENNIS", "3-G"},           {"TETRIS", "3-A"},          {"X", "4-D"},
    {"YAKUMAN", "3-C"},          {"YOSHI'S COOKIE", "1-D"},  {"YOSSY NO COOKIE", "1-D"},
    {"YOSSY NO TAMAGO", "2-D"},  {"ZELDA", "1-E"},
});

}  // namespace

const Palette& built_in_palette(std::size_t index) {
    return palettes[index];
}

const Palette& palette_for_title(std::string_view title) {
    for (const KnownTitle& known : known_titles) {
        if (known.title == title) {
            return palettes[8 * (known.palette[0] - '1') + known.palette[2] - 'A'];
        }
    }
    return palettes[0];
}

}  // namespace dotwire::sgb
