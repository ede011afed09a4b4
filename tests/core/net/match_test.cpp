#include <QTest>

#include "core/formats/state/state_file.h"
#include "core/machine/board_access.h"
#include "tests/support/net/simulated_network.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/panel.h"
#include "tests/support/scratch.h"
#include "tests/support/state_checks.h"

using namespace dotwire;
using namespace dotwire::net;
using namespace dotwire::test;
using namespace std::chrono_literals;

namespace {

std::unique_ptr<Console> panel(Model model = Model::Dmg, Engine engine = fastest_engine) {
    return std::make_unique<Console>(Cartridge(panel_rom()), ConsoleOptions{model, engine});
}

// The same play with a real cable. Returns the first console's sound.
std::vector<StereoSample> play_by_cable(Session& session, const SimulatedNetwork& network, i64 frames) {
    std::vector<StereoSample> sound;
    for (i64 frame = 0; frame < frames; ++frame) {
        const auto input_of = [frame](const SimulatedNetwork::Side& side) {
            return side.player(std::max<i64>(0, frame - side.delay));
        };
        session.apply({input_of(network.sides[0]), input_of(network.sides[1])});
        session.run_frame();
        std::ranges::copy(session.console(0).take_samples(), std::back_inserter(sound));
    }
    return sound;
}

}  // namespace

class MatchTest : public QObject {
    Q_OBJECT

    std::optional<SimulatedNetwork> network_;
    SimulatedNetwork::Side* host_ = nullptr;
    SimulatedNetwork::Side* guest_ = nullptr;

    void seat(std::unique_ptr<Console> first, std::unique_ptr<Console> second, unsigned seed = 1) {
        network_.emplace(std::make_unique<Session>(std::move(first)), Terms(), seed);
        host_ = &network_->sides.front();
        guest_ = &network_->add_guest(std::make_unique<Session>(std::move(second)));
        host_->player = fidget(seed);
        guest_->player = fidget(seed + 1);
    }

    void check_that_both_play_on_as_one() {
        network_->play_to_the_end(
            std::max(host_->match->progress().frame(), guest_->match->progress().frame()) + 150);
        QCOMPARE(hashes_of(*host_->session), hashes_of(*guest_->session));
    }

    void pass_until_both_have_jumped(int times) {
        for (int step = 0; step < 1000 && std::min(host_->jumps, guest_->jumps) < times; ++step) {
            network_->pass(2ms);
        }
    }

private slots:
    void init() { seat(panel(), panel(Model::CgbE)); }

    void any_weather_ends_in_the_state_that_a_cable_gives() {
        for (unsigned seed = 1; seed <= 6; ++seed) {
            const auto make = [seed](int place, Engine engine) {
                const Model model = models[(seed + place) % 3].model;
                return seed % 2 == 0 ? play_own("demo", {model, engine}) : panel(model, engine);
            };
            seat(make(0, fastest_engine), make(1, Engine::Interpreter), seed);
            network_->one_way = 40ms * seed;
            network_->lost = 0.06 * seed;
            host_->delay = static_cast<int>(seed % 3);
            network_->play_to_the_end(300);
            QVERIFY(host_->match->progress().frames_replayed() > 0 &&
                    guest_->match->progress().frames_replayed() > 0);

            const auto cable = linked(make(0, fastest_engine), make(1, fastest_engine));
            play_by_cable(*cable, *network_, 300);
            for (SimulatedNetwork::Side* side : {host_, guest_}) {
                QCOMPARE(hashes_of(*side->session), hashes_of(*cable));
                QCOMPARE(side->session->console(0).serial_output(), cable->console(0).serial_output());
                QCOMPARE(side->session->console(1).serial_output(), cable->console(1).serial_output());
            }
            QVERIFY(!(cable->console(0).serial_output() + cable->console(1).serial_output()).empty());
            QVERIFY(host_->own().picture() == cable->console(0).picture());
            QVERIFY(guest_->own().picture() == cable->console(1).picture());
        }
    }

    void frames_that_run_again_make_no_sound_twice() {
        network_->play_to_the_end(300);
        QVERIFY(host_->match->progress().frames_replayed() > 100);
        const auto cable = linked(panel(), panel(Model::CgbE));
        // The panel's tone follows its own buttons alone.
        QVERIFY(play_by_cable(*cable, *network_, 300) == host_->sound);
    }

    void games_in_progress_with_different_cartridges_are_linked_as_they_are() {
        const auto aged = [](std::unique_ptr<Console> console, Time age) {
            console->run_until(age);
            return console;
        };
        const auto first = [&] { return aged(play_own("demo", {}), 3'000'001); };
        const auto second = [&] { return aged(panel(), 777'777); };
        seat(first(), second());
        network_->pass(1s);
        QCOMPARE(guest_->handshake->wanted()->title, "DOTWIRE");
        QVERIFY(!guest_->handshake->offer(second()->cartridge()));
        QVERIFY(guest_->handshake->offer(first()->cartridge()));
        network_->pass(1s);
        QVERIFY(!guest_->handshake->holds_session());
        QVERIFY(host_->handshake->offer(second()->cartridge()));

        network_->play_to_the_end(100);
        const auto cable = linked(first(), second());
        play_by_cable(*cable, *network_, 100);
        QCOMPARE(hashes_of(*guest_->session), hashes_of(*cable));
    }

    void guessing_is_bounded_and_play_goes_on_when_the_partner_does() {
        network_->pass(2s);
        guest_->frozen = true;
        network_->pass(3s);
        QVERIFY(host_->match->waiting());
        QCOMPARE(host_->match->progress().frame() - host_->match->progress().confirmed(),
                 Match::usual_predictions);
        guest_->frozen = false;
        check_that_both_play_on_as_one();
    }

    void the_faster_side_slows_gently_and_never_has_to_stop() {
        host_->clock_rate = 1.01;
        host_->delay = guest_->delay = 2;
        double slowest = 1;
        network_->pass(2s);
        for (int second = 0; second < 40; ++second) {
            network_->pass(1s);
            slowest = std::min(slowest, host_->match->speed());
        }
        QVERIFY(slowest < 0.995 && slowest > 0.98);
        QCOMPARE(guest_->match->speed(), 1.0);
        QVERIFY(std::abs(host_->match->progress().frame() - guest_->match->progress().frame()) <= 4);
        QVERIFY2(host_->frames_waited < 50, qPrintable(QString::number(host_->frames_waited)));
    }

    void both_end_at_the_frame_at_which_either_leaves() {
        for (unsigned seed = 1; seed <= 12; ++seed) {
            seat(panel(), panel(Model::CgbE), seed);
            host_->delay = static_cast<int>(seed % 4);
            network_->lost = 0.3;
            network_->pass(1500ms + 70ms * seed);
            (seed % 2 == 0 ? host_ : guest_)->match->leave();
            if (seed % 3 == 0) {
                network_->pass(50ms);
                (seed % 2 == 0 ? guest_ : host_)->match->leave();
            }
            network_->pass(1s);
            VERIFY_SAYS(disconnect_of(seed % 2 == 0 ? *guest_ : *host_), "has left");
            host_->match->finish();
            guest_->match->finish();

            const auto cable = linked(panel(), panel(Model::CgbE));
            play_by_cable(*cable, *network_, host_->match->progress().confirmed());
            QVERIFY(cable->frames() > 20);
            QCOMPARE(hashes_of(*host_->session), hashes_of(*cable));
            QCOMPARE(hashes_of(*guest_->session), hashes_of(*cable));
        }
    }

    void either_player_replugs_the_cable_for_both() {
        for (const bool by_host : {true, false}) {
            // The two draw the same line once the first has had its LCD off for half a frame.
            seat(std::make_unique<Console>(Cartridge(blinking_rom()), ConsoleOptions()),
                 std::make_unique<Console>(Cartridge(make_rom()), ConsoleOptions()));
            network_->pass(1s);
            guest_->handshake->offer(host_->own().cartridge());
            host_->handshake->offer(guest_->own().cartridge());
            network_->pass(2s);
            QVERIFY(lines_apart(*host_->session) < 10);
            (by_host ? host_ : guest_)->match->replug();
            check_that_both_play_on_as_one();
            QVERIFY(lines_apart(*host_->session) >= 76);
        }
    }

    void either_player_pauses_both_and_either_goes_on() {
        network_->pass(2s);
        guest_->match->set_paused(true);
        network_->pass(1s);
        const i64 frame = host_->match->progress().frame();
        network_->pass(1s);
        QCOMPARE(host_->match->progress().frame(), frame);
        VERIFY_SAYS(joined(host_->notes), "paused");

        // These cross on the way.
        host_->match->set_paused(false);
        guest_->match->set_paused(false);
        guest_->match->set_paused(true);
        network_->pass(1s);
        QCOMPARE(host_->match->paused(), guest_->match->paused());
        host_->match->set_paused(false);
        check_that_both_play_on_as_one();
    }

    void a_rewind_waits_for_consent_and_takes_both_back() {
        network_->pass(12s);
        const Time before = guest_->session->now();
        guest_->match->ask_to_rewind(5);
        network_->pass(1s);
        QVERIFY(host_->match->request() == (Request{true, 5}));
        QVERIFY(!host_->match->can_advance() && !guest_->match->can_advance());
        QCOMPARE(guest_->session->now() / dots_per_frame, before / dots_per_frame);

        host_->match->answer(true);
        const double seconds = static_cast<double>(before - host_->session->now()) / dots_per_second;
        QVERIFY(seconds >= 5 && seconds < 6.5);
        network_->pass(2s);
        QCOMPARE(host_->jumps + guest_->jumps, 2);

        host_->match->ask_to_rewind(300);
        network_->pass(1s);
        guest_->match->answer(true);
        pass_until_both_have_jumped(2);
        QCOMPARE(guest_->session->now(), 0);
        check_that_both_play_on_as_one();
    }

    void a_request_that_is_refused_unanswered_or_crossed_changes_nothing() {
        network_->pass(3s);
        host_->match->ask_to_rewind(5);
        VERIFY_SAYS(error_of([&] { host_->match->ask_to_rewind(5); }), "not been answered");
        host_->match->answer(true);
        network_->pass(1s);
        guest_->match->answer(false);
        network_->pass(1s);
        host_->match->ask_to_rewind(5);
        network_->pass(Requests::time_to_answer + 2s);
        host_->match->ask_to_rewind(5);
        guest_->match->ask_to_rewind(30);
        network_->pass(2s);
        QCOMPARE(joined(host_->notes).count("did not agree"), 3);
        QCOMPARE(host_->jumps + guest_->jumps, 0);
        check_that_both_play_on_as_one();
    }

    void a_state_is_checked_first_and_loaded_on_both_by_consent() {
        const auto other = linked(panel(Model::CgbC), panel());
        run_frames(*other, 999);
        network_->pass(2s);
        VERIFY_SAYS(error_of([&] { host_->match->ask_to_load(noise(500), "bad.state"); }), "bad.state");
        QVERIFY(!host_->match->request());

        host_->match->ask_to_load(encode_state(*other, 0), "good.state");
        network_->pass(1s);
        guest_->match->answer(true);
        pass_until_both_have_jumped(1);
        QCOMPARE(hashes_of(*guest_->session), hashes_of(*other));
        check_that_both_play_on_as_one();
        QCOMPARE(host_->own().options().model, Model::CgbC);
    }

    void a_mismatch_stops_both_with_a_report() {
        network_->pass(3s);
        // As if one computer emulated something otherwise.
        guest_->player = [&](i64) {
            board_of(guest_->session->console(0)).high_ram[0x40] = 0x5A;
            return Input();
        };
        host_->player = [](i64) { return Input(); };
        network_->pass(3s);
        VERIFY_SAYS(disconnect_of(*host_), "gone differently");
        VERIFY_SAYS(disconnect_of(*guest_), "gone differently");
        host_->match->finish();
        const QString report = QString::fromStdString(host_->match->report());
        QVERIFY2(report.contains(QRegularExpression(
                     "Last agreed: frame 120.*Here: frame 180.*Partner: frame 180.*Console 2.*cgb",
                     QRegularExpression::DotMatchesEverythingOption)),
                 qPrintable(report));
    }

    void a_mismatch_after_the_last_regular_check_is_found_at_the_end() {
        host_->last_frame = guest_->last_frame = 70;
        guest_->player = [&](i64 frame) {
            board_of(guest_->own()).high_ram[0x40] ^= frame == 69 ? 1 : 0;
            return Input();
        };
        host_->player = [](i64) { return Input(); };
        network_->pass(5s);
        QVERIFY(!host_->match->is_over());
        VERIFY_SAYS(QString::fromStdString(host_->match->report()), "Last agreed: frame 60");
        VERIFY_SAYS(disconnect_of(*host_), "gone differently");
    }

    void another_version_or_a_wrong_state_ends_the_meeting() {
        const CartridgeId id = id_of(host_->own().cartridge());
        guest_->frozen = true;
        guest_->send(Hello{emulation_version + 1, {id}});
        network_->pass(1s);
        VERIFY_SAYS(disconnect_of(*host_), "another version");

        for (const Bytes& state : {noise(999), encode_state(*linked(panel(), panel()), 0),
                                   encode_state(*session_of(make_rom(), {Model::Dmg}), 0)}) {
            init();
            guest_->frozen = true;
            guest_->send(Hello{emulation_version, {id}});
            guest_->send(Ready{2});
            network_->pass(1s);
            QVERIFY(!host_->disconnect);
            guest_->send(ConsoleState{2, 1, pack_state(state)});
            network_->pass(2s);
            VERIFY_SAYS(disconnect_of(*host_), "malformed");
            QVERIFY(!host_->session->linked());
        }
    }

    void a_packet_that_makes_no_sense_ends_the_match() {
        for (const Packet& packet :
             std::vector<Packet>{Hello{}, Inputs{0, {1'000'000}}, Inputs{.runs = {{1, 1'000'000, {}}}},
                                 Ask{0, 1, 0, 0, pack_state(noise(50))}, Ask{0, 1, 2, 0},
                                 Departure{0, 0b10, Cause::Left, 0}}) {
            init();
            network_->lost = 0;
            network_->pass(11s);
            guest_->send(packet);
            network_->pass(2s);
            VERIFY_SAYS(disconnect_of(*host_), "malformed");
            QCOMPARE(host_->jumps, 0);
        }
    }

    // Two releases that emulate differently must refuse each other at once, not drift apart in play.
    void the_emulation_version_changes_with_the_emulation() {
        u64 fingerprint = 0;
        for (unsigned seed = 0; seed < 9; ++seed) {
            RomSpec spec{
                .type = 0x10, .ram_code = 2, .color = seed % 4 != 0, .program = restless_program(seed)};
            const auto session = session_of(make_rom(spec), {models[seed % 3].model, models[seed / 3].model});
            run_frames(*session, 10);
            for (const u64 hash : hashes_of(*session)) {
                fingerprint = 31 * fingerprint + hash;
            }
        }
        QCOMPARE(QString("%1: %2").arg(emulation_version).arg(fingerprint, 0, 16), "3: 3e993d141be9c8ef");
    }
};

QTEST_APPLESS_MAIN(MatchTest)
#include "match_test.moc"
