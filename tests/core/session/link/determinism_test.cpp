#include <QTest>
#include <algorithm>
#include <random>

#include "tests/support/own_cartridges.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

struct Pairing {
    const char* cartridge;
    Model first;
    Model second;
    Buttons first_keys;
    Buttons second_keys;
    int frames = 20;
};

// The state of both consoles after each frame, with slices of up to `longest_slice` dots.
QList<u64> history(const Pairing& pairing, Engine engine, Time longest_slice) {
    const auto session =
        linked(play_own(pairing.cartridge, unseen(pairing.first, engine), pairing.first_keys),
               play_own(pairing.cartridge, unseen(pairing.second, engine), pairing.second_keys));
    std::mt19937 random(1);
    QList<u64> hashes;
    for (Time end = dots_per_frame; end <= pairing.frames * dots_per_frame; end += dots_per_frame) {
        while (longest_slice < dots_per_frame && session->now() < end) {
            session->run_until(
                std::min(end, session->now() + 1 + static_cast<Time>(random() % longest_slice)));
        }
        session->run_until(end);
        hashes << session->console(0).state_hash() << session->console(1).state_hash();
    }
    if (session->traffic() == 0) {
        QTest::qFail("nothing crossed the cable", __FILE__, __LINE__);
    }
    return hashes;
}

}  // namespace

class DeterminismTest : public QObject {
    Q_OBJECT

private slots:
    void slices_and_engines_leave_no_trace_data() {
        QTest::addColumn<Pairing>("pairing");
        QTest::newRow("demo") << Pairing{"demo", Model::CgbE, Model::Dmg, 0, 0, 50};
        QTest::newRow("halting exchange") << Pairing{"exchange", Model::Dmg, Model::Dmg, 0x10, 0};
        QTest::newRow("polling exchange") << Pairing{"exchange", Model::Dmg, Model::CgbE, 0x80, 0xF0};
        QTest::newRow("infrared") << Pairing{"blink", Model::CgbE, Model::CgbE, 0x50, 0};
        for (unsigned seed = 0; seed < 16; ++seed) {
            QTest::addRow("meddling %u", seed)
                << Pairing{"meddle", seed % 4 == 1 ? Model::Dmg : Model::CgbE, models[seed % 3].model,
                           static_cast<Buttons>(seed << 4), static_cast<Buttons>(seed * 7 << 4)};
        }
    }

    // In the shortest slices neither console can run ahead, so they show what looking ahead must give.
    void slices_and_engines_leave_no_trace() {
        QFETCH(Pairing, pairing);
        const QList<u64> expected = history(pairing, Engine::Reference, 8);
        QCOMPARE(history(pairing, Engine::Reference, dots_per_frame), expected);
        for (const Time longest_slice : {Time{50}, Time{5'000}, dots_per_frame}) {
            QCOMPARE(history(pairing, fastest_engine, longest_slice), expected);
        }
    }

    // Whole frames are run on a bet that the cable stays quiet, which this pair makes them lose.
    void a_byte_after_a_long_silence_disturbs_neither_state_nor_output() {
        const auto pair = [] {
            return linked(play_own("lurk", {.model = Model::CgbE}),
                          play_own("lurk", {.model = Model::CgbE}, mask_of(Button::A)));
        };
        const auto whole = pair();
        const auto sliced = pair();
        for (Time end = dots_per_frame; end <= 200 * dots_per_frame; end += dots_per_frame) {
            whole->run_until(end);
            while (sliced->now() < end) {
                sliced->run_until(std::min(end, sliced->now() + 2'000));
            }
            for (const std::size_t index : {0, 1}) {
                Console& actual = whole->console(index);
                Console& expected = sliced->console(index);
                QCOMPARE(actual.state_hash(), expected.state_hash());
                QVERIFY(std::ranges::equal(actual.take_samples(), expected.take_samples()));
                QVERIFY(actual.picture() == expected.picture());
                QCOMPARE(actual.lines_output(), expected.lines_output());
                QCOMPARE(actual.serial_output(), expected.serial_output());
            }
        }
        QVERIFY(whole->traffic() >= 32);
    }
};

QTEST_APPLESS_MAIN(DeterminismTest)
#include "determinism_test.moc"
