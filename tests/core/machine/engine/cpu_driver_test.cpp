#include <QTest>

#include "core/machine/console.h"
#include "devices/io_registers.h"
#include "tests/support/random_program.h"

using namespace dotwire;

namespace {

Cartridge running(const std::vector<u8>& code, bool cgb_mode = false) {
    return Cartridge(test::cartridge_running(code, cgb_mode));
}

}  // namespace

class CpuDriverTest : public QObject {
    Q_OBJECT

    static ConsoleOptions on(Model model) {
        QFETCH_GLOBAL(Engine, engine);
        return {.model = model, .engine = engine, .jit = {.warm_up = 0}};
    }

private slots:
    void initTestCase_data() {
        QTest::addColumn<Engine>("engine");
        QTest::newRow("reference") << Engine::Reference;
        QTest::newRow("interpreter") << Engine::Interpreter;
        QTest::newRow("jit") << Engine::Jit;
    }

    void halt_with_a_masked_request_runs_the_next_byte_twice() {
        // ld a, 1; ldh [IE], a; halt; inc b; jr @
        Console console(running({0x3E, 0x01, 0xE0, 0xFF, 0x76, 0x04, 0x18, 0xFE}), on(Model::Dmg));
        console.run_frame();
        QCOMPARE(console.registers().b, 2);
    }

    void ei_lets_one_more_instruction_run_before_the_interrupt() {
        // ld a, 1; ldh [IE], a; ei; inc b; inc b, and `ld b,b` at the vector
        std::vector<u8> rom = test::cartridge_running({0x3E, 0x01, 0xE0, 0xFF, 0xFB, 0x04, 0x04});
        rom[0x40] = 0x40;
        Console console(Cartridge(rom), on(Model::Dmg));
        console.stop_at_software_breakpoint(true);
        QCOMPARE(console.run_frame(), StopReason::SoftwareBreakpoint);
        QCOMPARE(console.registers().b, 1);
        QCOMPARE(console.registers().pc, 0x41);
        QCOMPARE(console.now(), (1 + 4 + 2 + 3 + 1 + 1 + 5 + 1) * 4);
    }

    void an_illegal_opcode_locks_the_cpu_while_time_goes_on() {
        Console console(running({0xFB, 0xDD, 0x04}), on(Model::Dmg));
        console.run_until(3 * dots_per_frame);
        QVERIFY(console.locked());
        QCOMPARE(console.registers().b, 0);
        QCOMPARE(console.now(), 3 * dots_per_frame);
    }

    void stop_lasts_until_a_button_is_pressed() {
        Console console(running({0x10, 0x00, 0x04, 0x18, 0xFE}), on(Model::Dmg));
        console.run_until(2 * dots_per_frame);
        QCOMPARE(console.registers().b, 0);
        QCOMPARE(console.peek(io::div), 0);
        console.set_buttons(mask_of(Button::Start));
        console.run_frame();
        QCOMPARE(console.registers().b, 1);
    }

    void double_speed_runs_twice_the_instructions_in_a_frame() {
        // ld a, 1; ldh [KEY1], a; stop; then count in BC, five cycles a round
        Console console(running({0x3E, 0x01, 0xE0, 0x4D, 0x10, 0x00, 0x03, 0x18, 0xFD}, true),
                        on(Model::CgbE));
        const auto rounds = [&] { return console.registers().b * 256 + console.registers().c; };
        console.run_until(2 * dots_per_frame);
        QCOMPARE(console.peek(io::key1), 0xFE);
        const int before = rounds();
        console.run_until(console.now() + 5 * dots_per_frame);
        QCOMPARE(rounds() - before, dots_per_frame / 2);
    }

    void with_an_interrupt_pending_the_speed_changes_during_the_next_fetch() {
        const auto time_after = [](int switches) {
            std::vector<u8> code{0x3E, 0x01, 0xE0, 0xFF, 0xE0, 0x0F};  // ld a, 1; IE = a; IF = a
            for (int i = 0; i < switches; ++i) {
                code.insert(code.end(), {0xE0, 0x4D, 0x10, 0x00});  // KEY1 = a; stop; nop
            }
            code.push_back(0x40);
            Console console(running(code, true), on(Model::CgbE));
            console.stop_at_software_breakpoint(true);
            console.run_frame();
            return console.now();
        };
        // The fetch of the `nop` takes four dots on the way up and one on the way down.
        QCOMPARE(time_after(2) - time_after(0), 4 * 4 + 4 + 4 * 2 + 1);
    }

    void an_overflow_that_the_speed_switch_causes_ends_the_pause_two_cycles_in() {
        // IE = the timer; TIMA = FF; clear DIV; TAC = 65 kHz; with that bit high, switch speed
        Console console(running({0x3E, 0x01, 0xE0, 0x4D, 0x3E, 0x04, 0xE0, 0xFF, 0x3E, 0xFF, 0xE0, 0x05,
                                 0xE0, 0x04, 0x3E, 0x06, 0xE0, 0x07, 0x00, 0x00, 0x40, 0x10, 0x00, 0x40},
                                true),
                        on(Model::CgbE));
        console.stop_at_software_breakpoint(true);
        console.run_frame();
        const Time before = console.now();
        console.run_frame();
        // STOP, the change of clocks, the pause and `ld b, b`.
        QCOMPARE(console.now() - before, 4 + 4 + 2 * 2 + 2);
    }

    void the_screen_is_white_until_the_second_frame_after_the_lcd_is_switched_on() {
        // Everything black; LCD off, and on again.
        Console console(
            running({0x3E, 0xFF, 0xE0, 0x47, 0xAF, 0xE0, 0x40, 0x3E, 0x91, 0xE0, 0x40, 0x18, 0xFE}),
            on(Model::Dmg));
        console.run_frame();
        QCOMPARE(console.picture()[72][80], shade_flag | 0);
        console.run_frame();
        QCOMPARE(console.picture()[72][80], shade_flag | 3);
    }
};

QTEST_APPLESS_MAIN(CpuDriverTest)
#include "cpu_driver_test.moc"
