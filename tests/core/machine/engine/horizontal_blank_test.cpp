// The fast engines plan the horizontal blank's interrupt ahead, and writes must not outdate that plan.

#include <QTest>

#include "core/machine/console.h"
#include "devices/io_registers.h"
#include "devices/ppu/registers.h"
#include "tests/support/random_program.h"

using namespace dotwire;

namespace {

struct Change {
    u16 address;
    u8 before;
    u8 after;
};

// Makes the change `delay` machine cycles after one horizontal blank, and sleeps until the next.
std::vector<u8> cartridge_making(const Change& change, int delay) {
    std::vector<u8> code;
    const auto set = [&](u16 address, u8 value) {
        code.insert(code.end(), {0x3E, value, 0xE0, static_cast<u8>(address)});
    };
    set(io::lcdc, 0);
    set(io::wx, 40);
    set(io::stat, 0x08);
    set(io::interrupt_enable, 0x02);
    set(io::lcdc, 0xB1);
    set(change.address, change.before);
    set(io::interrupt_flags, 0);
    code.push_back(0x76);  // halt
    set(io::interrupt_flags, 0);
    code.insert(code.end(), delay, 0x00);
    set(change.address, change.after);
    code.insert(code.end(), {0x76, 0x00, 0x40});  // halt; nop; ld b, b
    return test::cartridge_running(code);
}

Time end_of(const std::vector<u8>& rom, Model model, Engine engine) {
    Console console(Cartridge(rom), {model, engine, false, false});
    console.stop_at_software_breakpoint(true);
    return console.run_frame() == StopReason::SoftwareBreakpoint ? console.now() : never;
}

}  // namespace

class HorizontalBlankTest : public QObject {
    Q_OBJECT

private slots:
    // Looking at the state in mode 2 leaves the line to a pipeline that then lags behind the beam.
    void a_write_to_lyc_just_before_the_horizontal_blank_loses_no_interrupt() {
        std::vector<u8> code{
            0x3E, 0x07, 0xE0, 0x43, 0x3E, 0x08, 0xE0, 0x41,  // SCX = 7; STAT = the horizontal blank
            0xAF, 0xE0, 0x0F, 0x04, 0x78, 0xE0, 0x45,        // loop: IF = 0; LYC = ++b
        };
        code.insert(code.end(), 50, 0x00);
        code.insert(code.end(), {0xF0, 0x0F, 0x81, 0x4F, 0xC3, 0x58, 0x01});  // c += IF; jp loop
        for (const ModelTraits& traits : models) {
            Console reference(Cartridge(test::cartridge_running(code)), {traits.model, Engine::Reference});
            Console fast(reference.cartridge(), {traits.model, Engine::Interpreter});
            for (Time end = 0; end < 12 * dots_per_frame; end += 457) {
                reference.run_until(end);
                fast.run_until(end);
                QCOMPARE(fast.state_hash(), reference.state_hash());
            }
        }
    }

    void a_write_that_moves_the_end_of_a_line_does_so_alike_at_every_moment() {
        constexpr std::array<Change, 6> changes{{{io::scx, 0, 7},
                                                 {io::scx, 7, 0},
                                                 {io::wx, 200, 7},
                                                 {io::wx, 100, 200},
                                                 {io::lcdc, 0x91, 0xB1},
                                                 {io::lcdc, 0xB1, 0x91}}};
        for (const ModelTraits& traits : models) {
            for (const Change& change : changes) {
                for (int delay = 0; delay < dots_per_line / 4; ++delay) {
                    const std::vector<u8> rom = cartridge_making(change, delay);
                    const Time expected = end_of(rom, traits.model, Engine::Reference);
                    QVERIFY(expected != never);
                    QCOMPARE(end_of(rom, traits.model, Engine::Interpreter), expected);
                }
            }
        }
    }
};

QTEST_APPLESS_MAIN(HorizontalBlankTest)
#include "horizontal_blank_test.moc"
