#include <QTest>

#include "devices/io_registers.h"
#include "devices/ppu/ppu.h"

using namespace dotwire;

namespace {

constexpr u8 shown = lcdc::enable | lcdc::background | lcdc::objects | lcdc::window_map;
constexpr int bare_line = 172;

// A PPU at the end of the vertical blank. Tile N at 9000 has the colour N, the background is all tile 2,
// and the window all tile 3.
class Bench {
public:
    Bench(Model model, u8 lcdc) : ppu_(traits_of(model), interrupts_, frames_, false) {
        for (unsigned offset = 0; offset < 4 * 16; ++offset) {
            scene().vram[0x1000 + offset] = bit(offset / 16, offset % 2) ? 0xFF : 0;
        }
        std::fill_n(&scene().vram[0x1800], 0x400, 2);
        std::fill_n(&scene().vram[0x1C00], 0x400, 3);
        for (int color = 0; color < 4; ++color) {
            scene().palettes.set_color(color, color);
        }
        scene().palettes.set_shades(0, 0xE4);
        scene().registers = {.lcdc = lcdc, .wx = 7};
        ppu_.restored();
        ppu_.place_beam(at(-1, 0), last_line, 0);
    }

    Scene& scene() { return ppu_.scene(); }
    void write(int line, int dot, u16 address, u8 value) {
        ppu_.write_register(at(line, dot), address, value);
    }
    void begin_dma(int line, int dot) { ppu_.memory_at(at(line, dot)).put_dma_byte(at(line, dot), 0, 0, 0); }

    int mode_3_length(int line) {
        int dot = shortest_line;
        while (ppu_.read_register(at(line, dot), io::stat) % 4 == 3) {
            ++dot;
        }
        return dot - PpuTiming::mode3_start;
    }

    // A CGB's colour numbers, as digits.
    QString pixels(int line, int first, int count) {
        ppu_.catch_up(at(line + 1, 0));
        QString digits;
        for (int x = first; x < first + count; ++x) {
            digits += QString::number(frames_.line(line)[x]);
        }
        return digits;
    }

private:
    static Time at(int line, int dot) { return Time{line + 1} * dots_per_line + dot; }

    Interrupts interrupts_;
    FrameBuffer frames_;
    Ppu ppu_;
};

bool window_starts(Model model, u8 old_wy, int line, int dot, u8 new_wy) {
    Bench bench(model, shown | lcdc::window);
    bench.scene().registers.wy = old_wy;
    bench.write(line, dot, io::wy, new_wy);
    return bench.mode_3_length(3) > bare_line;
}

// The object is on line 8 only if it is tall.
bool object_found(Model model, int index, int dot, bool made_tall) {
    Bench bench(model, shown | (made_tall ? 0 : lcdc::tall_objects));
    bench.scene().oam[index * 4] = 16;
    bench.write(8, dot, io::lcdc, shown | (made_tall ? lcdc::tall_objects : 0));
    return bench.mode_3_length(8) > bare_line;
}

QString window_switched_off_at_dot_124(u8 wx) {
    Bench bench(Model::CgbE, shown | lcdc::window);
    bench.scene().registers.wx = wx;
    bench.write(0, 124, io::lcdc, shown);
    return bench.pixels(0, 24, 24);
}

}  // namespace

class LateWritesTest : public QObject {
    Q_OBJECT

private slots:
    void a_cgb_stops_comparing_wy_with_a_line_sooner_than_a_dmg() {
        QVERIFY(window_starts(Model::Dmg, 0xFF, 1, 452, 1));
        QVERIFY(!window_starts(Model::Dmg, 0xFF, 2, 0, 1));
        QVERIFY(window_starts(Model::CgbC, 0xFF, 1, 451, 1));
        QVERIFY(!window_starts(Model::CgbC, 0xFF, 1, 452, 1));
    }

    void and_begins_sooner_except_on_line_0() {
        QVERIFY(!window_starts(Model::Dmg, 1, 1, 0, 0xFF));
        QVERIFY(window_starts(Model::CgbC, 1, 1, 0, 0xFF));
        QVERIFY(!window_starts(Model::CgbC, 0, 0, 3, 0xFF));
        QVERIFY(window_starts(Model::CgbC, 0, 0, 4, 0xFF));
    }

    void the_scan_judges_each_object_by_the_size_at_its_own_dot() {
        for (const Model model : {Model::Dmg, Model::CgbC}) {
            for (const bool made_tall : {false, true}) {
                QCOMPARE(object_found(model, 2, 4, made_tall), made_tall);
                QCOMPARE(object_found(model, 2, 8, made_tall), !made_tall);
            }
        }
    }

    void on_that_very_dot_a_cgb_takes_the_object_as_tall() {
        QVERIFY(!object_found(Model::Dmg, 9, 20, false));
        QVERIFY(object_found(Model::CgbC, 9, 20, false));
        QVERIFY(object_found(Model::CgbC, 9, 20, true));
    }

    void during_dma_the_scan_takes_the_last_fetched_tile_number_for_y() {
        for (const u8 tile : {0xA0, 0x10}) {
            Bench bench(Model::Dmg, shown);
            std::ranges::copy(std::array<u8, 3>{16, 8, tile}, &bench.scene().oam[39 * 4]);
            bench.begin_dma(2, 400);
            QCOMPARE(bench.mode_3_length(3) > bare_line, tile == 0x10);
        }
    }

    void a_fine_scroll_that_drops_behind_its_counter_costs_a_whole_round() {
        Bench bench(Model::Dmg, shown);
        bench.scene().registers.scx = 7;
        bench.write(1, 92, io::scx, 5);
        QCOMPARE(bench.mode_3_length(1), bare_line + 8 + 5);
    }

    void a_cgb_window_cut_short_shows_the_tile_number_as_high_bitplane() {
        QCOMPARE(window_switched_off_at_dot_124(34), "222111111332222222222222");
    }

    void cut_in_the_middle_of_a_read_it_takes_that_byte_as_the_next_tile_number() {
        QCOMPARE(window_switched_off_at_dot_124(33), "223333333300000000222222");
        QCOMPARE(window_switched_off_at_dot_124(37), "222222000000223333333322");
    }

    void a_second_match_of_wx_makes_a_cgb_miss_a_read() {
        Bench bench(Model::CgbE, shown | lcdc::window);
        bench.write(0, 100, io::wx, 26);
        QCOMPARE(bench.pixels(0, 20, 16), "3333222222333333");
    }
};

QTEST_APPLESS_MAIN(LateWritesTest)
#include "late_writes_test.moc"
