#include <png.h>

#include <QTest>

#include "core/formats/screenshot.h"
#include "core/formats/wav_writer.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;
using namespace std::string_view_literals;
namespace fs = std::filesystem;

class OutputFilesTest : public QObject {
    Q_OBJECT

    Scratch folder_;
    Picture picture_{Scanline{shade_flag, shade_flag + 1, shade_flag + 3, 0x1F | 0x10 << 5 | 0x01 << 10}};

private slots:
    void a_ppm_has_even_greys_and_full_range_colours() {
        write_screenshot(folder_ / "a.PPM", picture_);
        const Bytes file = folder_.read("a.PPM");
        QVERIFY(text_of(file).starts_with("P6\n160 144\n255\n\xFF\xFF\xFF\xAA\xAA\xAA\0\0\0\xFF\x84\x08"sv));
        QCOMPARE(file.size(), 15U + 160 * 144 * 3);
    }

    void a_png_holds_the_same_pixels() {
        write_screenshot(folder_ / "a.png", picture_);
        png_image image{};
        image.version = PNG_IMAGE_VERSION;
        QVERIFY(png_image_begin_read_from_file(&image, (folder_ / "a.png").c_str()));
        Bytes pixels(PNG_IMAGE_SIZE(image));
        QVERIFY(png_image_finish_read(&image, nullptr, pixels.data(), 0, nullptr));
        QCOMPARE(pixels, to_rgb(picture_));
    }

    void a_wav_has_its_sizes_once_it_is_closed() {
        {
            WavWriter writer(folder_ / "a.wav");
            writer.append(std::array{StereoSample{1, -2}});
            writer.flush();
            writer.append(std::array{StereoSample{3, 4}});
        }
        QCOMPARE(
            text_of(folder_.read("a.wav")),
            "RIFF\x2C\0\0\0WAVEfmt \x10\0\0\0\1\0\2\0\x80\xBB\0\0\0\xEE\2\0\4\0\x10\0data\x08\0\0\0\1\0\xFE\xFF\3\0\4\0"sv);
    }

    void a_replaced_file_keeps_its_permissions() {
        const fs::path file = folder_.write("private", "old");
        fs::permissions(file, fs::perms::owner_read | fs::perms::owner_write);
        replace_file(file, bytes_of("new"));
        QCOMPARE(text_of(folder_.read("private")), "new");
        QCOMPARE(fs::status(file).permissions(), fs::perms::owner_read | fs::perms::owner_write);
    }

    void a_write_that_fails_names_the_file_and_the_cause() {
        VERIFY_SAYS(error_of([&] { write_screenshot(folder_ / "no/a.png", picture_); }),
                    "a.png cannot be written: its folder does not exist");
        VERIFY_SAYS(error_of([&] { replace_file(folder_ / ".", {}); }), "is a folder");
        VERIFY_SAYS(error_of([&] { WavWriter("/dev/full"); }), "the disk is full");
    }
};

QTEST_APPLESS_MAIN(OutputFilesTest)
#include "output_files_test.moc"
