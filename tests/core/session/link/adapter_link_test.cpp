#include <QTest>
#include <random>

#include "core/formats/state/resuming.h"
#include "core/session/snapshot.h"
#include "core/session/twin.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/state_checks.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

constexpr std::array<Model, 4> mixed_models{Model::CgbE, Model::Dmg, Model::CgbC, Model::Dmg};

std::unique_ptr<Session> trading(int rate, int size, Engine engine = fastest_engine) {
    static const u16 rate_address = address_of("packets", "rate");
    static const u16 size_address = address_of("packets", "size");
    return on_adapter(4, [&](std::size_t index) {
        auto console = play_own("packets", unseen(mixed_models[index], engine));
        console->run_until(3 * dots_per_frame);
        console->memory().poke(rate_address, rate);
        console->memory().poke(size_address, size);
        return console;
    });
}

std::unique_ptr<Session> meddling(unsigned seed, Engine engine = fastest_engine) {
    return on_adapter(2 + seed % 3, [&](std::size_t index) {
        return play_own("meddle", unseen(mixed_models[index], engine),
                        static_cast<Buttons>((seed + 5 * index) << 4));
    });
}

// The fewest that any console has checked, or -1 if one has found a wrong byte.
int packets_checked(Session& session) {
    static const u16 count = address_of("packets", "packets_checked");
    static const u16 wrong = address_of("packets", "any_wrong");
    int fewest = 0xFFFF;
    for (std::size_t index = 0; index < session.size(); ++index) {
        Console& console = session.console(index);
        fewest = std::min(fewest,
                          console.peek(wrong) != 0 ? -1 : console.peek(count) | console.peek(count + 1) << 8);
    }
    return fewest;
}

bool trades(int rate, int size, int packets, Engine engine = fastest_engine) {
    const auto session = trading(rate, size, engine);
    // No packet takes three frames.
    while (session->frames() < 3 * packets + 30 && packets_checked(*session) < packets) {
        session->run_until(session->now() + (1 + packets / 100) * dots_per_frame);
    }
    return packets_checked(*session) >= packets;
}

// The state after each frame. With a `longest_slice` of 0, it is stepped as by a debugger.
QList<u64> history(Session& session, Time longest_slice, int frames = 16) {
    std::mt19937 random(1);
    QList<u64> hashes;
    for (Time end = (session.frames() + 1) * dots_per_frame; hashes.size() < frames; end += dots_per_frame) {
        while (longest_slice > 0 && longest_slice < dots_per_frame && session.now() < end) {
            session.run_until(std::min(end, session.now() + 1 + static_cast<Time>(random() % longest_slice)));
        }
        longest_slice == 0 ? void(session.step_until(end, false)) : void(session.run_until(end));
        hashes << session.state_hash();
    }
    return hashes;
}

std::vector<std::size_t> ports_of(const Session& session) {
    std::vector<std::size_t> ports;
    for (std::size_t index = 0; index < session.size(); ++index) {
        ports.push_back(session.port_of(index));
    }
    return ports;
}

}  // namespace

class AdapterLinkTest : public QObject {
    Q_OBJECT

private slots:
    void ten_thousand_packets_of_each_size_arrive_with_none_wrong() {
        for (const auto& [rate, size] : {std::pair(0x01, 1), {0xFF, 2}, {0x28, 3}, {0x10, 4}}) {
            QVERIFY2(trades(rate, size, 10'000), qPrintable(QString::number(size)));
        }
    }

    // DOTWIRE_PACKETS=10000 makes this the full check, which takes minutes.
    void packets_arrive_at_every_rate_and_size() {
        const int packets = std::max(10, qEnvironmentVariableIntValue("DOTWIRE_PACKETS"));
        for (int rate = 1; rate <= 0xFF; ++rate) {
            for (int size = 1; size <= 4; ++size) {
                QVERIFY2(trades(rate, size, packets, packets > 10 ? fastest_engine : Engine::Interpreter),
                         qPrintable(QString("rate %1, size %2").arg(rate).arg(size)));
            }
        }
    }

    void slices_steps_and_engines_leave_no_trace() {
        for (unsigned round = 0; round < 10; ++round) {
            const auto run = [&](Engine engine, Time longest_slice) {
                const auto session =
                    round < 4 ? trading(0x10 + 0x31 * round, 1 + round, engine) : meddling(round, engine);
                const QList<u64> hashes = history(*session, longest_slice);
                return session->traffic() > 0 ? hashes : QList<u64>();
            };
            const QList<u64> expected = run(Engine::Reference, 8);
            QVERIFY(!expected.empty());
            QCOMPARE(run(Engine::Interpreter, 0), expected);
            QCOMPARE(run(Engine::Interpreter, dots_per_frame), expected);
            for (const Time longest_slice : {Time{50}, Time{5'000}, dots_per_frame}) {
                QCOMPARE(run(fastest_engine, longest_slice), expected);
            }
        }
    }

    void consoles_that_come_and_go_do_the_same_on_every_engine() {
        std::vector<QList<u64>> results;
        for (const auto& [engine, slice] :
             {std::pair(Engine::Reference, Time{700}), {fastest_engine, dots_per_frame}}) {
            const auto session = meddling(2, engine);
            QList<u64>& hashes = results.emplace_back();
            for (std::size_t round = 0; round < 8; ++round) {
                auto away = session->detach(round % 4);
                hashes += history(*session, slice, 2);
                QCOMPARE(session->attach(session->replace(round % 3, std::move(away))), round % 4);
                hashes += history(*session, slice, 2);
            }
        }
        QCOMPARE(results[1], results[0]);
    }

    void the_pictures_are_spread_over_the_frame() {
        const auto session = session_of(make_rom(), std::vector(4, Model::Dmg));
        for (const std::size_t replaced : {0, 2, 3, 1}) {
            run_frames(*session, 3);
            for (const auto& [index, quarters] : {std::pair(1, 2), {2, 1}, {3, 3}}) {
                const Time later = session->next_picture_time(index) - session->next_picture_time(0);
                QCOMPARE((later + dots_per_frame) % dots_per_frame, quarters * dots_per_frame / 4);
            }
            session->replace(replaced, std::make_unique<Console>(Cartridge(make_rom()), unseen(Model::Dmg)));
        }
    }

    void those_who_stay_keep_their_ports_and_a_newcomer_fills_the_first_gap() {
        const auto session = trading(0x10, 1);
        auto second = session->detach(1);
        auto first = session->detach(0);
        QCOMPARE(ports_of(*session), (std::vector<std::size_t>{2, 3}));
        QVERIFY(session->has_adapter());
        QCOMPARE(session->attach(std::move(second)), 0U);
        QCOMPARE(ports_of(*session), (std::vector<std::size_t>{0, 2, 3}));
        session->detach(0);
        session->detach(0);
        QVERIFY(session->device() == nullptr);
        session->attach(std::move(first));
        QVERIFY(!session->has_adapter());
    }

    void snapshots_and_states_go_on_from_the_middle_of_a_byte() {
        const auto session = trading(0x10, 3);
        run_frames(*session, 20);
        for (const i64 before = session->traffic(); session->traffic() < before + 10;) {
            session->run_until(session->now() + 20);
        }
        const Snapshot snapshot(*session);
        const Bytes state = encode_state(*session, 0);
        const auto twin = twin_of(*session);
        const QList<u64> expected = history(*session, dots_per_frame);
        QVERIFY(packets_checked(*session) > 20);

        QCOMPARE(history(*twin, dots_per_frame), expected);
        QVERIFY(session->roll_back(snapshot));
        QCOMPARE(history(*session, dots_per_frame), expected);
        const auto other = trading(0x55, 1);
        load_state(*other, state, "state");
        QCOMPARE(history(*other, dots_per_frame), expected);
    }

    void a_state_brings_its_cable_or_its_adapter_and_ports() {
        const auto session = session_of(make_rom(), std::vector(4, Model::Dmg));
        const Bytes of_four = encode_state(*session, 0);
        session->detach(2);
        session->detach(0);
        const auto pair = session_of(make_rom(), std::vector(2, Model::Dmg));
        const Bytes with_cable = encode_state(*pair, 0);
        load_state(*pair, encode_state(*session, 0), "state");
        QCOMPARE(ports_of(*pair), (std::vector<std::size_t>{1, 3}));
        QCOMPARE(pair->state_hash(), session->state_hash());
        load_state(*session, with_cable, "state");
        QVERIFY(!session->has_adapter());

        QVERIFY_THROWS_EXCEPTION(Error, load_state(*pair, of_four, "state"));
        QCOMPARE(summarize_state(of_four)->pictures.size(), 4U);
        QVERIFY(can_resume(Cartridge(make_rom()), encode_alone(*pair, 1, 0)));
    }

    void a_state_with_wild_clocks_and_ports_still_runs() {
        const auto session = trading(0x10, 1);
        const Bytes state = rewritten(encode_state(*session, 0), [](Sections& sections) {
            sections.at("session/fields/byte_start") = {0, 0, 0, 0, 0, 0, 0xF0, 0xFF};
            sections.at("session/fields/socket3.origin") = {0, 0, 0, 0, 0, 0, 0xF0, 0xFF};
            sections.at("session/fields/socket1.port") = {3};
        });
        load_state(*session, state, "state");
        run_frames(*session, 2);
        QCOMPARE(ports_of(*session), (std::vector<std::size_t>{0, 1, 2, 3}));
    }
};

QTEST_APPLESS_MAIN(AdapterLinkTest)
#include "adapter_link_test.moc"
