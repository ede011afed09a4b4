#include <QTest>
#include <random>

#include "tests/support/rom_image.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

using ClockRegisters = Mbc3Clock::Registers;

ClockRegisters after_seconds(const ClockRegisters& start, i64 seconds) {
    Mbc3Clock clock;
    clock.set(start, {});
    clock.catch_up(seconds * dots_per_second);
    return clock.counters();
}

Cartridge showing_seconds() {
    Cartridge cartridge(make_rom({.type = 0x0F}));
    cartridge.write(0, 0x0000, 0x0A);
    cartridge.write(0, 0x4000, 8);
    return cartridge;
}

u8 latch_and_read(Cartridge& cartridge, Time now) {
    cartridge.write(now, 0x6000, 1);
    return cartridge.read(now, 0xA000);
}

u8 huc3_command(Cartridge& cartridge, Time now, u8 command) {
    for (const auto [address, value] :
         {MapperWrite{0, 0x0B}, {0xA000, command}, {0, 0x0D}, {0xA000, 0xFE}, {0, 0x0C}}) {
        cartridge.write(now, address, value);
    }
    return cartridge.read(now, 0xA000) & 0x0F;
}

}  // namespace

class ClockTest : public QObject {
    Q_OBJECT

private slots:
    void the_game_reads_the_time_of_the_last_latch() {
        Cartridge cartridge = showing_seconds();
        QCOMPARE(latch_and_read(cartridge, 3 * dots_per_second - 1), 2);
        QCOMPARE(cartridge.read(9 * dots_per_second, 0xA000), 2);
        QCOMPARE(latch_and_read(cartridge, 9 * dots_per_second), 9);
    }

    void setting_the_seconds_starts_a_whole_second() {
        Cartridge cartridge = showing_seconds();
        cartridge.write(1000, 0xA000, 30);
        QCOMPARE(latch_and_read(cartridge, dots_per_second + 999), 30);
        QCOMPARE(latch_and_read(cartridge, dots_per_second + 1000), 31);
    }

    void the_last_day_overflows_into_the_carry() {
        QCOMPARE(after_seconds({59, 59, 23, 0xFF, 0x01}, 1), (ClockRegisters{0, 0, 0, 0, 0x80}));
    }

    void a_halted_clock_stands_still() { QCOMPARE(after_seconds({5, 0, 0, 0, 0x40}, 100)[0], 5); }

    void a_counter_set_too_high_wraps_without_a_carry() {
        QCOMPARE(after_seconds({62, 7, 0, 0, 0}, 2), (ClockRegisters{0, 7, 0, 0, 0}));
        QCOMPARE(after_seconds({59, 59, 31, 4, 0}, 1), (ClockRegisters{0, 0, 0, 4, 0}));
    }

    void one_long_wait_equals_many_single_seconds() {
        std::minstd_rand random(1);
        for (unsigned round = 0; round < 40; ++round) {
            ClockRegisters stepped{};
            std::ranges::copy(noise(4, round), stepped.begin());
            const i64 seconds = random() % 100'000;
            const ClockRegisters at_once = after_seconds(stepped, seconds);
            for (i64 second = 0; second < seconds; ++second) {
                stepped = after_seconds(stepped, 1);
            }
            QCOMPARE(at_once, stepped);
        }
    }

    void the_clock_runs_on_in_a_new_console() {
        Cartridge cartridge = showing_seconds();
        cartridge.catch_up(10 * dots_per_second);
        cartridge.switch_off();
        cartridge.catch_up(2 * dots_per_second);
        QCOMPARE(cartridge.mapper<Mbc3>()->clock().counters()[0], 12);
    }

    void huc3_counts_on_from_the_time_that_was_set() {
        Cartridge cartridge(make_rom({.type = 0xFE, .ram_code = 3}));
        QCOMPARE(huc3_command(cartridge, 0, 0x62), 1);
        // Minute 1439 of day 2.
        for (const u8 command : {0x40, 0x50, 0x3F, 0x39, 0x35, 0x32, 0x30, 0x30, 0x61}) {
            huc3_command(cartridge, 0, command);
        }
        const Time later = 125 * dots_per_second;
        huc3_command(cartridge, later, 0x60);
        huc3_command(cartridge, later, 0x40);
        for (const int digit : {1, 0, 0, 3, 0, 0}) {
            QCOMPARE(huc3_command(cartridge, later, 0x10), digit);
        }
    }
};

QTEST_APPLESS_MAIN(ClockTest)
#include "clock_test.moc"
