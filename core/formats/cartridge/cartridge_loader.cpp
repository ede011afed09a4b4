#include "core/formats/cartridge/cartridge_loader.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/formats/cartridge/archive.h"
#include "core/formats/cartridge/file_kind.h"
#include "core/formats/cartridge/former_loading.h"
#include "core/formats/cartridge/gbx_footer.h"
#include "core/formats/cartridge/patch_search.h"
#include "core/formats/cartridge/wrappers.h"
#include "core/platform/file_io.h"
#include "devices/cartridge/board_type.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

// Each cartridge of an archive needs a save of its own.
fs::path stem_of_member(const fs::path& archive_stem, std::string member) {
    std::ranges::replace(member, '/', ' ');
    return archive_stem.string() + " - " + member;
}

fs::path former_stem(const Unpacked& unpacked, const fs::path& file) {
    const fs::path stem = former_stem_of(file);
    return unpacked.one_of_several_read ? stem_of_member(stem, unpacked.cartridge.name) : stem;
}

// 0.2.0 let the player choose among copies of one cartridge too.
std::vector<fs::path> known_stems(const Unpacked& unpacked, const fs::path& file, const fs::path& stem) {
    std::vector<fs::path> stems{former_stem(unpacked, file)};
    if (stems.front() != stem) {
        stems.push_back(stem);
    }
    for (const std::string& copy : unpacked.copies) {
        stems.push_back(stem_of_member(former_stem_of(file), copy));
    }
    return stems;
}

void check_mapper(const Header& header, const fs::path& file) {
    if (header.mapper == MapperKind::Unknown) {
        throw Error(translatable("core", "%1 needs an unknown mapper (cartridge type %2)."), file,
                    fmt::format("${:02X}", header.type));
    }
    if (!is_emulated(header.mapper)) {
        throw Error(translatable("core", "%1 needs the %2 mapper, which Dotwire does not have."), file,
                    name_of(header.mapper));
    }
}

void note_header_faults(const Header& header, Model model, const fs::path& file, Notes& notes) {
    if (header.logo_top_valid && !header.logo_valid && traits_of(model).boot_program != BootProgram::Cgb) {
        notes.emplace_back(translatable("core",
                                        "%1 has only half of its logo, so of the real consoles only a Game "
                                        "Boy Color would start it."),
                           file);
    }
    if (!header.logo_top_valid) {
        notes.emplace_back(translatable("core", "%1 has a wrong logo, so a real console would not start it."),
                           file);
    }
    if (!header.header_checksum_valid()) {
        notes.emplace_back(
            translatable("core", "%1 has a wrong header checksum, so a real console would not start it."),
            file);
    }
    const bool size_is_declared = header.mapper != MapperKind::Mmm01 &&
                                  header.mapper != MapperKind::WisdomTree &&
                                  header.mapper != MapperKind::M161 && !is_sachen(header.mapper);
    if (size_is_declared && header.declared_rom_size != 0 && header.declared_rom_size != header.file_size) {
        notes.emplace_back(
            translatable("core", "%1 has %2 bytes, though its header says %3. The file's size is used."),
            file, header.file_size, header.declared_rom_size);
    }
}

}  // namespace

fs::path LoadedCartridge::file_with(std::string_view extension) const {
    for (fs::path file : known_stems) {
        if (file_exists(file += extension)) {
            return file;
        }
    }
    return fs::path(stem) += extension;
}

LoadedCartridge load_cartridge(const fs::path& file, const LoadOptions& options) {
    return load_cartridge_from(read_file(file, largest_cartridge_file), file, options);
}

LoadedCartridge load_cartridge_from(std::vector<u8> rom, const fs::path& file, const LoadOptions& options) {
    Unpacked unpacked = unpack(std::move(rom), file, options.member);
    std::vector<u8>& bytes = unpacked.cartridge.bytes;
    fs::path stem = without_extensions(file);
    fs::path name = file;
    if (unpacked.one_of_several) {
        stem = stem_of_member(stem, unpacked.cartridge.name);
        name /= unpacked.cartridge.name;
    }

    const CartridgeImage image = examine_image(bytes, name);
    if (image.likeness == Likeness::None) {
        throw not_a_cartridge(bytes, name);
    }
    if (image.has_copier_header) {
        bytes.erase(bytes.begin(), bytes.begin() + copier_header_size);
    }
    std::vector<u8> former_rom = bytes;
    const std::optional<BoardSpec> board = take_gbx_footer(bytes, name);
    std::vector<fs::path> stems = known_stems(unpacked, file, stem);
    if (options.patch) {
        apply_first_patch(unpacked, file, stem, stems.front(), board ? former_rom : std::span<const u8>());
        apply_former_patch(former_rom, name, stems.front());
    }
    // Such builds are mostly handed out as patches.
    if (is_pocket_build(bytes)) {
        throw not_a_cartridge(bytes, name);
    }
    put_menu_last(bytes, board);

    Cartridge cartridge(std::move(bytes), board);
    cartridge.set_former_rom(std::move(former_rom));
    const Header& header = cartridge.header();
    check_mapper(header, name);
    note_header_faults(header, options.model.value_or(header.preferred_model()), name, unpacked.notes);
    return {std::move(cartridge), std::move(stem), std::move(unpacked.notes), std::move(stems)};
}

}  // namespace dotwire
