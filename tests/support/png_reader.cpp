#include "tests/support/png_reader.h"

#include <png.h>

namespace dotwire::test {

std::vector<u8> rgb_of_png(const std::filesystem::path& file) {
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    if (png_image_begin_read_from_file(&image, file.c_str()) == 0) {
        throw std::runtime_error("cannot read " + file.string());
    }
    image.format = PNG_FORMAT_RGB;
    std::vector<u8> rgb(std::size_t{image.width} * image.height * 3);
    png_image_finish_read(&image, nullptr, rgb.data(), 0, nullptr);
    return rgb;
}

}  // namespace dotwire::test
