#include "core/formats/cartridge/former_loading.h"

#include <algorithm>
#include <array>

#include "core/formats/cartridge/cartridge_loader.h"
#include "core/formats/cartridge/patch.h"
#include "core/platform/file_io.h"

namespace dotwire {

namespace fs = std::filesystem;

fs::path former_stem_of(fs::path file) {
    constexpr auto wrappers =
        std::to_array<std::string_view>({".zip", ".7z", ".rar", ".gz", ".xz", ".tgz", ".tar"});
    constexpr auto images =
        std::to_array<std::string_view>({".gb", ".gbc", ".cgb", ".sgb", ".dmg", ".bin", ".rom"});
    while (std::ranges::count(wrappers, extension_of(file)) != 0) {
        file.replace_extension();
    }
    return std::ranges::count(images, extension_of(file)) != 0 ? file.replace_extension() : file;
}

void apply_former_patch(std::vector<u8>& rom, const fs::path& file, const fs::path& stem) {
    for (const char* extension : {".bps", ".BPS", ".ups", ".UPS", ".ips", ".IPS"}) {
        for (fs::path patch : {stem, file}) {
            try {
                if (file_exists(patch += extension)) {
                    rom = apply_patch(rom, read_file(patch, largest_cartridge_file), patch);
                    return;
                }
            } catch (const Error&) {
                // apply_first_patch() tells of it.
            }
        }
    }
}

}  // namespace dotwire
