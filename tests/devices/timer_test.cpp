#include "devices/timer.h"

#include <QTest>

using namespace dotwire;

namespace {

// A timer that ticks every 16 dots, and overflows at its first tick.
struct Rig {
    Divider divider;
    Interrupts interrupts;
    Timer timer{divider, interrupts};

    Rig() {
        timer.write_control(0, 0x05);
        timer.write_modulo(0, 0xF0);
        timer.write_counter(0, 0xFF);
    }

    bool requested() const { return (interrupts.read_if() & static_cast<u8>(Interrupt::Timer)) != 0; }
};

}  // namespace

class TimerTest : public QObject {
    Q_OBJECT

private slots:
    void the_counter_reads_zero_for_a_cycle_before_it_is_reloaded() {
        Rig rig;
        QCOMPARE(rig.timer.read_counter(12), 0xFF);
        QCOMPARE(rig.timer.read_counter(16), 0x00);
        QVERIFY(!rig.requested());
        QCOMPARE(rig.timer.read_counter(20), 0xF0);
        QVERIFY(rig.requested());
    }

    void a_write_in_the_cycle_of_the_overflow_cancels_it() {
        Rig rig;
        rig.timer.write_counter(16, 0x42);
        QCOMPARE(rig.timer.read_counter(20), 0x42);
        QVERIFY(!rig.requested());
    }

    void in_the_cycle_of_the_reload_the_modulo_wins() {
        Rig rig;
        rig.timer.write_counter(20, 0x42);
        rig.timer.write_modulo(20, 0x77);
        QCOMPARE(rig.timer.read_counter(24), 0x77);
    }

    void resetting_the_divider_ticks_only_while_its_bit_is_high() {
        for (const Time when : {4, 8}) {
            Rig rig;
            rig.timer.write_counter(0, 0);
            rig.timer.before_divider_reset(when);
            rig.divider.reset(when);
            QCOMPARE(rig.timer.read_counter(when + 4), when == 8 ? 1 : 0);
        }
    }

    void a_long_gap_counts_every_overflow() {
        Rig rig;
        QCOMPARE(rig.timer.read_counter(16 + 1000 * 256 + 5 * 16), 0xF5);
        QCOMPARE(rig.timer.next_interrupt(), 16 + 1001 * 256 + 3);
    }
};

QTEST_APPLESS_MAIN(TimerTest)
#include "timer_test.moc"
