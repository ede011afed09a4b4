// The rarer boards in a console: on every engine, behind a boot ROM, and in files.

#include <QTest>

#include "core/formats/battery/save_layout.h"
#include "core/formats/bess/bess.h"
#include "core/formats/cartridge/cartridge_loader.h"
#include "core/formats/state/state_file.h"
#include "tests/support/camera.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/scratch.h"
#include "tests/support/state_checks.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

// After a frame with every block compiled at once. Zeros unless the reference engine agrees.
RegisterValues registers_after(const Bytes& rom) {
    Console plain(Cartridge(rom), unseen(Model::Dmg, Engine::Reference));
    Console fast(Cartridge(rom), {.model = Model::Dmg, .jit = {.warm_up = 0}});
    plain.run_frame();
    fast.run_frame();
    return fast.state_hash() == plain.state_hash() ? fast.registers() : RegisterValues{};
}

// Copies the logo to video RAM twice, as a DMG's boot ROM reads it twice.
Bytes boot_rom_reading_logo(std::size_t size) {
    // ld de,$8000; again: ld hl,$0104; ld b,48; next: ld a,[hl+]; ld [de],a; inc de; dec b; jr nz,next;
    // ld a,e; cp 96; jr nz,again; jr @
    Bytes rom{0x11, 0x00, 0x80, 0x21, 0x04, 0x01, 0x06, 0x30, 0x2A, 0x12, 0x13,
              0x05, 0x20, 0xFA, 0x7B, 0xFE, 0x60, 0x20, 0xF0, 0x18, 0xFE};
    rom.resize(size);
    return rom;
}

Cartridge tpp1_with_running_clock(Cartridge cartridge) {
    cartridge.mapper<Tpp1>()->clock().set({2, 3 << 5 | 4, 5, 6}, 0x04);
    return cartridge;
}

}  // namespace

class RareBoardsInConsoleTest : public QObject {
    Q_OBJECT

private slots:
    void every_engine_agrees_on_every_mapper() {
        for (const auto& [name, rom] : rom_for_every_mapper(restless_program(3), true)) {
            const auto plain = session_of(rom, {Model::CgbE}, Engine::Reference);
            run_frames(*plain, 12);
            for (const Engine engine : {Engine::Interpreter, Engine::Jit}) {
                Session fast(std::make_unique<Console>(
                    Cartridge(rom), ConsoleOptions{.engine = engine, .jit = {.warm_up = 0}}));
                run_frames(fast, 12);
                QVERIFY2(hashes_of(fast) == hashes_of(*plain), name.c_str());
            }
        }
    }

    void compiled_code_goes_on_in_the_bank_that_it_switches_to() {
        const auto with_code = [](Bytes rom, u16 start, const Bytes& switching, std::size_t other_bank) {
            const std::size_t bank = start / rom_bank_size;
            for (const std::size_t each : {bank, other_bank}) {
                Bytes code = switching;
                code.insert(code.end(), {0x06, static_cast<u8>(each == bank ? 1 : 2), 0x18, 0xFE});  // ld b,n
                copy_what_fits(code, std::span(rom).subspan(each * rom_bank_size + start % rom_bank_size));
            }
            return rom;
        };
        const RomSpec low{.banks = 8, .program = {0xC3, 0x00, 0x20}};
        const RomSpec high{.type = 0xFC, .banks = 512, .program = {0xC3, 0x00, 0x60}};
        const Bytes key_base_and_mask{0x3E, 0x34, 0xEA, 0x00, 0x20, 0xEA, 0x00, 0x00, 0xEA, 0x00, 0x40};
        for (const Bytes& rom :
             {with_code(make_m161_rom(low), 0x2000, {0x3E, 0x03, 0xEA, 0x00, 0x40}, 6),
              with_code(make_sachen_rom(low, MapperKind::SachenMmc1), 0x2000, key_base_and_mask, 4),
              with_code(make_tpp1_rom(high), 0x6000, {0x3E, 0x01, 0xEA, 0x01, 0x00}, 0x101),
              with_code(make_rom(high), 0x6000, {0x3E, 0x3F, 0xEA, 0x00, 0x20}, 0x3F)}) {
            QCOMPARE(registers_after(rom).b, 2);
        }
    }

    void sachen_shows_a_boot_rom_one_logo_and_then_the_other() {
        for (const auto& [mapper, model, makers_first] :
             {std::tuple(MapperKind::SachenMmc1, Model::Dmg, true),
              {MapperKind::SachenMmc2, Model::Dmg, true},
              {MapperKind::SachenMmc2, Model::CgbE, false}}) {
            const Cartridge cartridge(make_sachen_rom({}, mapper));
            Console console(cartridge, {.model = model,
                                        .boot_rom = boot_rom_reading_logo(traits_of(model).boot_rom_size)});
            console.run_frame();
            QCOMPARE(console.peek(0x802F), makers_first ? 0x5A : 0x3E);
            QCOMPARE(console.peek(0x8030), makers_first ? 0xCE : 0x5A);
            // Games look for the maker's logo, whose 5 is doubled to 33.
            QCOMPARE(Console(cartridge, {.model = model}).peek(0x8010), 0x33);
        }
    }

    void each_loads_from_a_file_with_no_complaint() {
        for (const Bytes& rom : {make_tpp1_rom({}), make_m161_rom({}), camera_rom(),
                                 make_sachen_rom({.type = 0xFD}, MapperKind::SachenMmc1),
                                 make_sachen_rom({}, MapperKind::SachenMmc2)}) {
            QCOMPARE(joined(load_cartridge_from(rom, "game.gb", {"", false}).notes), "");
        }
    }

    void a_tpp1_clock_follows_the_ram_in_a_save_and_counts_the_time_away() {
        const Cartridge blank(make_tpp1_rom({.ram_code = 1}));
        Bytes save;
        encode_battery_save(tpp1_with_running_clock(blank), 0x1234, save);
        QCOMPARE(Bytes(save.begin() + 0x2000, save.end()),
                 Bytes({'T', 'P', 'P', '1', 1, 0, 4, 0, 0x34, 0x12, 0, 0, 0, 0, 0, 0, 2, 0x64, 5, 6}));
        Cartridge loaded = blank;
        QCOMPARE(decode_battery_save(save, 0x1234 + 7 * 86'400 + 1, loaded), SaveFit::Exact);
        QCOMPARE(loaded.mapper<Tpp1>()->clock().counters(), Tpp1Clock::Registers({3, 0x64, 5, 7}));
    }

    void a_tpp1_clock_has_its_own_bess_block() {
        const Bytes rom = make_tpp1_rom({});
        Session played(std::make_unique<Console>(tpp1_with_running_clock(Cartridge(rom)), ConsoleOptions()));
        played.console(0).cartridge().mapper<Tpp1>()->clock().latched() = {9, 8, 7, 6};
        const Bytes state = encode_state(played, 1);
        const Bytes block{1, 0, 0, 0, 0, 0, 0, 0, 2, 0x64, 5, 6, 9, 8, 7, 6, 4};
        QVERIFY(parse_bess(state).tpp1 == block && parse_bess(state).clock.empty());
        const auto loaded = session_of(rom, {Model::CgbE});
        load_state(*loaded, with_renamed_fields(state, "cartridge"), "state");
        QCOMPARE(parse_bess(encode_state(*loaded, 1)).tpp1, block);
    }

    void a_camera_rebuilt_from_bess_keeps_its_registers() {
        const auto played = session_of(camera_rom(), {Model::Dmg});
        played->run_frame();
        const auto loaded = session_of(camera_rom(), {Model::Dmg});
        load_state(*loaded, with_renamed_fields(encode_state(*played, 0), "cartridge"), "state");
        loaded->console(0).cartridge().mapper<PocketCamera>()->set_scene(even_scene(0x60));
        loaded->run_frame();
        QCOMPARE(captured_shade(loaded->console(0).cartridge()), 2);
    }

    void a_capture_takes_half_as_long_in_double_speed() {
        for (const bool fast : {false, true}) {
            // ld a,fast; ldh [key1],a; stop or nop; ld a,$10; ld [$4000],a; ld a,1; ld [$a000],a; ld b,b
            const Bytes program{0x3E, fast, 0xE0, 0x4D, static_cast<u8>(fast ? 0x10 : 0),
                                0,    0x3E, 0x10, 0xEA, 0x00,
                                0x40, 0x3E, 0x01, 0xEA, 0x00,
                                0xA0, 0x40, 0x18, 0xFE};
            Console console(Cartridge(make_rom({.type = 0xFC, .color = true, .program = program})), {});
            console.stop_at_software_breakpoint(true);
            console.run_until(5 * dots_per_frame);
            const Time end = console.now() + (32'446 + 512) * (fast ? 2 : 4);
            console.run_until(end - 40);
            QCOMPARE(console.peek(0xA000), 1);
            console.run_until(end);
            QCOMPARE(console.peek(0xA000), 0);
        }
    }
};

QTEST_APPLESS_MAIN(RareBoardsInConsoleTest)
#include "rare_boards_test.moc"
