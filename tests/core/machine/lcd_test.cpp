#include <QTest>

#include "core/machine/console.h"
#include "tests/support/rom_image.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

// Shows a dark screen for some frames, and then switches the LCD off for this many lines.
Bytes rom_blinking_for(u8 lines) {
    return make_rom({.program = {
                         0x3E, 0xFF,  0xE0, 0x47,              // ld a,$FF; ldh [BGP],a
                         0x0E, 0x04,                           // ld c,4
                         0xF0, 0x44,  0xFE, 0x90, 0x20, 0xFA,  // frame: wait for line 144
                         0xF0, 0x44,  0xFE, 0x91, 0x20, 0xFA,  // and for line 145
                         0x0D, 0x20,  0xF1,                    // dec c; jr nz,frame
                         0xAF, 0xE0,  0x40,                    // xor a; ldh [LCDC],a
                         0x0E, lines,                          // ld c,lines
                         0x06, 27,    0x05, 0x20, 0xFD,        // line: ld b,27; dec b; jr nz,-3
                         0x0D, 0x20,  0xF8,                    // dec c; jr nz,line
                         0x3E, 0x91,  0xE0, 0x40, 0x18, 0xFE,  // ld a,$91; ldh [LCDC],a; jr -2
                     }});
}

// For how many lines' time the screen is not dark, once it has been.
int lines_of_white(Model model, Engine engine, u8 lines_off) {
    constexpr Time line = 456;
    Console console(Cartridge(rom_blinking_for(lines_off)), {.model = model, .engine = engine});
    console.run_until(5 * dots_per_frame / 2);
    const Pixel dark = console.picture()[0][0];
    int white = 0;
    for (Time end = console.now(); end < 9 * dots_per_frame; end += line) {
        console.run_until(end);
        white += console.picture()[0][0] != dark ? 1 : 0;
    }
    return white;
}

}  // namespace

class LcdTest : public QObject {
    Q_OBJECT

    static constexpr std::array engines{Engine::Reference, Engine::Interpreter, Engine::Jit};
    // The skipped frame, and the visible part of the next.
    static constexpr int lines_until_shown = 154 + 144;

private slots:
    void a_cgb_keeps_its_picture_while_the_lcd_is_off_for_a_few_lines() {
        for (const Engine engine : engines) {
            QCOMPARE(lines_of_white(Model::CgbE, engine, 3), 0);
            QCOMPARE(lines_of_white(Model::CgbC, engine, 1), 0);
        }
    }

    void a_cgb_turns_white_after_four_lines_and_stays_so_through_the_skipped_frame() {
        for (const Engine engine : engines) {
            for (const u8 lines : {5, 200}) {
                QVERIFY(std::abs(lines_of_white(Model::CgbE, engine, lines) -
                                 (lines - 4 + lines_until_shown)) <= 2);
            }
        }
    }

    void a_dmg_turns_white_at_once() {
        QVERIFY(std::abs(lines_of_white(Model::Dmg, fastest_engine, 1) - (1 + lines_until_shown)) <= 1);
    }

    void drawing_can_be_chosen_for_each_run_and_only_whole_pictures_are_shown() {
        // Puts dots on a tile, and then scrolls by a pixel in every vertical blank.
        const Bytes rom = make_rom({.program = {
                                        0x3E, 0x01, 0xE0, 0xFF, 0xFB, 0x76,  // IE = vertical blank; ei; halt
                                        0xEA, 0x00, 0x80, 0xEA, 0x0E, 0x80,  // ld [$8000],a; ld [$800E],a
                                        0x21, 0x43, 0xFF, 0x34, 0x76, 0x18, 0xFC,  // inc [SCX]; halt; jr
                                    }});
        for (const Engine engine : engines) {
            Console always(Cartridge(rom), {.engine = engine});
            Console sometimes(Cartridge(rom), {.engine = engine});
            const auto run = [&](int frames, bool video) {
                sometimes.set_video(video);
                const Time end = always.now() + frames * dots_per_frame + 3000;
                always.run_until(end);
                sometimes.run_until(end);
            };
            run(3, true);
            for (int round = 0; round < 30; ++round) {
                const Picture last = sometimes.picture();
                const i64 lines = sometimes.lines_output();
                run(1, false);
                QVERIFY(always.picture() != last);
                QVERIFY(sometimes.picture() == last);
                QCOMPARE(sometimes.lines_output(), lines);
                run(2, true);
                QVERIFY(sometimes.picture() == always.picture());
                QCOMPARE(sometimes.state_hash(), always.state_hash());
            }
        }
    }

    void the_state_is_the_same_whether_or_not_the_picture_is_drawn() {
        Console drawn(Cartridge(rom_blinking_for(5)), {});
        Console blind(Cartridge(rom_blinking_for(5)), {.video = false});
        for (Time end = 0; end < 6 * dots_per_frame; end += 1000) {
            drawn.run_until(end);
            drawn.picture();
            blind.run_until(end);
            QCOMPARE(blind.state_hash(), drawn.state_hash());
        }
    }
};

QTEST_APPLESS_MAIN(LcdTest)
#include "lcd_test.moc"
