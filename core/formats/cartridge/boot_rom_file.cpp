#include "core/formats/cartridge/boot_rom_file.h"

#include "core/platform/file_io.h"
#include "core/text/counted.h"
#include "devices/boot_rom.h"

namespace dotwire {

std::vector<u8> read_boot_rom(const std::filesystem::path& file, Model model) {
    constexpr std::size_t hole = 0x100;
    const ModelTraits& traits = traits_of(model);
    const std::size_t size = BootRom::size_for(traits);
    const auto wrong_size = [&](std::size_t found) {
        return Error(translatable_count("core", "%1 has %n bytes, but a boot ROM for the model %2 has %3."),
                     file, traits.name, size, found);
    };
    std::error_code no_size;
    if (const std::uintmax_t found = std::filesystem::file_size(file, no_size); !no_size && found > size) {
        throw wrong_size(found);
    }
    std::vector<u8> bytes = read_file(file, std::size_t{1} << 20);
    // Some dumps leave out the hole.
    if (size > hole && bytes.size() == size - hole) {
        bytes.insert(bytes.begin() + hole, hole, 0);
    }
    if (bytes.size() != size) {
        throw wrong_size(bytes.size());
    }
    return bytes;
}

}  // namespace dotwire
