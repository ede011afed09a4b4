#include "tests/app/embed/playing.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

// For ever: inc b, inc c at 0151, inc d, and back.
const Bytes counting{0x04, 0x0C, 0x14, 0x18, 0xFB};
constexpr u16 inc_c = 0x151;

embed::Location in_demo(const char* name) {
    return embed::read_symbols(build_path("cartridges/demo.sym")).at(name);
}

}  // namespace

class HooksTest : public QObject {
    Q_OBJECT

private slots:
    void a_hook_sees_every_pass_before_the_instruction_data() {
        QTest::addColumn<bool>("jit");
        QTest::newRow("jit") << true;
        QTest::newRow("interpreter") << false;
    }
    void a_hook_sees_every_pass_before_the_instruction() {
        QFETCH(bool, jit);
        Emulator emulator(make_rom({.program = counting}), {.jit = jit});
        // Another console has compiled the loop, and so has this one.
        Emulator other = emulator.clone();
        other.run({.frames = 2});
        emulator.run({.frames = 2});
        std::vector<u8> seen;
        const int hook = emulator.add_hook({inc_c}, [&] {
            const embed::Registers registers = emulator.registers();
            seen.push_back(registers.pc == inc_c ? registers.c : 0);
        });
        emulator.run({.frames = 3});
        // A round takes 24 dots.
        QCOMPARE(seen.size(), 3U * 70'224 / 24);
        QVERIFY(std::ranges::adjacent_find(seen, [](u8 one, u8 next) { return u8(one + 1) != next; }) ==
                seen.end());

        emulator.remove_hook(hook);
        seen.clear();
        emulator.run_frame();
        QVERIFY(seen.empty());
        VERIFY_SAYS(refusal([&] { emulator.remove_hook(hook); }), "no hook");
    }

    void hooks_change_nothing_in_the_game_data() {
        QTest::addColumn<int>("consoles");
        QTest::newRow("alone") << 1;
        QTest::newRow("cable") << 2;
        QTest::newRow("adapter") << 3;
    }
    void hooks_change_nothing_in_the_game() {
        QFETCH(int, consoles);
        Emulator plain = demo();
        for (int added = 1; added < consoles; ++added) {
            consoles == 2 ? plain.link(demo()) : plain.link_by_adapter(demo());
        }
        record(plain, 100);
        record(plain, 20, embed::button::start);
        Emulator hooked = plain.clone();
        std::array<int, 3> steps{};
        for (int console = 0; console < consoles; ++console) {
            hooked.add_hook(
                in_demo("_match_step"), [&, console] { ++steps[console]; }, console);
        }
        QVERIFY(record(hooked, 60) == record(plain, 60));
        QVERIFY(flat_state(hooked) == flat_state(plain));
        for (int console = 0; console < consoles; ++console) {
            QVERIFY(steps[console] > 20 && steps[console] <= 61);
        }
    }

    void a_hook_in_a_bank_waits_for_that_bank() {
        Emulator emulator(make_rom({.type = 0x19, .banks = 4, .program = counting}));
        emulator.set_registers({.pc = 0x4150});
        int calls = 0;
        emulator.add_hook({0x4151, 2}, [&] { ++calls; });
        emulator.run_frame();
        QCOMPARE(calls, 0);
        emulator.write(0x2000, 2);
        emulator.run_frame();
        QCOMPARE(calls, 70'224 / 24);
    }

    void a_hook_can_steer_the_cpu_and_remove_itself() {
        Emulator emulator(make_rom({.program = counting}));
        emulator.write_range({0xC000}, Bytes{0x18, 0xFE});
        int hook = 0;
        hook = emulator.add_hook({inc_c}, [&] {
            emulator.set_registers({.c = 9, .pc = 0xC000});
            emulator.remove_hook(hook);
        });
        emulator.run_frame();
        QCOMPARE(emulator.registers(), (embed::Registers{.c = 9, .pc = 0xC000}));
    }

    void what_a_hook_throws_ends_the_run_and_it_can_go_on() {
        Emulator emulator(make_rom({.program = counting}));
        Emulator plain = emulator.clone();
        const int hook = emulator.add_hook({inc_c}, [&] { emulator.run_frame(); });
        VERIFY_SAYS(refusal([&] { emulator.run_frame(); }), "middle of a run");
        QCOMPARE(emulator.registers().pc, inc_c);
        emulator.remove_hook(hook);
        QVERIFY(record(emulator, 2).right(0x2000) == record(plain, 2).right(0x2000));
        QCOMPARE(emulator.registers(), plain.registers());
    }

    void hooks_outlast_a_state_of_another_model() {
        const Bytes rom = make_rom({.program = counting});
        Emulator emulator(rom);
        int calls = 0;
        emulator.add_hook({inc_c}, [&] { ++calls; });
        emulator.load_state(Emulator(rom, {.model = embed::Model::CgbE}).save_state());
        emulator.run_frame();
        QVERIFY(calls > 2000);
    }
};

QTEST_GUILESS_MAIN(HooksTest)
#include "hooks_test.moc"
