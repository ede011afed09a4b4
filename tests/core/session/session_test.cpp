#include <QTest>

#include "tests/support/own_cartridges.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

// A run ends within an instruction of where it was asked to.
constexpr Time instruction_dots = 24;

std::unique_ptr<Console> demo(int frames_played = 0) {
    auto console = play_own("demo", unseen(Model::CgbE));
    console->run_until(frames_played * dots_per_frame);
    return console;
}

bool near(Time time, Time expected) {
    return std::abs(time - expected) <= 2 * instruction_dots;
}

}  // namespace

class SessionTest : public QObject {
    Q_OBJECT

private slots:
    void one_console_runs_as_it_would_by_itself() {
        Session session(demo());
        run_frames(session, 50);
        QCOMPARE(session.frames(), 50);
        QCOMPARE(session.console(0).state_hash(), demo(50)->state_hash());
        QCOMPARE(session.traffic(), 0);
    }

    void a_fresh_second_console_starts_half_a_frame_later() {
        const auto session = linked(demo(10), demo());
        session->run_until(session->now() + 35'000);
        QCOMPARE(session->console(1).now(), 0);
        session->run_until(20 * dots_per_frame);
        QVERIFY(near(session->console(1).now(), 10 * dots_per_frame - 35'112));
    }

    void a_running_console_joins_with_its_own_clock() {
        const auto session = linked(demo(10), demo(100));
        run_frames(*session, 5);
        QCOMPARE(session->frames(), 15);
        QVERIFY(near(session->console(1).now(), 105 * dots_per_frame));
        const Time wait = session->next_picture_time(1) - session->now();
        QVERIFY(near(wait, session->console(1).next_picture_time() - session->console(1).now()));
    }

    void either_console_can_leave_and_both_play_on() {
        for (const std::size_t leaver : {0, 1}) {
            const auto session = linked(demo(10), demo(100));
            run_frames(*session, 5);
            const Console* stayer = &session->console(1 - leaver);
            Session other(session->detach(leaver));
            QCOMPARE(session->size(), 1U);
            QCOMPARE(&session->console(0), stayer);

            const i64 traffic = session->traffic();
            const i64 frames = session->frames() + other.frames();
            run_frames(*session, 40);
            run_frames(other, 40);
            QCOMPARE(session->frames() + other.frames(), frames + 80);
            QCOMPARE(session->traffic(), traffic);
        }
    }

    void replacing_one_console_leaves_the_other_running() {
        for (const std::size_t index : {0, 1}) {
            const auto session = linked(demo(100), demo(100));
            const Console* old = &session->console(index);
            QCOMPARE(session->replace(index, demo()).get(), old);
            run_frames(*session, 60);
            QVERIFY(near(session->console(1 - index).now(), 160 * dots_per_frame));
            QVERIFY(session->traffic() > 0);
        }
    }

    void a_lone_console_can_be_replaced() {
        Session session(demo(10));
        QCOMPARE(session.replace(0, demo())->frames(), 10);
        QCOMPARE(session.now(), 0);
    }
};

QTEST_APPLESS_MAIN(SessionTest)
#include "session_test.moc"
