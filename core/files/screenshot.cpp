#include "core/files/screenshot.h"

#include <fmt/core.h>
#include <png.h>

#include "core/files/file_io.h"

namespace dotwire {
namespace {

constexpr u8 channel_of(Pixel pixel, int channel) {
    if ((pixel & shade_flag) != 0) {
        return static_cast<u8>(0xFF - 0x55 * (pixel & 3));
    }
    const int level = pixel >> (5 * channel) & 0x1F;
    return static_cast<u8>(level << 3 | level >> 2);
}

std::vector<u8> encode_ppm(std::span<const u8> rgb) {
    std::vector<u8> bytes;
    ByteWriter out(bytes);
    out.text(fmt::format("P6\n{} {}\n255\n", screen_width, screen_height));
    out.bytes(rgb);
    return bytes;
}

std::vector<u8> encode_png(std::span<const u8> rgb, const std::filesystem::path& file) {
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    image.width = screen_width;
    image.height = screen_height;
    image.format = PNG_FORMAT_RGB;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    std::vector<u8> bytes(size);
    if (png_image_write_to_memory(&image, bytes.data(), &size, 0, rgb.data(), 0, nullptr) == 0) {
        throw Error(translatable("core", "%1 cannot be written: %2."), file, image.message);
    }
    bytes.resize(size);
    return bytes;
}

}  // namespace

std::vector<u8> to_rgb(const Picture& picture) {
    std::vector<u8> rgb(3 * screen_width * screen_height);
    u8* out = rgb.data();
    for (const Scanline& line : picture) {
        for (const Pixel pixel : line) {
            for (int channel = 0; channel < 3; ++channel) {
                *out++ = channel_of(pixel, channel);
            }
        }
    }
    return rgb;
}

bool is_screenshot_name(const std::filesystem::path& file) {
    return extension_of(file) == ".png" || extension_of(file) == ".ppm";
}

void write_screenshot(const std::filesystem::path& file, const Picture& picture) {
    const std::vector<u8> rgb = to_rgb(picture);
    replace_file(file, extension_of(file) == ".ppm" ? encode_ppm(rgb) : encode_png(rgb, file),
                 Durability::SurvivesCrash);
}

}  // namespace dotwire
