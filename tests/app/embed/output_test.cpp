#include "tests/app/embed/playing.h"
#include "tests/support/printing.h"

using namespace dotwire;
using namespace dotwire::test;
using embed::Draw;
using embed::PixelFormat;

namespace {

constexpr std::size_t screen_pixels = std::size_t{embed::screen_width} * embed::screen_height;

Bytes pixels_of(const Emulator& emulator, PixelFormat format, std::size_t size) {
    Bytes pixels(size);
    emulator.copy_picture(pixels, format);
    return pixels;
}

}  // namespace

class OutputTest : public QObject {
    Q_OBJECT

private slots:
    void drawing_only_the_last_picture_gives_the_same_picture_data() {
        QTest::addColumn<bool>("to_vblank");
        QTest::newRow("by the clock") << false;
        QTest::newRow("to vblank") << true;
    }
    void drawing_only_the_last_picture_gives_the_same_picture() {
        QFETCH(bool, to_vblank);
        Emulator every = demo_in_a_match();
        Emulator last = demo_in_a_match({.picture = false, .sound = false});
        QVERIFY(last.picture().empty());
        for (const int frames : {2, 24, 1, 3, 2, 24, 1, 1, 7}) {
            every.run({.frames = frames, .draw = Draw::Every, .to_vblank = to_vblank});
            last.run({.frames = frames, .sound = false, .to_vblank = to_vblank});
            QVERIFY(std::ranges::equal(last.picture(), every.picture()));
            QVERIFY(last.sound().empty());
        }
    }

    void a_run_to_vblank_ends_on_line_144() {
        Emulator emulator = demo_in_a_match();
        int frames = 0;
        emulator.run({.frames = 5, .to_vblank = true, .after_frame = [&] {
                          ++frames;
                          QCOMPARE(emulator.read(0xFF44), 144);
                      }});
        QCOMPARE(frames, 5);
    }

    void a_long_run_keeps_all_its_sound_also_where_there_was_none_before() {
        Emulator stepped = demo();
        std::vector<i16> expected;
        for (int frame = 0; frame < 100; ++frame) {
            stepped.run_frame();
            expected.insert(expected.end(), stepped.sound().begin(), stepped.sound().end());
        }
        Emulator at_once = demo({.sound = false});
        at_once.run({.frames = 100});
        QCOMPARE(at_once.sound().size(), expected.size());
        // The boot sound's last echo is in the filter of only one.
        QVERIFY(std::equal(expected.end() - 2000, expected.end(), at_once.sound().end() - 2000,
                           [](i16 one, i16 other) { return std::abs(one - other) < 4; }));
    }

    void one_that_never_drew_takes_a_picture_from_a_snapshot() {
        const Emulator drawn = demo_in_a_match();
        Emulator unseen = demo({.picture = false});
        unseen.restore(drawn.snapshot());
        QVERIFY(std::ranges::equal(pixels_of(unseen, PixelFormat::Rgb, 3 * screen_pixels), drawn.picture()));
    }

    void every_format_has_the_same_picture() {
        const Emulator emulator = demo_in_a_match({.model = embed::Model::DmgB});
        const Bytes rgba = pixels_of(emulator, PixelFormat::Rgba, 4 * screen_pixels);
        const Bytes grey = pixels_of(emulator, PixelFormat::Grey, screen_pixels);
        const Bytes raw = pixels_of(emulator, PixelFormat::Raw, 2 * screen_pixels);
        for (std::size_t pixel = 0; pixel < screen_pixels; ++pixel) {
            const u8 level = emulator.picture()[3 * pixel + 2];
            QVERIFY(rgba[4 * pixel] == level && rgba[4 * pixel + 3] == 0xFF && grey[pixel] == level);
            QCOMPARE(0xFF - 0x55 * (raw[2 * pixel] & 3), level);
        }
        VERIFY_SAYS(refusal([&] { pixels_of(emulator, PixelFormat::Rgb, screen_pixels); }), "size");
    }

    void the_border_has_the_screen_in_its_middle() {
        const Emulator emulator = demo_in_a_match({.model = embed::Model::Sgb2});
        const Bytes screen = pixels_of(emulator, PixelFormat::Grey, screen_pixels);
        const Bytes whole = pixels_of(emulator, PixelFormat::Grey, std::size_t{256} * 224);
        for (int y = 0; y < embed::screen_height; ++y) {
            QVERIFY(std::equal(&screen[y * 160], &screen[y * 160] + 160, &whole[(40 + y) * 256 + 48]));
        }
    }

    void the_motor_is_felt() {
        Emulator emulator(make_rom({.type = 0x1C}));
        emulator.run_frame();
        QCOMPARE(emulator.take_rumble(), 0.0F);
        emulator.write(0x4000, 0x08);
        emulator.run_frame();
        QCOMPARE(emulator.take_rumble(), 1.0F);
    }

    void the_printer_hands_over_its_sheets() {
        const Sheet picture = test_picture(2);
        Emulator emulator(sending_rom({print_job(picture, 0x03), printer_wait(6)}));
        emulator.set_printer(true);
        emulator.run({.frames = 600, .draw = Draw::None, .sound = false});
        const std::vector<Bytes> sheets = emulator.take_sheets();
        QCOMPARE(sheets.size(), 1U);
        QVERIFY(std::ranges::equal(sheets[0], picture.shades, {}, {},
                                   [](u8 shade) { return static_cast<u8>(0xFF - 0x55 * shade); }));
        QVERIFY(emulator.take_sheets().empty());
    }
};

QTEST_GUILESS_MAIN(OutputTest)
#include "output_test.moc"
