#include <QFile>
#include <QTest>

#include "core/formats/cheats/active_cheats.h"
#include "core/formats/state/state_file.h"
#include "core/session/snapshot.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/random_code.h"
#include "tests/support/random_program.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

std::unique_ptr<Console> compiling(const std::vector<u8>& rom, const JitOptions& jit = {.warm_up = 0}) {
    return std::make_unique<Console>(Cartridge(rom),
                                     ConsoleOptions{.model = Model::CgbE, .engine = Engine::Jit, .jit = jit});
}

u64 hash_after(Console& console, int frames) {
    console.run_until(frames * dots_per_frame);
    return console.state_hash();
}

u64 interpreted_hash(const std::vector<u8>& rom, int frames) {
    Console console(Cartridge(rom), unseen(Model::CgbE, Engine::Interpreter));
    return hash_after(console, frames);
}

double share(const Console& console, Time EngineStats::*part) {
    const EngineStats stats = console.engine_stats();
    return static_cast<double>(stats.*part) / static_cast<double>(stats.dots);
}

// ld a, 5; ld [C000], a; inc b; jr back
const std::vector<u8> stores_five = cartridge_running({0x3E, 0x05, 0xEA, 0x00, 0xC0, 0x04, 0x18, 0xF8});

}  // namespace

class JitTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
#ifndef __x86_64__
        QSKIP("The JIT has no backend for this CPU.");
#endif
        QCOMPARE(compiling(stores_five)->options().engine, Engine::Jit);
    }

    void a_block_that_switches_its_own_bank_goes_on_in_the_new_one() {
        // ld bc, 0; ld de, 0; ld a, 1; jp 4000
        std::vector<u8> rom = cartridge_running({0x01, 0, 0, 0x11, 0, 0, 0x3E, 0x01, 0xC3, 0x00, 0x40});
        rom.resize(4 * rom_bank_size);
        rom[header_offset::type] = 0x19;
        for (const u8 bank : {1, 2}) {
            // xor 3; ld [2000], a; then `inc bc` in bank 1 and `inc de` in bank 2; jr back
            const u8 count = bank == 1 ? 0x03 : 0x13;
            std::ranges::copy(std::array<u8, 8>{0xEE, 3, 0xEA, 0x00, 0x20, count, 0x18, 0xF8},
                              &rom[bank * rom_bank_size]);
        }
        const auto console = compiling(rom);
        console->run_until((1 + 4 + 3 + 3 + 2 + 4 + 101 * 11) * 4);
        QCOMPARE(console->registers().c, 50);
        QCOMPARE(console->registers().e, 51);
        QVERIFY(share(*console, &EngineStats::compiled_dots) > 0.9);
    }

    void routines_at_one_address_of_many_banks_all_stay_compiled() {
        // ld hl, 2000; loop: inc c; ld [hl], c; call 4000; jr loop
        std::vector<u8> rom = cartridge_running({0x21, 0x00, 0x20, 0x0C, 0x71, 0xCD, 0x00, 0x40, 0x18, 0xF9});
        rom.resize(256 * rom_bank_size);
        rom[header_offset::type] = 0x19;
        for (unsigned bank = 0; bank < 256; ++bank) {
            // add BANK; rlca; ret
            std::ranges::copy(std::array<u8, 4>{0xC6, static_cast<u8>(bank), 0x07, 0xC9},
                              &rom[bank * rom_bank_size]);
        }
        const auto console = compiling(rom);
        QCOMPARE(hash_after(*console, 10), interpreted_hash(rom, 10));
        QVERIFY(share(*console, &EngineStats::compiled_dots) > 0.9);
        QVERIFY(console->engine_stats().blocks_compiled < 300);
    }

    void a_write_may_move_a_deadline_into_its_own_block_or_just_past_it() {
        std::vector<u8> code{
            0x3E, 0x04, 0xE0, 0xFF, 0x3C, 0xE0, 0x07, 0xFB,  // IE = timer; TAC = fastest; ei
            0x0C, 0x79, 0xF6, 0xF0, 0xE0, 0x05,              // loop: TIMA = ++c | F0
        };
        code.insert(code.end(), 20, 0x04);  // inc b
        code.insert(code.end(), {0x28, 0x00, 0x04, 0x04, 0xAF, 0xE0, 0x05, 0xC3, 0x58,
                                 0x01});  // a second block, which clears TIMA
        std::vector<u8> rom = cartridge_running(code);
        // push af; e = (e + b) rotated; inc d; pop af; reti
        std::ranges::copy(std::array<u8, 8>{0xF5, 0x7B, 0x80, 0x07, 0x5F, 0x14, 0xF1, 0xD9}, &rom[0x50]);
        const auto console = compiling(rom);
        QCOMPARE(hash_after(*console, 5), interpreted_hash(rom, 5));
        QVERIFY(share(*console, &EngineStats::compiled_dots) > 0.5);
    }

    void code_that_rewrites_its_next_instruction_runs_the_new_one() {
        // At C000: ld [hl], a; (a slot); ret. It is called with `inc b` and `inc c` by turns.
        const auto console = compiling(cartridge_running(
            {0x21, 0x02, 0xC0, 0x36, 0xC9, 0x2E, 0x00, 0x36, 0x77, 0x2C, 0x01, 0x00, 0x00, 0x16,
             200,  0x3E, 0x04, 0xCD, 0x00, 0xC0, 0xEE, 0x08, 0x15, 0x20, 0xF8, 0x18, 0xFE}));
        console->run_frame();
        QCOMPARE(console->registers().b, 100);
        QCOMPARE(console->registers().c, 100);
        // It is compiled ever more reluctantly.
        QVERIFY(console->engine_stats().blocks_compiled < 30);
    }

    void a_cheat_reaches_code_that_is_already_compiled() {
        const auto console = compiling(stores_five);
        console->run_frame();
        QCOMPARE(console->peek(0xC000), 5);
        const std::array cheats{Cheat{"091-51F", "nine"}};
        ActiveCheats(cheats).patch_rom(*console);
        console->run_frame();
        QCOMPARE(console->peek(0xC000), 9);
        ActiveCheats().patch_rom(*console);
        console->run_frame();
        QCOMPARE(console->peek(0xC000), 5);
    }

    void going_back_to_a_state_compiles_nothing_again() {
        Session session(compiling(stores_five));
        run_frames(session, 2);
        const Snapshot snapshot(session);
        const std::vector<u8> file = encode_state(session, 0);
        run_frames(session, 3);
        const u64 expected = session.console(0).state_hash();
        const u64 compiled = session.console(0).engine_stats().blocks_compiled;
        QVERIFY(compiled > 0);
        for (const bool from_file : {false, true}) {
            from_file ? void(load_state(session, file, "state")) : void(session.roll_back(snapshot));
            run_frames(session, 3);
            QCOMPARE(session.console(0).state_hash(), expected);
            QCOMPARE(session.console(0).engine_stats().blocks_compiled, compiled);
        }
    }

    void a_full_cache_is_emptied_and_the_run_goes_on() {
        const std::vector<u8> rom = cartridge_running(std::vector<u8>(0x4000, 0x80));  // add b
        const auto console = compiling(rom, {.warm_up = 0, .cache_bytes = 0x2000});
        QCOMPARE(hash_after(*console, 20), interpreted_hash(rom, 20));
        QVERIFY(console->engine_stats().cache_flushes > 3);
        QVERIFY(console->engine_stats().code_bytes <= 0x2000);
    }

    void no_page_is_writable_and_executable_with_or_without_a_file_in_memory() {
        const std::vector<u8> rom = random_program(2, true);
        for (const bool files_limited : {false, true}) {
            std::optional<NoRoomOnDisk> limit;
            if (files_limited) {
                limit.emplace();
            }
            const auto console = compiling(rom);
            const u64 hash = hash_after(*console, 10);
            limit.reset();
            QCOMPARE(hash, interpreted_hash(rom, 10));
            QVERIFY(console->engine_stats().compiled_dots > 0);
            QFile file("/proc/self/maps");
            QVERIFY(file.open(QIODevice::ReadOnly));
            const QByteArray maps = file.readAll();
            QCOMPARE(maps.contains("dotwire-jit"), !files_limited);
            QVERIFY(!maps.contains(" rwx") && !maps.contains(" rw-s"));
        }
    }

    void without_executable_memory_the_interpreter_takes_over() {
        const auto console = compiling(stores_five, {.cache_bytes = 0});
        QCOMPARE(console->options().engine, Engine::Interpreter);
        QCOMPARE(hash_after(*console, 2), interpreted_hash(stores_five, 2));
    }

    void loops_are_shortened_at_the_highest_level_only_data() {
        QTest::addColumn<QString>("code");
        QTest::newRow("copy") << "21 00 00 11 00 C0 01 00 08  2A 12 13 0B 78 B1 20 F8  18 ED";
        QTest::newRow("fill of video RAM") << "AF E0 40  21 00 80 06 00  22 05 20 FC  18 F5";
        QTest::newRow("delay") << "3E C8  3D 20 FD  18 F9";
        QTest::newRow("wait for a line") << "F0 44 FE C8 20 FA";
        QTest::newRow("wait for a byte on the link") << "3E 80 E0 02  F0 01 B7 28 FB";
        QTest::newRow("wait for the end of a transfer") << "3E 80 E0 02  F0 02 87 38 FB";
        QTest::newRow("wait for infrared light") << "3E C0 E0 56  F0 56 E6 02 20 FA";
        QTest::newRow("wait through a call") << "CD 55 01 18 FB  FA 00 C0 C9";
    }

    void loops_are_shortened_at_the_highest_level_only() {
        QFETCH(QString, code);
        const QByteArray bytes = QByteArray::fromHex(code.toLatin1());
        const std::vector<u8> rom = cartridge_running({bytes.begin(), bytes.end()});
        for (const int level : {2, 3}) {
            const auto console = compiling(rom, {.level = level, .warm_up = 0});
            QCOMPARE(hash_after(*console, 10), interpreted_hash(rom, 10));
            QVERIFY(share(*console, level == 3 ? &EngineStats::skipped_dots : &EngineStats::compiled_dots) >
                    0.8);
        }
    }

    void the_figures_name_the_hottest_block() {
        const auto console = compiling(stores_five, {.level = 2, .warm_up = 0});
        console->count_blocks(true);
        console->run_frame();
        const EngineStats stats = console->engine_stats();
        QCOMPARE(stats.dots, console->now());
        QVERIFY(!stats.hottest.empty());
        QCOMPARE(stats.hottest[0].bank, 0);
        QCOMPARE(stats.hottest[0].address, 0x150);
        QCOMPARE(stats.hottest[0].cycles, stats.hottest[0].runs * 10);
        QVERIFY(stats.hottest[0].runs > 1700 && stats.blocks_run <= dots_per_frame / 40 + 2);
    }

    // Or else comparing engines on them would show little.
    void the_fuzzers_programs_stay_alive_and_run_compiled() {
        int lively = 0;
        for (unsigned seed = 0; seed < 50; ++seed) {
            const auto console = compiling(random_code(seed, true));
            console->run_until(6 * dots_per_frame);
            lively += !console->locked() && share(*console, &EngineStats::compiled_dots) > 0.1 ? 1 : 0;
        }
        QVERIFY2(lively >= 40, qPrintable(QString::number(lively)));
    }
};

QTEST_APPLESS_MAIN(JitTest)
#include "jit_test.moc"
