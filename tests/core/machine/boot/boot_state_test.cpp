#include <QTest>

#include "core/machine/board_access.h"
#include "core/machine/boot/boot_duration.h"
#include "core/machine/boot/compatibility_palettes.h"
#include "core/machine/console.h"
#include "devices/io_registers.h"
#include "tests/support/random_program.h"

using namespace dotwire;

namespace {

std::vector<u8> titled(std::string_view title, u8 licensee) {
    std::vector<u8> rom = test::cartridge_running({0x18, 0xFE});
    std::ranges::copy(title, &rom[header_offset::title]);
    rom[header_offset::old_licensee] = licensee;
    return rom;
}

CompatibilityPalettes palettes_of(std::span<const u8> rom) {
    return compatibility_palettes(search_title(rom).palettes);
}

bool is_cleared(std::span<const u8> bytes) {
    return std::ranges::count(bytes, 0) == std::ssize(bytes);
}

}  // namespace

class BootStateTest : public QObject {
    Q_OBJECT

private slots:
    void the_registers_tell_a_program_its_model_and_mode() {
        const auto registers = [](Model model, bool cgb_mode) {
            return Console(Cartridge(test::cartridge_running({}, cgb_mode)), {.model = model}).registers();
        };
        QVERIFY(registers(Model::Dmg, true) ==
                (RegisterValues{1, 0x80, 0, 0x13, 0, 0xD8, 1, 0x4D, 0xFFFE, 0x100}));
        QVERIFY(registers(Model::CgbE, true) ==
                (RegisterValues{0x11, 0x80, 0, 0, 0xFF, 0x56, 0, 0x0D, 0xFFFE, 0x100}));
        QVERIFY(registers(Model::CgbC, false) ==
                (RegisterValues{0x11, 0x80, 0, 0, 0, 8, 0, 0x7C, 0xFFFE, 0x100}));
    }

    void a_pocket_has_ff_in_a_and_an_advance_adds_one_to_b() {
        const auto registers = [](Model model, std::string_view title) {
            return Console(Cartridge(titled(title, 1)), {.model = model}).registers();
        };
        QCOMPARE(registers(Model::Mgb, "").a, 0xFF);
        QVERIFY(registers(Model::Agb, "A").b == 0x42 && registers(Model::Agb, "A").f == 0);
        QVERIFY(registers(Model::Agb, "O").b == 0x50 && registers(Model::Agb, "O").f == 0x20);
    }

    void a_super_game_boy_plays_no_chime_and_leaves_the_header_in_work_ram() {
        Console console(Cartridge(titled("TITLE", 0)), {.model = Model::Sgb});
        QCOMPARE(console.peek(io::nr52), 0xF0);
        QCOMPARE(console.peek(0xC030), 0xF7);
        QCOMPARE(console.peek(0xC038), 'T');
    }

    void the_first_game_boy_shows_no_registered_sign() {
        QCOMPARE(Console(Cartridge(titled("", 0)), {.model = Model::Dmg}).peek(0x9910), 0x19);
        QCOMPARE(Console(Cartridge(titled("", 0)), {.model = Model::Dmg0}).peek(0x9910), 0);
    }

    void the_search_for_a_title_delays_the_divider_but_not_the_beam() {
        const auto phase = [](std::string_view title) {
            return boot_phase(traits_of(Model::CgbE), false, titled(title, 1));
        };
        // Both sums get the same palettes, from places seven apart in the table.
        const BootPhase earlier = phase("\x16");
        const BootPhase later = phase("\x92");
        QCOMPARE(later.divider - earlier.divider, 7 * 12 * 4);
        QVERIFY(later.line == earlier.line && later.dot == earlier.dot);
    }

    void a_title_with_an_unknown_fourth_letter_is_looked_for_longest() {
        const auto cycles = [](std::string_view title) { return search_title(titled(title, 1)).cycles; };
        // Each sums to B3, for which the table has B, U and R.
        QCOMPARE(cycles("\x1E  U") - cycles("\x31  B"), 23);
        QCOMPARE(cycles("\x21  R") - cycles("\x31  B"), 46);
        QCOMPARE(cycles("\x1B  X") - cycles("\x31  B"), 59);
    }

    void the_logo_on_the_screen_is_the_cartridges_own_at_twice_the_size() {
        std::vector<u8> rom = titled("", 0);
        rom[header_offset::logo] = 0x80;
        Console console(Cartridge(rom), {.model = Model::Dmg});
        console.run_frame();
        const Picture& picture = console.picture();
        QCOMPARE(picture[64][32], shade_flag | 3);
        QCOMPARE(picture[65][33], shade_flag | 3);
        QCOMPARE(picture[64][34], shade_flag | 0);
        QCOMPARE(picture[66][32], shade_flag | 0);
    }

    void a_cgb_colours_only_nintendos_titles_by_name() {
        const Pixel default_green = 0x1BEF;
        QCOMPARE(palettes_of(titled("TETRIS", 1)).background[1], 0x03FF);
        QCOMPARE(palettes_of(titled("TETRIS", 2)).background[1], default_green);
    }

    void the_fourth_letter_tells_titles_with_one_checksum_apart() {
        QCOMPARE(palettes_of(titled("POKEMON BLUE", 1)).background[1], 0x7E8C);
        QCOMPARE(palettes_of(titled("VEGAS STAKES", 1)).background[2], 0x0200);
    }

    void a_cgb_starts_with_only_bank_2_of_work_ram_cleared() {
        Console console(Cartridge(test::cartridge_running({}, true)), {.model = Model::CgbE});
        for (std::size_t bank = 0; bank < 8; ++bank) {
            const std::span<u8> ram = board_of(console).work_ram.bytes();
            QCOMPARE(is_cleared(ram.subspan(bank * WorkRam::bank_size, WorkRam::bank_size)), bank == 2);
        }
    }

    void ram_can_start_with_zeros_but_for_what_the_boot_rom_leaves() {
        Console console(Cartridge(titled("", 0)), {.model = Model::Dmg, .ram = InitialRam::Zeros});
        QVERIFY(is_cleared(board_of(console).work_ram.bytes()));
        QVERIFY(is_cleared(std::span(board_of(console).high_ram).first(0x7A)));
        QCOMPARE(console.peek(0xFFFA), 0x39);
    }

    void compatibility_mode_hides_the_colour_registers() {
        Console console(Cartridge(titled("", 0)), {.model = Model::CgbE});
        QCOMPARE(console.peek(io::key1), 0xFF);
        QCOMPARE(console.peek(io::svbk), 0xFF);
        QCOMPARE(console.peek(io::bcps), 0xC8);
    }
};

QTEST_APPLESS_MAIN(BootStateTest)
#include "boot_state_test.moc"
