#include "devices/sgb/commands.h"

#include <QTest>

#include "core/text/bytes.h"
#include "devices/sgb/attributes.h"
#include "devices/sgb/built_in_palettes.h"
#include "tests/support/sgb_game.h"
#include "tests/support/state_checks.h"

using namespace dotwire;
using namespace dotwire::test;
using enum sgb::Command;

namespace {

std::unique_ptr<Console> played(const SgbGame& game, bool asks_for_sgb = true) {
    auto console = std::make_unique<Console>(Cartridge(game.rom(asks_for_sgb)), ConsoleOptions{Model::Sgb});
    console->run_until(game.frames() * dots_per_frame);
    return console;
}

Pixel corner_of(const SgbGame& game) {
    return played(game)->picture()[0][0];
}

// The darkest colour of each palette is its number, and the screen is all of that shade.
SgbGame showing_attributes(SgbGame game) {
    return game.send(Pal01, words({9, 9, 9, 0, 9, 9, 1}))
        .send(Pal23, words({9, 9, 9, 2, 9, 9, 3}))
        .show_shade(3);
}

// The palettes of the cells in one corner, with a blank after each row.
QString cells(SgbGame game, int left, int top, int width, int height) {
    const auto console = played(showing_attributes(std::move(game)));
    QStringList rows;
    for (int y = top; y < top + height; ++y) {
        rows.emplace_back();
        for (int x = left; x < left + width; ++x) {
            rows.back() += QString::number(console->picture()[8 * y + 7][8 * x + 7]);
        }
    }
    return rows.join(' ');
}

}  // namespace

class SgbCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void a_game_starts_in_the_first_built_in_palette() {
        QCOMPARE(corner_of(SgbGame().show_shade(2)), sgb::built_in_palette(0)[2]);
    }

    void some_older_titles_have_a_palette_picked_for_them() {
        Console console(Cartridge(make_rom({.title = "TETRIS"})), {Model::Sgb});
        QCOMPARE(console.picture()[0][0], sgb::built_in_palette(16)[0]);
    }

    void each_pair_command_sets_its_two_palettes_and_the_colour_that_all_share() {
        for (const auto& [command, first, second] :
             {std::tuple{Pal01, 0, 1}, {Pal23, 2, 3}, {Pal03, 0, 3}, {Pal12, 1, 2}}) {
            Bytes shades(0x1000);
            std::ranges::generate(shades, [low = false]() mutable { return (low = !low) ? 0x55 : 0x33; });
            const auto console = played(SgbGame()
                                            .send(AttrChr, {0, 0, 4, 0, 0, 0b00'01'10'11})
                                            .send(command, words({0x8007, 1, 2, 3, 4, 5, 6}))
                                            .show(shades));
            const Scanline& line = console->picture()[0];
            for (int palette = 0; palette < 4; ++palette) {
                QCOMPARE(line[8 * palette], 7);
                for (int shade = 1; shade < 4; ++shade) {
                    const Pixel other = palette == second ? 3 + shade : sgb::built_in_palette(0)[shade];
                    QCOMPARE(line[8 * palette + shade], palette == first ? shade : other);
                }
            }
        }
    }

    void a_block_has_an_inside_an_edge_and_an_outside() {
        const auto block = [](u8 parts) {
            return cells(SgbGame().send(AttrBlk, {1, parts, 0b11'10'01, 1, 0, 3, 2}), 0, 0, 5, 4);
        };
        QCOMPARE(block(7), "32223 32123 32223 33333");
        QCOMPARE(block(2), "02220 02020 02220 00000");
        QCOMPARE(block(5), "30003 30103 30003 33333");
        QCOMPARE(block(1), "01110 01110 01110 00000");
        QCOMPARE(block(4), "33333 33033 33333 33333");
    }

    void later_lines_cross_earlier_ones_also_from_a_second_packet() {
        // Those in between are off the screen.
        Bytes lines(17, 0xFF);
        lines[0] = 16;
        lines[1] = 0x20 | 18;
        lines[2] = 0x80 | 0x40 | 16;
        lines[3] = 0x60 | 20;
        lines[16] = 0x60 | 19;
        QCOMPARE(cells(SgbGame().send(AttrLin, lines), 17, 15, 3, 3), "013 223 013");
        QCOMPARE(cells(SgbGame().send(AttrLin, lines), 0, 0, 2, 2), "00 00");
    }

    void a_division_has_two_sides_and_a_line() {
        QCOMPARE(cells(SgbGame().send(AttrDiv, {0b0'11'10'01, 1}), 0, 0, 4, 2), "2311 2311");
        QCOMPARE(cells(SgbGame().send(AttrDiv, {0b1'11'10'01, 1}), 0, 0, 2, 3), "22 33 11");
    }

    void single_cells_go_on_in_the_next_row_or_column() {
        const SgbGame across = SgbGame().send(AttrChr, {19, 0, 3, 0, 0, 0b01'10'11'01});
        QCOMPARE(cells(across, 0, 0, 20, 2), "00000000000000000001 23000000000000000000");
        QCOMPARE(cells(SgbGame().send(AttrChr, {0, 17, 3, 0, 1, 0b01'10'11'01}), 0, 0, 2, 3), "02 03 00");
    }

    void attribute_files_wait_until_one_is_chosen() {
        Bytes files(45 * sgb::attribute_file_size);
        files[sgb::attribute_file_size] = 0b01'10'11'00;
        files.back() = 0b11'00'10'01;
        const auto sent = [&] { return SgbGame().transfer(AttrTrn, files); };
        QCOMPARE(cells(sent(), 0, 0, 4, 1), "0000");
        QCOMPARE(cells(sent().send(AttrSet, {1}), 0, 0, 4, 1), "1230");
        QCOMPARE(cells(sent().send(AttrSet, {44}), 16, 17, 4, 1), "3021");
        QCOMPARE(cells(sent().send(AttrSet, {1}).send(AttrSet, {45}), 0, 0, 4, 1), "1230");
        QCOMPARE(cells(sent().send(PalSet, words({0, 0, 0, 0, 0x81})), 0, 0, 4, 1), "1230");
        QCOMPARE(cells(sent().send(PalSet, words({0, 0, 0, 0, 0x01})), 0, 0, 4, 1), "0000");
    }

    void system_palettes_are_chosen_by_number() {
        const Bytes table = noise(0x1000);
        const auto console = played(SgbGame()
                                        .transfer(PalTrn, table)
                                        .send(PalSet, words({511, 2, 0, 0}))
                                        .send(AttrLin, {1, 0x21})
                                        .show_shade(2));
        QCOMPARE(console->picture()[0][0], sgb::color_at(table, 511 * 8 + 4));
        QCOMPARE(console->picture()[0][8], sgb::color_at(table, 2 * 8 + 4));
        QCOMPARE(console->framing().backdrop, sgb::color_at(table, 511 * 8));
    }

    void a_mask_hides_or_freezes_the_picture_until_it_is_cancelled() {
        const auto masked = [](u8 mask) {
            return SgbGame()
                .send(Pal01, words({10, 11, 12, 13}))
                .show_shade(1)
                .send(MaskEn, {mask})
                .show_shade(2);
        };
        QCOMPARE(corner_of(masked(0)), 12);
        QCOMPARE(corner_of(masked(1)), 11);
        QCOMPARE(corner_of(masked(1).send(Pal01, words({20, 21}))), 21);
        QCOMPARE(corner_of(masked(2)), 0);
        QCOMPARE(corner_of(masked(3)), 10);
        QCOMPARE(corner_of(masked(1).send(MaskEn, {0})), 12);
        QCOMPARE(corner_of(masked(2).send(AttrSet, {0x40})), 12);
    }

    void the_last_picture_stays_while_the_lcd_is_off() {
        QCOMPARE(corner_of(SgbGame().show_shade(3).run("xor a | ldh [$40],a")), sgb::built_in_palette(0)[3]);
    }

    void a_border_has_flipped_tiles_of_four_planes_and_can_cover_the_game() {
        // The last tile has one pixel, at its top left, of colour 9.
        Bytes tiles(0x1000);
        tiles[127 * 32] = tiles[127 * 32 + 17] = 0x80;
        Bytes map = words({0x14FF, 0x54FF, 0x94FF, 0x17FF});
        map.resize(0x880);
        copy_what_fits(words({0x14FF}), std::span(map).subspan(2 * (5 * 32 + 6)));
        copy_what_fits(words({0x4321}), std::span(map).subspan(0x800 + 2 * (16 + 9)));
        // The tiles may come after the map.
        const auto console = played(SgbGame()
                                        .send(Pal01, words({10, 11, 12, 13}))
                                        .transfer(PctTrn, map)
                                        .transfer(ChrTrn, tiles, {1})
                                        .show_shade(1)
                                        .wait(70));
        const SizedPicture shown(console->picture(), console->framing());
        QCOMPARE(QSize(shown.width, shown.height), QSize(256, 224));
        for (const int place : {0, 15, 7 * 256 + 16, 40 * 256 + 48}) {
            QCOMPARE(shown.pixels[place], 0x4321);
        }
        QCOMPARE(std::ranges::count(shown.pixels, 0x4321), 4);
        QCOMPARE(std::ranges::count(shown.pixels, 11), 160 * 144 - 1);
        QCOMPARE(shown.pixels[1], 10);
    }

    void each_pad_that_the_game_asks_for_has_its_turn() {
        for (const auto& [request, expected] : {std::pair{0, "11eeeeee"}, {1, "1122eeee"}, {3, "11224488"}}) {
            const auto console =
                played(SgbGame()
                           .run("ld hl,$C000 | ld a,$EE | ld [hl+],a | ld [hl+],a | ld [hl+],a | ld [hl],a")
                           .send(MltReq, {static_cast<u8>(request)}));
            console->set_buttons(0x11);
            console->set_other_pads({0x22, 0x44, 0x88});
            console->run_frame();
            QByteArray read;
            for (u16 pad = 0; pad < most_pads; ++pad) {
                read += static_cast<char>(console->peek(SgbGame::pads_address + pad));
            }
            QCOMPARE(read.toHex(), expected);
            QCOMPARE(console->pads_in_use(), request + 1U);
        }
    }

    void commands_for_the_snes_itself_change_nothing_and_leave_the_next_one_whole() {
        SgbGame game;
        for (const sgb::Command command :
             {Sound, SouTrn, AtrcEn, TestEn, DataSnd, DataTrn, Jump, ObjTrn, PalPri}) {
            game.send(command, noise(20));
        }
        QCOMPARE(corner_of(game.show_shade(1)), sgb::built_in_palette(0)[1]);
        QCOMPARE(corner_of(game.send(Pal01, words({10, 11}))), 11);
    }

    void a_game_is_ignored_if_its_header_does_not_ask_or_it_has_said_goodbye() {
        const Pixel usual = sgb::built_in_palette(0)[0];
        QCOMPARE(played(SgbGame().send(Pal01, words({10})), false)->picture()[0][0], usual);
        QCOMPARE(corner_of(SgbGame().send(IconEn, {4}).send(Pal01, words({10}))), usual);
    }

    void a_built_in_palette_replaces_the_games_colours_and_changes_no_state() {
        const auto console = played(SgbGame().send(Pal01, words({10, 11})).show_shade(1));
        const u64 hash = console->state_hash();
        console->choose_palette(31);
        QCOMPARE(console->picture()[0][0], sgb::built_in_palette(31)[1]);
        QCOMPARE(console->state_hash(), hash);
        console->choose_palette(std::nullopt);
        QCOMPARE(console->picture()[0][0], 11);
    }
};

QTEST_GUILESS_MAIN(SgbCommandsTest)
#include "commands_test.moc"
