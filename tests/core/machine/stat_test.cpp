// LY, LYC and the STAT interrupt at the edges of a line.

#include <QTest>

#include "devices/ppu/stat_line.h"
#include "tests/support/timed_program.h"

using namespace dotwire;
using test::TimedProgram;

namespace {

struct Write {
    int line;
    int dot;
    u16 address;
    u8 value;
};

// Clears IF a little before the write, and reads it a little after.
std::vector<u8> cartridge_writing(const Write& write, u8 enables, u8 compare, bool double_speed) {
    return TimedProgram(double_speed)
        .set(io::lyc, compare)
        .set(io::stat, enables)
        .set_at(write.line, -40, io::interrupt_flags, 0)
        .set_at(write.line, write.dot, write.address, write.value)
        .read_at(write.line, 40, io::interrupt_flags)
        .rom();
}

bool interrupts(const std::vector<u8>& rom, Model model, Engine engine = Engine::Interpreter) {
    return (test::result_of(rom, {model, engine, false, false}).a & 0x02) != 0;
}

}  // namespace

class StatTest : public QObject {
    Q_OBJECT

private slots:
    void ly_reads_153_for_a_second_cycle_on_a_late_cgb() {
        for (const Model model : {Model::Dmg, Model::CgbC, Model::CgbE}) {
            const auto ly_at = [model](int dot) {
                return test::result_of(TimedProgram().read_at(last_line, dot, io::ly).rom(), {model}).a;
            };
            QCOMPARE(ly_at(-4), 152);
            QCOMPARE(ly_at(0), 153);
            QCOMPARE(ly_at(4), model == Model::CgbE ? 153 : 0);
            QCOMPARE(ly_at(8), 0);
        }
    }

    void lyc_has_to_arrive_before_the_last_comparison_of_its_line() {
        const auto matches = [](Model model, bool double_speed, int dot) {
            return interrupts(cartridge_writing({3, dot, io::lyc, 2}, StatLine::lyc, 200, double_speed),
                              model);
        };
        QVERIFY(matches(Model::Dmg, false, -4));
        QVERIFY(!matches(Model::Dmg, false, 0));
        for (const Model model : {Model::CgbC, Model::CgbE}) {
            QVERIFY(matches(model, false, -8));
            QVERIFY(!matches(model, false, -4));
            QVERIFY(matches(model, true, -4));
            QVERIFY(!matches(model, true, -2));
        }
    }

    void lyc_that_steps_with_ly_between_two_comparisons_keeps_the_wire_high() {
        for (int dot = -6; dot <= 4; dot += 2) {
            const auto rom = cartridge_writing({3, dot, io::lyc, 3}, StatLine::lyc, 2, true);
            QCOMPARE(interrupts(rom, Model::CgbC), dot != -2 && dot != 0);
        }
    }

    void a_write_to_stat_comes_after_the_comparison_of_its_dot_but_not_after_the_vertical_blank() {
        const auto still_interrupts = [](int line, u8 source) {
            return interrupts(cartridge_writing({line, 0, io::stat, 0}, source, 3, false), Model::CgbC);
        };
        QVERIFY(still_interrupts(3, StatLine::lyc));
        QVERIFY(!still_interrupts(screen_height, StatLine::vblank));
    }

    void the_fast_engine_misses_no_rise_at_the_start_of_a_line_data() {
        QTest::addColumn<Model>("model");
        QTest::addColumn<bool>("double_speed");
        QTest::newRow("dmg") << Model::Dmg << false;
        QTest::newRow("cgb") << Model::CgbC << false;
        QTest::newRow("double speed") << Model::CgbC << true;
    }

    void the_fast_engine_misses_no_rise_at_the_start_of_a_line() {
        QFETCH(Model, model);
        QFETCH(bool, double_speed);
        const auto agree = [&](const Write& write, u8 enables, u8 compare) {
            const auto rom = cartridge_writing(write, enables, compare, double_speed);
            return interrupts(rom, model) == interrupts(rom, model, Engine::Reference);
        };
        for (int dot = -8; dot <= 4; dot += double_speed ? 2 : 4) {
            for (const u8 compare : {1, 2}) {
                for (const u8 before : {0x00, 0x08, 0x20, 0x40, 0x48}) {
                    for (const u8 after : {0x00, 0x08, 0x20, 0x40}) {
                        QVERIFY(agree({2, dot, io::stat, after}, before, compare));
                    }
                    QVERIFY(agree({2, dot, io::lyc, static_cast<u8>(3 - compare)}, before, compare));
                }
            }
        }
    }
};

QTEST_APPLESS_MAIN(StatTest)
#include "stat_test.moc"
