#include <png.h>

#include <QTest>

#include "core/formats/camera/photo_album.h"
#include "core/formats/camera/scene_file.h"
#include "core/formats/png_file.h"
#include "tests/support/camera.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

struct PngKind {
    int color_type;
    int depth;
    int interlace = PNG_INTERLACE_NONE;
};

// Black in its top left quarter. The rest is white or, if the kind allows it, transparent black.
Bytes corner_png(const PngKind& kind, int width, int height, int rows_written) {
    Bytes file;
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
    png_infop info = png_create_info_struct(png);
    const auto append = [](png_structp writer, png_bytep bytes, std::size_t size) {
        ByteWriter(*static_cast<Bytes*>(png_get_io_ptr(writer))).bytes({bytes, size});
    };
    png_set_write_fn(png, &file, append, [](png_structp) {});
    png_set_IHDR(png, info, width, height, kind.depth, kind.color_type, kind.interlace, 0, 0);
    const bool indexed = kind.color_type == PNG_COLOR_TYPE_PALETTE;
    if (indexed) {
        const std::array<png_color, 2> palette{};
        png_set_PLTE(png, info, palette.data(), 2);
        png_set_tRNS(png, info, Bytes{0xFF, 0}.data(), 2, nullptr);
    }
    png_write_info(png, info);
    png_set_packing(png);
    const int sample_size = kind.depth == 16 ? 2 : 1;
    const int pixel_size = png_get_channels(png, info) * sample_size;
    const bool has_alpha = (kind.color_type & PNG_COLOR_MASK_ALPHA) != 0;
    const u8 background = indexed ? 1 : has_alpha ? 0 : 0xFF;
    for (int pass = png_set_interlace_handling(png); pass > 0; --pass) {
        for (int y = 0; y < rows_written; ++y) {
            Bytes row(std::size_t{1} * width * pixel_size, background);
            for (int at = 0; y < height / 2 && at < width / 2 * pixel_size; ++at) {
                row[at] = has_alpha && at % pixel_size >= pixel_size - sample_size ? 0xFF : 0;
            }
            png_write_row(png, row.data());
        }
    }
    if (rows_written < height) {
        png_write_chunk(png, reinterpret_cast<png_const_bytep>("IDAT"), nullptr, 0);
    }
    png_destroy_write_struct(&png, &info);
    return file;
}

CameraScene corner_scene() {
    CameraScene scene = even_scene(0xFF);
    for (int y = 0; y < camera_height / 2; ++y) {
        std::fill_n(&scene[y * camera_width], camera_width / 2, 0);
    }
    return scene;
}

}  // namespace

class CameraFilesTest : public QObject {
    Q_OBJECT

private slots:
    void every_kind_of_png_gives_the_same_scene() {
        for (const PngKind& kind :
             std::vector<PngKind>{{PNG_COLOR_TYPE_GRAY, 1},
                                  {PNG_COLOR_TYPE_GRAY, 4, PNG_INTERLACE_ADAM7},
                                  {PNG_COLOR_TYPE_GRAY, 16},
                                  {PNG_COLOR_TYPE_GRAY_ALPHA, 8},
                                  {PNG_COLOR_TYPE_PALETTE, 2},
                                  {PNG_COLOR_TYPE_PALETTE, 8, PNG_INTERLACE_ADAM7},
                                  {PNG_COLOR_TYPE_RGB, 8},
                                  {PNG_COLOR_TYPE_RGB_ALPHA, 16, PNG_INTERLACE_ADAM7}}) {
            for (const auto& [width, height] : {std::pair(128, 112), {2, 2}, {600, 224}, {256, 400}}) {
                const CameraScene scene = decode_png_scene(corner_png(kind, width, height, height), "a.png");
                QVERIFY(width == 2 ? scene[0] == 0 && scene[camera_width - 1] == 0xFF
                                   : scene == corner_scene());
            }
        }
    }

    void pixels_are_averaged_and_colours_weighed_as_the_eye_does() {
        Bytes stripes(256 * 224);
        for (std::size_t index = 0; index < stripes.size(); index += 2) {
            stripes[index] = 200;
        }
        QVERIFY(fit_to_sensor(stripes, 256, 224, 256) == even_scene(100));
        QVERIFY(decode_png_scene(encode_png(Bytes{0, 0xFF, 0}, 1, 1, {}), {}) == even_scene(149));
    }

    void a_bad_picture_is_refused_by_name_and_cause() {
        const auto refusal = [](const Bytes& file) {
            return error_of([&] { decode_png_scene(file, "a.png"); });
        };
        VERIFY_SAYS(refusal({0xFF, 0xD8, 0xFF}), "a.png is not a PNG");
        VERIFY_SAYS(refusal(corner_png({PNG_COLOR_TYPE_GRAY, 8}, 64, 64, 10)), "a.png is damaged");
        VERIFY_SAYS(refusal(corner_png({PNG_COLOR_TYPE_GRAY, 8}, 8'001, 8'000, 0)), "64 million pixels");
    }

    void photos_come_in_the_albums_order_without_the_deleted_ones() {
        Bytes save = album_save({2, 0xFF, 0, 1});
        // The first pixel of the second tile of the second row of tiles.
        save[0x2000 + 0x110] = 0x80;
        // The second copy of the index will do.
        save[0x11B2] = 0;
        const std::vector<Photo> photos = photos_in(save).value_or(std::vector<Photo>());
        QCOMPARE(photos.size(), 3U);
        Photo last = even_scene(0xFF);
        last[8 * camera_width + 8] = 0xAA;
        QVERIFY(photos[0] == even_scene(0x55) && photos[1] == even_scene(0x00) && photos[2] == last);
        QVERIFY(!photos_in(Bytes(0x20000)) && !photos_in(std::span(save).first(0x1FFFF)));
    }

    void exporting_again_adds_only_new_photos_and_overwrites_nothing() {
        const Scratch folder;
        folder.write("me-01.png", "mine");
        const std::vector<Photo> photos{even_scene(0x55), even_scene(0x55), even_scene(0xAA)};
        export_photos(std::span(photos).first(2), folder / "", "me");
        QCOMPARE(export_photos(photos, folder / "", "me").size(), 3U);
        QCOMPARE(folder.listing(), "me-01.png me-02.png me-03.png me-04.png");
        QCOMPARE(folder.read("me-01.png").size(), 4U);
        QVERIFY(decode_png_scene(folder.read("me-04.png"), {}) == photos[2]);
        VERIFY_SAYS(error_of([&] { export_photos(photos, folder / "me-01.png", "me"); }), "me-01.png");
    }
};

QTEST_APPLESS_MAIN(CameraFilesTest)
#include "camera_files_test.moc"
