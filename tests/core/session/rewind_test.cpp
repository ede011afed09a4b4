#include <QTest>
#include <deque>
#include <random>

#include "core/session/rewind_buffer.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/state_checks.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

using Moment = std::pair<std::vector<u64>, Picture>;

Moment moment_of(Session& session) {
    return {hashes_of(session), session.console(session.size() - 1).picture()};
}

std::unique_ptr<Session> restless_pair() {
    return session_of(make_rom({.type = 0x1B, .program = restless_program(3)}), {Model::Dmg, Model::CgbE});
}

void play(Session& session, RewindBuffer& buffer, int frames, std::map<i64, Moment>& past) {
    for (int frame = 0; frame < frames; ++frame) {
        session.run_frame();
        buffer.record(session);
        past[session.frames()] = moment_of(session);
    }
}

}  // namespace

class RewindTest : public QObject {
    Q_OBJECT

private slots:
    void each_step_back_is_a_moment_that_was() {
        const auto session = restless_pair();
        RewindBuffer buffer;
        std::map<i64, Moment> past;
        play(*session, buffer, 23, past);
        for (const i64 frame : {21, 17, 13, 9, 5, 1}) {
            QVERIFY(buffer.step_back(*session));
            QCOMPARE(session->frames(), frame);
            QVERIFY(moment_of(*session) == past[frame]);
        }
        QVERIFY(!buffer.step_back(*session));
        QVERIFY(moment_of(*session) == past[1]);
    }

    void playing_on_after_a_rewind_replaces_the_old_future() {
        const auto session = restless_pair();
        RewindBuffer buffer;
        std::map<i64, Moment> past;
        play(*session, buffer, 21, past);
        QVERIFY(buffer.step_back(*session) && buffer.step_back(*session));
        session->console(0).set_buttons(0xFF);
        play(*session, buffer, 9, past);
        for (const i64 frame : {21, 17, 13, 9}) {
            QVERIFY(buffer.step_back(*session));
            QVERIFY(moment_of(*session) == past[frame]);
        }
    }

    void a_full_buffer_forgets_its_oldest_steps() {
        const auto session = restless_pair();
        RewindBuffer buffer(60'000);
        std::map<i64, Moment> past;
        play(*session, buffer, 400, past);
        constexpr i64 all_steps = 400 / RewindBuffer::frames_per_step;
        const auto kept = static_cast<i64>(buffer.steps());
        QVERIFY2(kept > 2 && kept < all_steps, qPrintable(QString::number(kept)));
        while (buffer.step_back(*session)) {
            QVERIFY(moment_of(*session) == past[session->frames()]);
        }
        QCOMPARE(session->frames() / RewindBuffer::frames_per_step, all_steps - kept);
    }

    void pulling_the_cable_starts_a_new_past() {
        const auto session = restless_pair();
        RewindBuffer buffer;
        std::map<i64, Moment> past;
        play(*session, buffer, 10, past);
        session->detach(1);
        QVERIFY(!buffer.step_back(*session));
        play(*session, buffer, 1, past);
        QCOMPARE(buffer.steps(), 1U);
    }

    void the_ring_gives_back_the_newest_records_and_uses_its_room() {
        constexpr std::size_t capacity = 1000;
        std::minstd_rand random(1);
        RecordRing ring(capacity);
        std::deque<Bytes> kept;
        for (unsigned round = 0; round < 20'000; ++round) {
            if (random() % 5 < 2 && !kept.empty()) {
                QVERIFY(std::ranges::equal(ring.pop(), kept.back()));
                kept.pop_back();
            } else {
                ring.push(kept.emplace_back(noise(random() % 150, round)));
                QVERIFY(ring.size() == kept.size() || ring.bytes_used() > capacity / 2);
                kept.erase(kept.begin(), kept.end() - ring.size());
            }
            QCOMPARE(ring.size(), kept.size());
            QVERIFY(ring.bytes_used() <= capacity);
        }
    }
};

QTEST_APPLESS_MAIN(RewindTest)
#include "rewind_test.moc"
