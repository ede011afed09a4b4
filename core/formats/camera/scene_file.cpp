#include "core/formats/camera/scene_file.h"

#include <png.h>

#include <algorithm>
#include <csetjmp>
#include <numeric>

#include "core/text/bytes.h"
#include "core/text/message.h"

namespace dotwire {
namespace {

// Turns a row at a time into grey, so that a large picture takes one byte a pixel.
// libpng leaves by longjmp(), so the functions that call it hold nothing that has a destructor.
class GreyPngReader {
public:
    explicit GreyPngReader(std::span<const u8> bytes) : rest_(bytes) {}
    ~GreyPngReader() { png_destroy_read_struct(&png_, &info_, nullptr); }
    GreyPngReader(const GreyPngReader&) = delete;
    GreyPngReader& operator=(const GreyPngReader&) = delete;

    // False if the file is damaged.
    bool read(const std::filesystem::path& file) {
        if (info_ == nullptr) {
            return false;
        }
        if (setjmp(png_jmpbuf(png_)) != 0) {
            return false;
        }
        read_header();
        check_picture_size(width(), height(), file);
        read_pixels();
        return true;
    }

    CameraScene scene() const { return fit_to_sensor(grey_, width(), height(), width()); }

private:
    int width() const { return static_cast<int>(png_get_image_width(png_, info_)); }
    int height() const { return static_cast<int>(png_get_image_height(png_, info_)); }

    void read_header() {
        png_set_read_fn(png_, &rest_, [](png_structp png, png_bytep out, std::size_t size) {
            auto& rest = *static_cast<std::span<const u8>*>(png_get_io_ptr(png));
            if (size > rest.size()) {
                png_longjmp(png, 1);
            }
            std::copy_n(rest.begin(), size, out);
            rest = rest.subspan(size);
        });
        // Texts and colour profiles say nothing that is used, and can unpack to any size.
        png_set_keep_unknown_chunks(png_, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);
        png_read_info(png_, info_);
    }

    void read_pixels() {
        png_set_expand(png_);
        png_set_scale_16(png_);
        png_set_gray_to_rgb(png_);
        png_set_add_alpha(png_, 0xFF, PNG_FILLER_AFTER);
        png_read_update_info(png_, info_);
        row_.resize(png_get_rowbytes(png_, info_));
        grey_.resize(std::size_t{1} * width() * height());
        if (png_get_interlace_type(png_, info_) == PNG_INTERLACE_NONE) {
            read_pass(0, 0, 1, 1);
            return;
        }
        for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; ++pass) {
            read_pass(PNG_PASS_START_COL(pass), PNG_PASS_START_ROW(pass), PNG_PASS_COL_OFFSET(pass),
                      PNG_PASS_ROW_OFFSET(pass));
        }
    }

    void read_pass(int left, int top, int column_step, int row_step) {
        const int columns = width();
        for (int y = top; y < height() && left < columns; y += row_step) {
            png_read_row(png_, row_.data(), nullptr);
            const u8* rgba = row_.data();
            for (int x = left; x < columns; x += column_step, rgba += 4) {
                const int luma = (77 * rgba[0] + 150 * rgba[1] + 29 * rgba[2]) >> 8;
                grey_[y * columns + x] = static_cast<u8>(0xFF - (0xFF - luma) * rgba[3] / 0xFF);
            }
        }
    }

    std::span<const u8> rest_;
    png_structp png_ = png_create_read_struct(
        PNG_LIBPNG_VER_STRING, nullptr, [](png_structp png, png_const_charp) { png_longjmp(png, 1); },
        [](png_structp, png_const_charp) {});
    png_infop info_ = png_create_info_struct(png_);
    std::vector<u8> row_;
    std::vector<u8> grey_;
};

struct PixelRange {
    i64 first;
    i64 count;
};

// What one of `cells` covers of the middle `used` pixels out of `all`: never less than a pixel.
PixelRange covered_by(int cell, int cells, i64 used, i64 all) {
    const i64 first = cell * used / cells;
    return {(all - used) / 2 + first, std::max<i64>((cell + 1) * used / cells - first, 1)};
}

}  // namespace

void check_picture_size(i64 width, i64 height, const std::filesystem::path& file) {
    if (width * height > 64'000'000) {
        throw Error(translatable("core", "%1 has more than 64 million pixels. Choose a smaller picture."),
                    file);
    }
}

CameraScene fit_to_sensor(std::span<const u8> grey, int width, int height, std::size_t stride) {
    const i64 used_width = std::clamp<i64>(i64{height} * camera_width / camera_height, 1, width);
    const i64 used_height = std::clamp<i64>(i64{width} * camera_height / camera_width, 1, height);
    CameraScene scene{};
    for (int y = 0; y < camera_height; ++y) {
        const PixelRange rows = covered_by(y, camera_height, used_height, height);
        for (int x = 0; x < camera_width; ++x) {
            const PixelRange columns = covered_by(x, camera_width, used_width, width);
            i64 sum = 0;
            for (i64 row = rows.first; row < rows.first + rows.count; ++row) {
                const auto pixels = grey.subspan(row * stride + columns.first, columns.count);
                sum = std::accumulate(pixels.begin(), pixels.end(), sum);
            }
            scene[y * camera_width + x] = static_cast<u8>(sum / (rows.count * columns.count));
        }
    }
    return scene;
}

bool is_png(std::span<const u8> bytes) {
    return text_of(bytes).starts_with("\x89PNG");
}

CameraScene decode_png_scene(std::span<const u8> bytes, const std::filesystem::path& file) {
    if (!is_png(bytes)) {
        throw Error(translatable("core", "%1 is not a PNG picture."), file);
    }
    GreyPngReader reader(bytes);
    if (!reader.read(file)) {
        throw Error(translatable("core", "%1 is damaged, and cannot be loaded."), file);
    }
    return reader.scene();
}

}  // namespace dotwire
