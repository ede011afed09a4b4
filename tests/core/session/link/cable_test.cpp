#include <QTest>
#include <algorithm>
#include <vector>

#include "core/session/link/stagger.h"
#include "tests/support/own_cartridges.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

constexpr u8 sb = 0x01;
constexpr u8 sc = 0x02;
constexpr u8 div_register = 0x04;
constexpr u8 interrupt_flags = 0x0F;
constexpr u8 rp = 0x56;
constexpr u8 listen = 0x80;
constexpr u8 drive = 0x81;
constexpr Time bit_dots = 512;

struct Write {
    Time when;  // after `start`
    u8 port;
    u8 value;
};

// On the session's clock, when both consoles are running. Each resets its divider then.
constexpr Time start = 40'000;

// A program of NOPs with these writes, each exactly at its time.
std::unique_ptr<Console> scripted(Model model, Time origin, std::vector<Write> writes) {
    constexpr Time jump_dots = 16;
    constexpr Time write_dots = 20;
    std::vector<u8> rom(0x8000);
    std::ranges::copy(std::vector<u8>{0xC3, 0x50, 0x01}, &rom[0x100]);
    rom[0x143] = 0x80;
    writes.insert(writes.begin(), {0, div_register, 0});
    std::size_t address = 0x150;
    Time time = origin + jump_dots;
    for (const Write& write : writes) {
        address += (start + write.when - write_dots - time) / 4;
        time = start + write.when;
        for (const u8 byte : {u8{0x3E}, write.value, u8{0xE0}, write.port}) {  // ld a, value; ldh [port], a
            rom[address++] = byte;
        }
    }
    std::ranges::copy(std::vector<u8>{0x18, 0xFE}, &rom[address]);  // jr to itself
    return std::make_unique<Console>(Cartridge(rom), unseen(model));
}

// What a port shows at the end: "SB", then "busy" or "done" if it waits or has asked for an interrupt.
QString outcome(Console& console) {
    return QString::asprintf("%02X%s%s", console.peek(0xFF00 + sb),
                             bit(console.peek(0xFF00 + sc), 7) ? " busy" : "",
                             bit(console.peek(0xFF00 + interrupt_flags), 3) ? " done" : "");
}

std::unique_ptr<Session> play(const std::vector<Write>& first, const std::vector<Write>& second,
                              Model model) {
    auto session = linked(scripted(model, 0, first), scripted(model, picture_delays[1], second));
    session->run_until(2 * dots_per_frame);
    return session;
}

// Either console may take either part, with the same result.
QString outcomes(const std::vector<Write>& one, const std::vector<Write>& other, Model model = Model::Dmg) {
    const auto straight = play(one, other, model);
    const auto crossed = play(other, one, model);
    const QString result = outcome(straight->console(0)) + ", " + outcome(straight->console(1));
    return result == outcome(crossed->console(1)) + ", " + outcome(crossed->console(0)) ? result : "unequal";
}

// Its clock falls at 256 and rises at 512, and so on up to 4096.
std::vector<Write> master(u8 byte) {
    return {{40, sb, byte}, {100, sc, drive}};
}

std::vector<Write> slave(u8 byte, Time armed_at) {
    return {{40, sb, byte}, {armed_at, sc, listen}};
}

std::vector<Write> operator+(std::vector<Write> writes, const std::vector<Write>& more) {
    writes.insert(writes.end(), more.begin(), more.end());
    return writes;
}

}  // namespace

class CableTest : public QObject {
    Q_OBJECT

private slots:
    void master_and_slave_swap_bytes() {
        QCOMPARE(outcomes(master(0xA5), slave(0xC3, 80)), "C3 done, A5 done");
    }

    void alone_a_master_reads_ff_and_a_slave_waits() {
        const auto alone = [](const std::vector<Write>& writes) {
            Session session(scripted(Model::Dmg, 0, writes));
            session.run_until(2 * dots_per_frame);
            return outcome(session.console(0));
        };
        QCOMPARE(alone(master(0xA5)), "FF done");
        QCOMPARE(alone(slave(0xC3, 80)), "C3 busy");
    }

    void two_slaves_wait() { QCOMPARE(outcomes(slave(0xA5, 80), slave(0xC3, 80)), "A5 busy, C3 busy"); }

    void a_slave_may_arm_until_the_cycle_before_the_first_rise() {
        QCOMPARE(outcomes(master(0xA5), slave(0xC3, bit_dots - 4)), "C3 done, A5 done");
        QCOMPARE(outcomes(master(0xA5), slave(0xC3, bit_dots)), "61 done, A5 busy");
    }

    void a_late_slave_trades_only_the_bits_that_are_left() {
        for (int missed = 1; missed < 8; ++missed) {
            const int traded = 8 - missed;
            const int slave_ends_with = (0xC3 << traded & 0xFF) | (0x5A & ((1 << traded) - 1));
            QCOMPARE(outcomes(master(0x5A), slave(0xC3, missed * bit_dots + 100)),
                     QString::asprintf("%02X done, %02X busy", 0xC3 >> missed, slave_ends_with));
        }
    }

    void a_late_slave_finishes_during_the_next_byte() {
        const std::vector<Write> next{{5'000, sb, 0x70}, {5'100, sc, drive}};
        QCOMPARE(outcomes(master(0x5A) + next, slave(0xC3, 4 * bit_dots + 100)), "3F done, A7 done");
    }

    void a_side_that_never_arms_is_untouched_and_holds_its_output_low() {
        QCOMPARE(outcomes(master(0xA5), {{40, sb, 0xC3}}), "00 done, C3");
    }

    void a_side_that_does_not_arm_again_repeats_its_last_bit() {
        const std::vector<Write> next{{5'000, sb, 0x70}, {5'100, sc, drive}};
        QCOMPARE(outcomes(master(0xA5) + next, slave(0x01, 80)), "FF done, A5 done");
        QCOMPARE(outcomes(master(0xA5) + next, slave(0xFE, 80)), "00 done, A5 done");
    }

    void two_masters_each_keep_their_own_clock() {
        QCOMPARE(outcomes(master(0xA5), master(0xC3)), "C3 done, A5 done");
        // Two bits late: it hears the last six bits of the other, and the last of them twice more.
        QCOMPARE(outcomes(master(0xA5), {{40, sb, 0xC3}, {2 * bit_dots + 100, sc, drive}}),
                 "30 done, 97 done");
    }

    void a_master_that_gives_up_leaves_the_slave_waiting() {
        const std::vector<Write> give_up{{4 * bit_dots + 100, sc, 0x01}};
        QCOMPARE(outcomes(master(0xA5) + give_up, slave(0xC3, 80)), "5C, 3A busy");
    }

    void the_slaves_own_speed_bit_does_not_matter() {
        QCOMPARE(outcomes({{40, sb, 0xA5}, {100, sc, 0x83}}, slave(0xC3, 80), Model::CgbE),
                 "C3 done, A5 done");
        QCOMPARE(outcomes(master(0xA5), {{40, sb, 0xC3}, {80, sc, 0x82}}, Model::CgbE), "C3 done, A5 done");
    }

    void a_master_reads_ones_once_the_cable_is_pulled() {
        const auto session = linked(scripted(Model::Dmg, 0, master(0xA5)),
                                    scripted(Model::Dmg, picture_delays[1], slave(0x00, 80)));
        session->run_until(start + 4 * bit_dots + 100);
        const auto other = session->detach(1);
        session->run_frame();
        other->run_frame();
        QCOMPARE(outcome(session->console(0)), "0F done");
        QCOMPARE(outcome(*other), "0A busy");
    }

    void only_an_enabled_sensor_sees_the_other_lamp() {
        const auto sees = [](u8 lamp, u8 sensor) {
            return play({{40, rp, lamp}}, {{40, rp, sensor}}, Model::CgbE)->console(1).peek(0xFF00 + rp);
        };
        QCOMPARE(sees(0x01, 0xC0), 0xFC);
        QCOMPARE(sees(0x00, 0xC0), 0xFE);
        QCOMPARE(sees(0x01, 0x00), 0x3E);
    }
};

QTEST_APPLESS_MAIN(CableTest)
#include "cable_test.moc"
