#include <QTest>
#include <vector>

#include "tests/support/own_cartridges.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

// How exchange.c and blink.c are told what to do.
constexpr Buttons leads = mask_of(Button::A);
constexpr Buttons fast_clock = mask_of(Button::B);
constexpr Buttons double_speed = mask_of(Button::Select);
constexpr Buttons polls = mask_of(Button::Start);

// A sanitizer finds in a few pairings what it would find in all, and is ten times slower.
#ifdef __SANITIZE_ADDRESS__
constexpr unsigned row_stride = 7;
#else
constexpr unsigned row_stride = 1;
#endif

struct Part {
    const char* name;
    Model model;
    Buttons keys;
};

bool run_until_both_finish(Session& session, const char* cartridge, int most_frames) {
    const u16 finished = address_of(cartridge, "finished");
    // Until the cartridges have cleared their RAM, it holds anything.
    run_frames(session, 10);
    while (session.console(0).peek(finished) == 0 || session.console(1).peek(finished) == 0) {
        if (session.frames() > most_frames) {
            return false;
        }
        run_frames(session, 10);
    }
    return true;
}

}  // namespace

class ExchangeTest : public QObject {
    Q_OBJECT

private slots:
    void a_hundred_thousand_bytes_cross_each_way_unharmed_data() {
        const std::vector<Part> masters{
            {"dmg", Model::Dmg, 0},
            {"cgb", Model::CgbE, 0},
            {"cgb double", Model::CgbE, double_speed},
            {"cgb fast", Model::CgbE, fast_clock},
            {"cgb double fast", Model::CgbE, double_speed | fast_clock},
            {"cgb-c", Model::CgbC, 0},
            {"cgb-c double", Model::CgbC, double_speed},
            {"cgb-c fast", Model::CgbC, fast_clock},
            {"cgb-c double fast", Model::CgbC, double_speed | fast_clock},
        };
        const std::vector<Part> slaves{{"dmg", Model::Dmg, 0},
                                       {"cgb", Model::CgbE, 0},
                                       {"cgb double", Model::CgbE, double_speed},
                                       {"cgb-c", Model::CgbC, 0},
                                       {"cgb-c double", Model::CgbC, double_speed}};
        QTest::addColumn<Part>("first");
        QTest::addColumn<Part>("second");
        // The order of the consoles and the way each waits vary from row to row.
        unsigned row = 0;
        for (const Part& any_master : masters) {
            for (Part slave : slaves) {
                Part master = any_master;
                master.keys |= leads | (bit(row, 1) && (master.keys & fast_clock) != 0 ? polls : 0);
                slave.keys |= row % 3 == 0 ? polls : 0;
                if (row % row_stride == 0) {
                    QTest::addRow("%s to %s", master.name, slave.name)
                        << (bit(row, 0) ? master : slave) << (bit(row, 0) ? slave : master);
                }
                ++row;
            }
        }
    }

    void a_hundred_thousand_bytes_cross_each_way_unharmed() {
        QFETCH(Part, first);
        QFETCH(Part, second);
        const auto session = linked(play_own("exchange", unseen(first.model), first.keys),
                                    play_own("exchange", unseen(second.model), second.keys));
        QVERIFY(run_until_both_finish(*session, "exchange", 12'000));
        QCOMPARE(session->console(0).peek(address_of("exchange", "any_wrong")), 0);
        QCOMPARE(session->console(1).peek(address_of("exchange", "any_wrong")), 0);
        QCOMPARE(session->traffic(), 800'000);
    }

    void the_exchange_cartridge_notices_wrong_bytes() {
        Session session(play_own("exchange", unseen(Model::CgbE), leads));
        run_frames(session, 30);
        QCOMPARE(session.console(0).peek(address_of("exchange", "any_wrong")), 1);
    }

    void infrared_pulses_carry_bytes_both_ways() {
        for (const Buttons speed : {Buttons{0}, double_speed}) {
            const auto session = linked(play_own("blink", unseen(Model::CgbE), leads | speed),
                                        play_own("blink", unseen(Model::CgbC)));
            QVERIFY(run_until_both_finish(*session, "blink", 600));
            const u16 received = address_of("blink", "received");
            for (int value = 0; value < 256; ++value) {
                QCOMPARE(session->console(0).peek(received + value), value);
                QCOMPARE(session->console(1).peek(received + value), value);
            }
        }
    }

    void a_dmg_has_no_lamp() {
        const auto session =
            linked(play_own("blink", unseen(Model::Dmg), leads), play_own("blink", unseen(Model::CgbE)));
        run_frames(*session, 60);
        QCOMPARE(session->traffic(), 0);
        QCOMPARE(session->console(1).peek(address_of("blink", "received") + 1), 0);
    }
};

QTEST_APPLESS_MAIN(ExchangeTest)
#include "exchange_test.moc"
