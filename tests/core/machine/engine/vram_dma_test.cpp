// VRAM DMA where it meets the CPU's fetch, HALT, the speed switch and OAM DMA.

#include <QTest>

#include "tests/support/timed_program.h"

using namespace dotwire;
using test::TimedProgram;

namespace {

// Before the horizontal blank of a plain line asks for its block, and the first cycle after.
constexpr int dot_in_mode_3 = 252;
constexpr int dot_of_request = 256;

TimedProgram copying_from_0000_to_8000() {
    TimedProgram program;
    for (const u16 address : {io::hdma1, io::hdma2, io::hdma3, io::hdma4}) {
        program.set(address, 0);
    }
    return program;
}

// One for each line from line 1 on. The speed switch is armed.
TimedProgram with_two_blocks_waiting() {
    return copying_from_0000_to_8000().set(io::key1, 1).set_at(1, 100, io::hdma5, 0x81);
}

// A at the first `ld b, b`, or -1 if the engines differ.
int a_after(const std::vector<u8>& rom) {
    const auto on = [&](Engine engine) {
        return test::result_of(rom, {.model = Model::CgbC, .engine = engine, .jit = {.warm_up = 0}});
    };
    const RegisterValues result = on(Engine::Reference);
    return on(Engine::Interpreter) == result && on(Engine::Jit) == result ? result.a : -1;
}

}  // namespace

class VramDmaTest : public QObject {
    Q_OBJECT

private slots:
    void the_next_opcode_is_fetched_before_the_transfer_overwrites_it() {
        TimedProgram program = copying_from_0000_to_8000().set(io::lcdc, 0);
        // [8000] = `inc a`; xor a; jp 7FFE
        std::vector<u8> rom = program.add({0x3E, 0x3C, 0xEA, 0x00, 0x80, 0xAF, 0xC3, 0xFE, 0x7F}).rom();
        rom[0x7FFE] = 0xE0;  // ldh [HDMA5], a
        rom[0x7FFF] = 0x55;
        rom[0] = 0x3D;  // dec a
        rom[1] = 0x40;  // ld b, b
        QCOMPARE(a_after(rom), 1);
    }

    void a_block_that_falls_due_at_halt_runs_the_next_opcode_before_the_interrupt() {
        for (const int dot : {dot_in_mode_3, dot_of_request}) {
            TimedProgram program = with_two_blocks_waiting();
            program.set(io::interrupt_flags, 0)
                .set(io::interrupt_enable, 0x01)
                .add({0xAF, 0xFB});                                                        // xor a; ei
            std::vector<u8> rom = program.wait_until(1, dot - 8).add({0x76, 0x3C}).rom();  // halt; inc a
            rom[0x40] = 0x40;
            QCOMPARE(a_after(rom), dot == dot_of_request ? 1 : 0);
        }
    }

    void a_block_that_starts_with_the_switch_to_double_speed_ends_the_transfer_uncounted() {
        const auto control_after_stop_at = [](int dot) {
            return a_after(
                with_two_blocks_waiting().wait_until(1, dot - 8).add({0x10, 0}).read(io::hdma5).rom());
        };
        QCOMPARE(control_after_stop_at(dot_in_mode_3), 0x01);
        QCOMPARE(control_after_stop_at(dot_of_request), 0x81);
    }

    void a_transfer_by_lines_starts_at_once_if_oam_dma_has_shut_out_the_scan() {
        for (const bool with_oam_dma : {false, true}) {
            TimedProgram program;
            program.set_at(1, 8, with_oam_dma ? io::dma : io::high_ram, 0xC0).set_at(1, 40, io::hdma5, 0x81);
            QCOMPARE(a_after(program.read(io::hdma5).rom()), with_oam_dma ? 0x00 : 0x01);
        }
    }
};

QTEST_APPLESS_MAIN(VramDmaTest)
#include "vram_dma_test.moc"
