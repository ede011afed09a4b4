#include "devices/ppu/plain_line.h"

#include <QTest>

#include "devices/ppu/tile_latch.h"
#include "devices/ppu/timing_table.h"
#include "tests/devices/ppu/random_scene.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

struct Drawn {
    Beam beam;
    u8 lower_latch = 0x5A;
    Scanline pixels{};
};

Drawn draw_dot_by_dot(const Scene& scene, u8 line, WindowState window) {
    Drawn drawn{.beam = {.line = line}};
    OamDmaView dma;
    PixelPipeline().run(
        {scene, ppu_timings.of(scene.model, false), dma, drawn.beam, window, drawn.lower_latch, drawn.pixels},
        dots_per_line);
    return drawn;
}

}  // namespace

class PlainLineTest : public QObject {
    Q_OBJECT

private slots:
    void mode_3_lasts_172_dots_plus_scroll_window_and_objects() {
        const auto scene = std::make_unique<Scene>(traits_of(Model::Dmg));
        const auto length = [&] {
            return draw_dot_by_dot(*scene, 0, {.armed_dot = 0}).beam.transfer_end - 81;
        };
        scene->registers.lcdc = lcdc::enable | lcdc::objects;
        scene->registers.wx = 200;
        QCOMPARE(length(), 172);
        scene->registers.scx = 3;
        QCOMPARE(length(), 175);
        scene->oam = {16, 13};
        QCOMPARE(length(), 186);
        scene->registers.lcdc |= lcdc::window;
        scene->registers.wx = 80;
        QCOMPARE(length(), 192);
    }

    void the_sum_and_every_painter_agree_with_the_pipeline_data() {
        QTest::addColumn<Model>("model");
        QTest::addColumn<bool>("cgb_mode");
        QTest::newRow("dmg") << Model::Dmg << false;
        QTest::newRow("compatibility") << Model::CgbC << false;
        QTest::newRow("cgb") << Model::CgbE << true;
    }

    void the_sum_and_every_painter_agree_with_the_pipeline() {
        QFETCH(Model, model);
        QFETCH(bool, cgb_mode);
        std::mt19937 random(1);
        const std::unique_ptr<Scene> scene = random_scene(model, cgb_mode, random);

        int plain_lines = 0;
        for (int round = 0; round < 30'000; ++round) {
            const u8 line = random() % screen_height;
            arrange(*scene, line, random);
            const WindowState window{static_cast<i16>(random() % 4 == 0 ? no_dot : 0),
                                     static_cast<u8>(random())};
            const WindowUse use = window_use(*scene, window);
            if (use == WindowUse::CornerCase) {
                continue;
            }
            ++plain_lines;
            const Drawn expected = draw_dot_by_dot(*scene, line, window);

            ObjectIndex index;
            LineObjects objects = index.by_x(*scene, line);
            const LineTiming timing = time_plain_line(*scene, objects, use == WindowUse::Shown);
            QCOMPARE(timing.transfer_end, expected.beam.transfer_end);
            QCOMPARE(timing.last_pixel_due, expected.beam.last_pixel_due);

            const PlainLine plain{*scene, objects, line, use == WindowUse::Shown,
                                  static_cast<u8>(window.row + 1)};
            if (scene->model.has_tile_data_latches) {
                QCOMPARE(last_read_from_lower_tiles(plain).value_or(Drawn().lower_latch),
                         expected.lower_latch);
            }

            if (!scene->registers.priority_by_x) {
                objects = index.by_index(*scene, line);
            }
            for (const Painter& painter : painters()) {
                Scanline pixels{};
                TileStrips strips;
                painter.line(plain, strips, pixels);
                QCOMPARE(pixels, expected.pixels);
            }
        }
        QVERIFY(plain_lines > 25'000);
    }
};

QTEST_APPLESS_MAIN(PlainLineTest)
#include "plain_line_test.moc"
