#include "core/formats/png_file.h"

#include <png.h>

#include "core/text/message.h"

namespace dotwire {

std::vector<u8> encode_png(std::span<const u8> pixels, int width, int height,
                           const std::filesystem::path& file) {
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    image.width = width;
    image.height = height;
    image.format = std::ssize(pixels) == i64{width} * height ? PNG_FORMAT_GRAY : PNG_FORMAT_RGB;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    std::vector<u8> bytes(size);
    if (png_image_write_to_memory(&image, bytes.data(), &size, 0, pixels.data(), 0, nullptr) == 0) {
        throw Error(translatable("core", "%1 cannot be written: %2."), file, image.message);
    }
    bytes.resize(size);
    return bytes;
}

}  // namespace dotwire
