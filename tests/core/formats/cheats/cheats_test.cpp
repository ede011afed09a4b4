#include <QTest>

#include "core/formats/cheats/active_cheats.h"
#include "core/formats/cheats/retroarch_cheats.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

ActiveCheats active(const std::string& codes, bool enabled = true) {
    return ActiveCheats(std::array{Cheat{codes, "", enabled}});
}

std::vector<Cheat> cheats_in(const std::filesystem::path& file) {
    Notes notes;
    return read_cheats(file, notes);
}

}  // namespace

class CheatsTest : public QObject {
    Q_OBJECT

private slots:
    void codes_are_unscrambled() {
        const std::vector<CheatCode> expected{
            RomCheat{0x4A17, 0x00, 0xC8}, RomCheat{0x0151, 0x3E, std::nullopt},
            RamCheat{0xCD38, 0x02, std::nullopt}, RamCheat{0xD001, 0xFF, 3}};
        QCOMPARE(parse_cheat_codes("00A-17B-C49+3e151f, 010238CD\n93FF01D0"), expected);
    }

    void codes_are_read_as_published_lists_spell_them() {
        for (const char* text : {"626+738+E65", "626 738 e65", "626 - 738 - E65", "626\u2013738\u2013E65"}) {
            QCOMPARE(parse_cheat_codes(text), parse_cheat_codes("626-738-E65"));
        }
        QCOMPARE(parse_cheat_codes("626+738+E65+00A+17B+C49+010238CD+3E1+51F"),
                 parse_cheat_codes("626-738-E65 00A-17B-C49 010238CD 3E1-51F"));
        for (const char* text : {"0102-38CD", "0102 38CD", "O1O238CD"}) {
            QCOMPARE(parse_cheat_codes(text), parse_cheat_codes("010238CD"));
        }
        VERIFY_SAYS(error_of([] { parse_cheat_codes("626+738+E65+3E1+51F"); }), "is not a code");
    }

    void a_gameshark_code_reaches_video_ram_oam_and_the_registers() {
        QList<u64> pictures;
        for (const Engine engine : {Engine::Reference, Engine::Interpreter}) {
            Console console(Cartridge(make_rom({.program = {0x18, 0xFE}})), {.engine = engine});
            for (const bool enabled : {false, true}) {
                for (int frame = 0; frame < 3; ++frame) {
                    console.run_frame();
                    active("01FF0080 014202FE 011B47FF 0104FFFF", enabled).write_ram(console);
                }
                pictures.append(qHashBits(&console.picture(), sizeof(Picture)));
            }
            QVERIFY(console.peek(0x8000) == 0xFF && console.peek(0xFE02) == 0x42);
            QVERIFY(console.peek(0xFF47) == 0x1B && console.peek(0xFFFF) == 0x04);
        }
        QVERIFY(pictures[0] != pictures[1] && pictures[1] == pictures[3]);
    }

    void a_mistyped_code_is_refused() {
        for (const char* text : {"", "00A-17B-C4", "0102G8CD", "12345"}) {
            VERIFY_SAYS(error_of([&] { parse_cheat_codes(text); }), "is not a code");
        }
        VERIFY_SAYS(error_of([] { parse_cheat_codes("00A-171"); }), "outside the ROM");
        VERIFY_SAYS(error_of([] { parse_cheat_codes("01020020"); }), "outside the RAM");
    }

    void a_game_genie_code_changes_what_runs_until_it_is_turned_off() {
        // ld a,1; jr back to it
        Console console(Cartridge(make_rom({.program = {0x3E, 0x01, 0x18, 0xFC}})), {});
        for (const bool enabled : {true, false}) {
            active("631-51F", enabled).patch_rom(console);
            console.run_frame();
            QCOMPARE(console.registers().a, enabled ? 0x63 : 0x01);
            QCOMPARE(console.cartridge().rom()[0x151], 0x01);
        }
    }

    void a_game_genie_code_acts_only_in_the_banks_with_its_original_value() {
        Console console(Cartridge(make_rom({.type = 0x19, .banks = 4})), {});
        // 7FFE, where it holds 02.
        active("77F-FE8-E02").patch_rom(console);
        for (const u8 bank : {1, 2, 3}) {
            console.cartridge().write(0, 0x2000, bank);
            QCOMPARE(console.peek(0x7FFE), bank == 2 ? 0x77 : bank);
        }
    }

    void a_gameshark_code_writes_its_bank_and_no_other() {
        Console console(Cartridge(make_rom({.type = 0x1B, .ram_code = 3, .color = true})), {});
        const u8 in_first_bank = console.peek(0xD001);
        active("010238CD 010790FF 820901A0 8F0901A0 935501D0").write_ram(console);
        QCOMPARE(console.peek(0xCD38), 2);
        QCOMPARE(console.peek(0xFF90), 7);
        QCOMPARE(console.cartridge().ram()[2 * ram_bank_size + 1], 9);
        QCOMPARE(console.peek(0xD001), in_first_bank);
        active("915501D0").write_ram(console);
        QCOMPARE(console.peek(0xD001), 0x55);
    }

    void a_list_survives_its_file() {
        const Scratch folder;
        const std::vector<Cheat> cheats{{"010238CD 00A-17B", "Lives: 2 # é", true}, {"010238CD", "", false}};
        write_cheats(folder / "a.txt", {}, cheats);
        QCOMPARE(cheats_in(folder / "a.txt"), cheats);
        QVERIFY(cheats_in(folder / "none.txt").empty());
    }

    void comments_stay_in_their_places_when_the_list_changes() {
        const Scratch folder;
        const auto file = folder.write("a.txt", "# lives\n010238CD\n\n# jump\noff 00A-17B: High\n# end\n");
        write_cheats(file, cheats_in(file), std::vector<Cheat>{{"00A-17B", "High"}, {"01FF39CD", "Gold"}});
        QCOMPARE(text_of(folder.read("a.txt")),
                 "# lives\n\n# jump\non 00A-17B: High\n# end\non 01FF39CD: Gold\n");
        QCOMPARE(folder.listing(), "a.txt");
    }

    void each_file_that_was_edited_meanwhile_is_kept_before_it_is_replaced() {
        const Scratch folder;
        const std::vector<Cheat> cheats{{"010238CD", ""}};
        for (const char* typed : {"on 00A-17B\n", "01FF39CD\n"}) {
            write_cheats(folder.write("a.txt", typed), {}, cheats);
            QCOMPARE(cheats_in(folder / "a.txt"), cheats);
            QCOMPARE(text_of(folder.read("a.txt.bak")), typed);
        }
        QCOMPARE(text_of(folder.read("a.txt.bak1")), "on 00A-17B\n");
    }

    void a_typed_list_is_read() {
        const Scratch folder;
        QCOMPARE(cheats_in(folder.write("a.txt", "\xEF\xBB\xBF# mine\r\n\r\n010238CD\r\nOFF 00A-17B : Jump")),
                 std::vector<Cheat>({{"010238CD", "", true}, {"00A-17B", "Jump", false}}));
    }

    void a_bad_line_costs_that_line_alone_and_stays_in_the_file_with_the_comments() {
        const Scratch folder;
        const auto file = folder.write(
            "a.txt",
            "; mine\n010238CD # lives: 2\non lives\n00A-17B;3E1-51F ; jump\noff 00A-17B; 3E1-51F: Old\n");
        Notes notes;
        const std::vector<Cheat> before = read_cheats(file, notes);
        QCOMPARE(before,
                 std::vector<Cheat>(
                     {{"010238CD", ""}, {"00A-17B;3E1-51F", ""}, {"00A-17B; 3E1-51F", "Old", false}}));
        QCOMPARE(notes.size(), 1U);
        VERIFY_SAYS(joined(notes), "a.txt, line 3: \"on lives\"");
        std::vector<Cheat> after = before;
        after[0].enabled = false;
        write_cheats(file, before, after);
        QCOMPARE(
            text_of(folder.read("a.txt")),
            "; mine\noff 010238CD # lives: 2\non lives\n00A-17B;3E1-51F ; jump\noff 00A-17B; 3E1-51F: Old\n");
    }

    void an_edited_code_keeps_its_place_among_the_comments() {
        const Scratch folder;
        const auto file = folder.write("a.txt", "on 010238CD: A\n# Risky\non 00A-17B: B\n# End\n");
        std::vector<Cheat> after = cheats_in(file);
        after[0].codes = "010938CD";
        write_cheats(file, cheats_in(file), after);
        QCOMPARE(text_of(folder.read("a.txt")), "on 010938CD: A\n# Risky\non 00A-17B: B\n# End\n");
    }

    void a_list_that_could_not_be_read_again_is_not_written() {
        const Scratch folder;
        const auto file = folder.write("a.txt", "on 010238CD: A\n");
        const std::array huge{Cheat{"010238CD", std::string(largest_cheat_file, 'x')}};
        VERIFY_SAYS(error_of([&] { write_cheats(file, cheats_in(file), huge); }), "too large");
        QCOMPARE(cheats_in(file).at(0).name, "A");
    }

    void retroarchs_lists_are_read_however_they_were_typed_or_joined() {
        const Scratch folder;
        const auto file =
            folder.write("a.cht",
                         "cheats = 1\r\ncheat0_desc = \"Have \"Key #2\"; fly\"\r\n"
                         "cheat0_code = \"010238CD+00A-17B-C49\"\r\ncheat0_enable = \"true\"\r\n"
                         "cheat1_desc = \"Level\"\ncheat1_code = \"01XX39CD\"\n"
                         "cheat2_desc = \"Found by search\"\ncheat2_code = \"\"\ncheat2_handler = \"1\"\n"
                         "CHEAT0_CODE=3E1-51F # mine\ncheat0_desc=Jump\n");
        Notes notes;
        QCOMPARE(read_retroarch_cheats(file, notes),
                 std::vector<Cheat>(
                     {{"010238CD+00A-17B-C49", "Have \"Key #2\"; fly"}, {"3E1-51F", "Jump", false}}));
        VERIFY_SAYS(joined(notes), "a.cht, line 5: \"Level\"");
        VERIFY_SAYS(joined(notes), "line 7: \"Found by search\"");
        VERIFY_SAYS(error_of([&] { read_retroarch_cheats(folder.write("b.cht", "Hello"), notes); }),
                    "b.cht has no cheats");
    }
};

QTEST_APPLESS_MAIN(CheatsTest)
#include "cheats_test.moc"
