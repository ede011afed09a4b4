#include "core/formats/cheats/cheat_code.h"

#include <fmt/format.h>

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
    if (cheat.address < 0x8000) {
        throw Error(
            translatable("core",
                         "The GameShark code %1 is for an address outside the RAM. Look for a wrong digit."),
            text);
    }
    return cheat;
}

// Lists that were set in type, or typed from a magazine, have dashes for hyphens and the letter O for zero.
std::string in_plain_signs(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const std::string_view sign = text.substr(0, 3);
        const bool dash = (sign >= "\u2010" && sign <= "\u2014") || sign == "\u2212";
        plain += dash ? '-' : text[0] == 'O' || text[0] == 'o' ? '0' : text[0];
        text.remove_prefix(dash ? sign.size() : 1);
    }
    return plain;
}

CheatCode parse_code(std::string_view text) {
    std::string hex = in_plain_signs(text);
    const std::size_t hyphen = hex.find('-');
    const std::size_t hyphens = std::erase(hex, '-');
    const std::optional<u64> digits = parse_number<u64>(hex, 16);
    if (digits && (hex.size() == 6 || hex.size() == 9)) {
        return game_genie(*digits, hex.size() == 9, text);
    }
    // With other hyphens, eight digits are a Game Genie code that lacks one.
    if (digits && hex.size() == 8 && (hyphens == 0 || (hyphens == 1 && hyphen == 4))) {
        return game_shark(*digits, text);
    }
    throw not_a_code(text);
}

std::vector<std::string_view> words_of(std::string_view text) {
    constexpr std::string_view separators = "+,; \t\r\n";
    std::vector<std::string_view> words;
    for (std::size_t end = 0, start = 0;
         (start = text.find_first_not_of(separators, end)) != std::string_view::npos;) {
        end = text.find_first_of(separators, start);
        if (const std::string_view word = text.substr(start, end - start); word != "-") {
            words.push_back(word);
        }
    }
    return words;
}

// How many of a run of equally long words make one code.
std::size_t groups_per_code(std::size_t length, std::size_t count) {
    if (length == 3 && count % 3 == 0) {
        return 3;
    }
    return (length == 3 || length == 4) && count % 2 == 0 ? 2 : 1;
}

}  // namespace

std::vector<CheatCode> parse_cheat_codes(std::string_view text) {
    const std::vector<std::string_view> words = words_of(text);
    std::vector<CheatCode> codes;
    for (auto word = words.begin(); word != words.end();) {
        const auto run_end = std::find_if(
            word, words.end(), [&](std::string_view other) { return other.size() != word->size(); });
        const std::size_t groups = groups_per_code(word->size(), run_end - word);
        for (; word != run_end; word += groups) {
            codes.push_back(parse_code(fmt::format("{}", fmt::join(word, word + groups, "-"))));
        }
    }
    if (codes.empty()) {
        throw not_a_code(text);
    }
    return codes;
}

bool are_cheat_codes(std::string_view text) {
    try {
        return !parse_cheat_codes(text).empty();
    } catch (const Error&) {
        return false;
    }
}

}  // namespace dotwire
