#include "core/formats/sheet_file.h"

#include <fmt/core.h>

#include "core/formats/png_file.h"
#include "core/platform/file_io.h"

namespace dotwire {

std::vector<u8> greys_of(const Sheet& sheet) {
    std::vector<u8> greys = sheet.shades;
    for (u8& pixel : greys) {
        pixel = 0xFF - 0x55 * pixel;
    }
    return greys;
}

// The search starts at the sheet's own number, so a second copy that the game prints gets a file too.
std::filesystem::path save_sheet(const std::filesystem::path& folder, const std::string& name,
                                 const Sheet& sheet) {
    const std::vector<u8> png = encode_png(greys_of(sheet), screen_width, sheet.rows(), folder);
    // If this fails, so does the write, with the better message.
    std::error_code error;
    create_directories(folder, error);
    for (u64 number = sheet.number;; ++number) {
        std::filesystem::path file = folder / fmt::format("{}-print-{:03}.png", name, number);
        if (!file_exists(file)) {
            replace_file(file, png);
            return file;
        }
        if (file_holds(file, png)) {
            return file;
        }
    }
}

}  // namespace dotwire
