#include <QTest>
#include <random>

#include "core/session/snapshot.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/rom_image.h"
#include "tests/support/state_checks.h"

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

    void of_two_fresh_consoles_the_second_starts_half_a_frame_later() {
        const auto session = linked(demo(), play_own("demo", unseen(Model::Dmg)));
        session->run_until(35'000);
        QCOMPARE(session->console(1).now(), 0);
        session->run_until(10 * dots_per_frame);
        QVERIFY(near(session->console(1).now(), 10 * dots_per_frame - 35'112));
    }

    void however_a_cable_goes_in_the_pictures_are_half_a_frame_apart() {
        std::mt19937 random(1);
        const auto aged = [&] {
            auto console =
                std::make_unique<Console>(Cartridge(random() % 2 == 0 ? blinking_rom() : make_rom()),
                                          unseen(models[random() % models.size()].model));
            console->run_until(random() % 4 == 0 ? 0 : 2 * dots_per_frame + random() % 1'000'000);
            return console;
        };
        for (int round = 0; round < 60; ++round) {
            auto first = aged();
            first->run_until(first->now() + 2 * dots_per_frame);
            const auto session = linked(std::move(first), aged());
            QVERIFY(lines_apart(*session) >= 76);
            run_frames(*session, 3);
            session->replace(round % 2, aged());
            QVERIFY(lines_apart(*session) >= 76);
            run_frames(*session, 3);
            session->apply({Input{.replug = true}});
            run_frames(*session, 2);
            QVERIFY(lines_apart(*session) >= 76);
        }
    }

    void a_running_console_joins_with_its_own_clock_and_loses_less_than_a_frame() {
        const auto session = linked(demo(10), demo(100));
        run_frames(*session, 5);
        QCOMPARE(session->frames(), 15);
        QCOMPARE(session->console(1).frames(), 104);
        const Time wait = session->next_picture_time(1) - session->now();
        QVERIFY(near(wait, session->console(1).next_picture_time() - session->console(1).now()));
    }

    void consoles_that_are_joined_in_the_middle_of_their_talk_go_the_same_way_on_every_engine() {
        for (int round = 0; round < 8; ++round) {
            std::vector<std::vector<u64>> results;
            for (const Engine engine : {Engine::Reference, Engine::Interpreter, Engine::Jit}) {
                const auto meddler = [&](Model model, Time age) {
                    auto console = play_own("meddle", unseen(model, engine), static_cast<Buttons>(age));
                    console->run_until(age);
                    return console;
                };
                const auto session = linked(meddler(Model::CgbE, 300'001 + 9'973 * round),
                                            meddler(models[round % 3].model, 500'002 + 31'337 * round));
                const Time slice = engine == Engine::Interpreter ? 1'001 : dots_per_frame;
                for (const Time end : {12 * dots_per_frame, 18 * dots_per_frame}) {
                    while (session->now() < end) {
                        session->run_until(std::min(end, session->now() + slice));
                    }
                    session->replug();
                }
                results.push_back(hashes_of(*session));
            }
            QCOMPARE(results, std::vector(3, results.front()));
        }
    }

    void going_back_takes_the_serial_log_back_and_going_forward_restores_it() {
        const auto session = linked(play_own("exchange", unseen(Model::Dmg), mask_of(Button::A)),
                                    play_own("exchange", unseen(Model::Dmg)));
        const auto log = [&] { return session->console(0).serial_output(); };
        run_frames(*session, 30);
        const std::string earlier_log = log();
        const Snapshot earlier(*session);
        run_frames(*session, 10);
        const std::string later_log = log();
        const Snapshot later(*session);
        QVERIFY(!earlier_log.empty() && later_log.size() > earlier_log.size());

        session->roll_back(earlier);
        QCOMPARE(log(), earlier_log);
        session->roll_back(later);
        QCOMPARE(log(), later_log);
        session->roll_back(earlier);
        run_frames(*session, 10);
        QCOMPARE(log(), later_log);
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
            QVERIFY(session->console(1 - index).frames() >= 159);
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
