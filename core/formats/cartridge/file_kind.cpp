#include "core/formats/cartridge/file_kind.h"

#include <algorithm>
#include <bit>
#include <optional>

#include "core/formats/cartridge/gbx_footer.h"
#include "core/platform/file_io.h"
#include "devices/cartridge/board_type.h"

namespace dotwire {
namespace {

using namespace std::string_view_literals;

std::optional<MessageText> foreign_kind(std::span<const u8> bytes) {
    const auto has = [&](std::size_t offset, std::string_view text) {
        return has_text_at(bytes, offset, text);
    };
    if (has(0xB2, "\x96") &&
        (has(3, "\xEA") || has(4, "\x24\xFF\xAE\x51") || has(0xB3, "\0\0\0\0\0\0\0\0\0"sv))) {
        return translatable(
            "core",
            "%1 is a Game Boy Advance (GBA) cartridge. Dotwire plays Game Boy and Game Boy Color games.");
    }
    if (has(0xC0, "\x24\xFF\xAE\x51")) {
        return translatable("core",
                            "%1 is a Nintendo DS game. Dotwire plays Game Boy and Game Boy Color games.");
    }
    if (has(0, "NES\x1A")) {
        return translatable("core",
                            "%1 is an NES cartridge. Dotwire plays Game Boy and Game Boy Color games.");
    }
    if (is_pocket_build(bytes)) {
        return translatable("core",
                            "%1 is a build for the Analogue Pocket, which no Game Boy can run. Use the "
                            "game's .gb or .gbc file.");
    }
    if (has(0, "GBS\1")) {
        return translatable("core", "%1 is a GBS music file, not a cartridge.");
    }
    if (is_patch(bytes)) {
        return translatable(
            "core",
            "%1 is a patch. Put it beside the cartridge, under the same name, and open the cartridge.");
    }
    if (text_of(bytes).ends_with("BESS")) {
        return translatable("core", "%1 is a save state. Open its cartridge, then load the state.");
    }
    return std::nullopt;
}

// The four bytes at 0100 leave room for little else than a jump over the header.
bool starts_with_jump(std::span<const u8> rom) {
    constexpr u8 nop = 0x00;
    constexpr u8 di = 0xF3;
    constexpr u8 jp = 0xC3;
    constexpr u8 jr = 0x18;
    const auto entry = rom.subspan(rom[0x100] == nop || rom[0x100] == di ? 0x101 : 0x100);
    return (entry[0] == jp && entry[2] < 0x80) || entry[0] == jr;
}

bool has_sensible_codes(std::span<const u8> rom) {
    return is_known_board_type(rom[header_offset::type]) && rom[header_offset::rom_size] <= 8 &&
           rom[header_offset::ram_size] <= 5;
}

Likeness likeness_of(std::span<const u8> rom) {
    if (rom.size() < header_offset::checked_end) {
        return Likeness::None;
    }
    if (has_top_of_logo(rom) || has_gbx_footer(rom) || is_sachen(find_sachen_mapper(rom))) {
        return Likeness::Certain;
    }
    const int signs =
        int{has_valid_header_checksum(rom)} + int{starts_with_jump(rom)} + int{has_sensible_codes(rom)};
    if (signs >= 2) {
        return Likeness::Likely;
    }
    const bool blank = std::equal(rom.begin() + 1, rom.end(), rom.begin());
    const bool sign = starts_with_jump(rom) || has_sensible_codes(rom);
    return sign && !blank && rom.size() % rom_bank_size == 0 ? Likeness::Possible : Likeness::None;
}

bool named_like_a_save(const std::filesystem::path& name) {
    return extension_of(name) == ".sav" || extension_of(name) == ".srm";
}

bool sized_like_a_save(std::size_t size) {
    const std::size_t footer = size % 256;
    const std::size_t ram = size - footer;
    return (footer == 0 || footer == 44 || footer == 48) && std::has_single_bit(ram) &&
           ram <= 16 * ram_bank_size;
}

}  // namespace

CartridgeImage examine_image(std::span<const u8> bytes, const std::filesystem::path& name) {
    CartridgeImage image{likeness_of(bytes)};
    if (bytes.size() > copier_header_size) {
        const Likeness behind = likeness_of(bytes.subspan(copier_header_size));
        const bool size_agrees = bytes.size() % rom_bank_size == copier_header_size;
        if (behind > image.likeness && (size_agrees || behind == Likeness::Certain)) {
            image = {behind, true};
        }
    }
    // A save state may hold a copy of the header.
    const bool foreign =
        (image.likeness < Likeness::Certain || image.has_copier_header) && foreign_kind(bytes);
    if (foreign || (image.likeness == Likeness::Possible && named_like_a_save(name))) {
        return {};
    }
    return image;
}

bool has_text_at(std::span<const u8> bytes, std::size_t offset, std::string_view text) {
    return bytes.size() >= offset && text_of(bytes).substr(offset).starts_with(text);
}

bool is_patch(std::span<const u8> bytes) {
    return has_text_at(bytes, 0, "PATCH") || has_text_at(bytes, 0, "BPS1") || has_text_at(bytes, 0, "UPS1");
}

bool is_pocket_build(std::span<const u8> bytes) {
    return has_text_at(bytes, header_offset::logo, "\x01\x10\xCE\xEF\0\0\x44\xAA"sv);
}

bool is_known_foreign_file(std::span<const u8> bytes) {
    return foreign_kind(bytes).has_value();
}

Error not_a_cartridge(std::span<const u8> bytes, const std::filesystem::path& name) {
    if (bytes.empty()) {
        return Error(translatable("core", "%1 is empty."), name);
    }
    if (const std::optional<MessageText> kind = foreign_kind(bytes)) {
        return Error(*kind, name);
    }
    if (named_like_a_save(name)) {
        return Error(
            translatable("core", "%1 is a battery save. Open its cartridge, and the save is loaded with it."),
            name);
    }
    if (sized_like_a_save(bytes.size())) {
        return Error(
            translatable(
                "core",
                "%1 is not a Game Boy cartridge: it has no header. By its size it may be a battery save."),
            name);
    }
    if (bytes.size() < header_offset::checked_end) {
        return Error(translatable("core", "%1 is too short to be a Game Boy cartridge."), name);
    }
    return Error(translatable("core", "%1 is not a Game Boy cartridge: it has no header."), name);
}

}  // namespace dotwire
