#include "core/cheats/cheat_code.h"

#include <algorithm>
#include <bit>
#include <string>

#include "core/text/numbers.h"

namespace dotwire {
namespace {

Error not_a_code(std::string_view text) {
    constexpr std::size_t quoted_length = 40;
    return Error(translatable("core",
                              "\"%1\" is not a code. Game Genie codes read like 00A-17B-C49, and GameShark "
                              "codes like 010238CD."),
                 text.substr(0, quoted_length));
}

RomCheat game_genie(u64 digits, bool has_original, std::string_view text) {
    RomCheat cheat{};
    if (has_original) {
        // The middle digit of the three is a check that the device itself ignores.
        const auto scrambled = static_cast<u8>((digits >> 4 & 0xF0) | (digits & 0x0F));
        cheat.original = std::rotr(scrambled, 2) ^ 0xBA;
        digits >>= 12;
    }
    cheat.value = static_cast<u8>(digits >> 16);
    cheat.address = std::rotr(static_cast<u16>(digits), 4) ^ 0xF000;
    if (cheat.address >= 0x8000) {
        throw Error(
            translatable("core",
                         "The Game Genie code %1 is for an address outside the ROM. Look for a wrong digit."),
            text);
    }
    return cheat;
}

RamCheat game_shark(u64 digits, std::string_view text) {
    RamCheat cheat{std::rotr(static_cast<u16>(digits), 8), static_cast<u8>(digits >> 16), std::nullopt};
    const u64 type = digits >> 24;
    if (type >= 0x80 && type < 0xA0) {
        cheat.bank = type & 0x0F;
    }
    const bool in_high_ram = cheat.address >= 0xFF80 && cheat.address != 0xFFFF;
    if (!in_high_ram && (cheat.address < 0xA000 || cheat.address >= 0xFE00)) {
        throw Error(
            translatable("core",
                         "The GameShark code %1 is for an address outside the RAM. Look for a wrong digit."),
            text);
    }
    return cheat;
}

CheatCode parse_code(std::string_view text) {
    std::string hex(text);
    const bool has_hyphens = std::erase(hex, '-') != 0;
    const std::optional<u64> digits = parse_number<u64>(hex, 16);
    if (digits && (hex.size() == 6 || hex.size() == 9)) {
        return game_genie(*digits, hex.size() == 9, text);
    }
    // With hyphens, eight digits are a Game Genie code that lacks one.
    if (digits && hex.size() == 8 && !has_hyphens) {
        return game_shark(*digits, text);
    }
    throw not_a_code(text);
}

}  // namespace

std::vector<CheatCode> parse_cheat_codes(std::string_view text) {
    constexpr std::string_view separators = "+,; \t\r\n";
    std::vector<CheatCode> codes;
    for (std::size_t end = 0, start = 0;
         (start = text.find_first_not_of(separators, end)) != std::string_view::npos;) {
        end = text.find_first_of(separators, start);
        codes.push_back(parse_code(text.substr(start, end - start)));
    }
    if (codes.empty()) {
        throw not_a_code(text);
    }
    return codes;
}

}  // namespace dotwire
