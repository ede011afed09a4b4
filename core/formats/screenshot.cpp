#include "core/formats/screenshot.h"

#include <fmt/core.h>

#include "core/formats/png_file.h"
#include "core/platform/file_io.h"

namespace dotwire {
namespace {

// A byte for each channel, red lowest.
constexpr u32 color_of(Pixel pixel) {
    if ((pixel & shade_flag) != 0) {
        return 0xFFFFFF - 0x555555 * (pixel & 3U);
    }
    const u32 levels = (pixel & 0x001FU) | (pixel & 0x03E0U) << 3 | (pixel & 0x7C00U) << 6;
    return levels << 3 | (levels >> 2 & 0x070707);
}

std::vector<u8> encode_ppm(const SizedPicture& picture) {
    std::vector<u8> bytes;
    ByteWriter out(bytes);
    out.text(fmt::format("P6\n{} {}\n255\n", picture.width, picture.height));
    out.bytes(to_rgb(picture));
    return bytes;
}

}  // namespace

std::vector<u8> to_rgb(const SizedPicture& picture) {
    std::vector<u8> rgb(3 * picture.pixels.size());
    u8* out = rgb.data();
    for (const Pixel pixel : picture.pixels) {
        const u32 color = color_of(pixel);
        *out++ = static_cast<u8>(color);
        *out++ = static_cast<u8>(color >> 8);
        *out++ = static_cast<u8>(color >> 16);
    }
    return rgb;
}

bool is_screenshot_name(const std::filesystem::path& file) {
    return extension_of(file) == ".png" || extension_of(file) == ".ppm";
}

void write_screenshot(const std::filesystem::path& file, const SizedPicture& picture) {
    replace_file(file,
                 extension_of(file) == ".ppm"
                     ? encode_ppm(picture)
                     : encode_png(to_rgb(picture), picture.width, picture.height, file),
                 Durability::SurvivesCrash);
}

}  // namespace dotwire
