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

using Side = SimulatedNetwork::Side;

std::unique_ptr<Session> demos(std::size_t count) {
    auto session = std::make_unique<Session>(play_own("demo", unseen(Model::Dmg)));
    while (session->size() < count) {
        session->attach(play_own("demo", unseen(Model::Dmg)));
    }
    return session;
}

}  // namespace

// Matches of more than two.
class PartyTest : public QObject {
    Q_OBJECT

    std::optional<SimulatedNetwork> network_;

    Side& side(std::size_t index) { return network_->sides.at(index); }

    Side& add_guest(std::size_t players = 1) {
        Side& guest = network_->add_guest(demos(players));
        guest.player = fidget(static_cast<unsigned>(network_->sides.size()));
        return guest;
    }

    // So many players at each computer.
    void gather(const std::vector<std::size_t>& players, unsigned seed = 1) {
        network_.emplace(demos(players.front()), Terms{4}, seed);
        side(0).player = fidget(1);
        for (const std::size_t count : std::span(players).subspan(1)) {
            add_guest(count);
        }
    }

    // The same play at one computer, with a player to each side.
    void play_locally(Session& session, i64 until, const std::vector<std::size_t>& sides) {
        while (session.frames() < until) {
            FrameInput input;
            for (std::size_t index = 0; index < sides.size(); ++index) {
                input[index] = side(sides[index]).player(session.frames());
            }
            session.apply(input);
            session.run_frame();
        }
    }

    void check_that_they_play_on_as_one(const std::vector<std::size_t>& sides) {
        network_->play_to_the_end(side(0).match->frame() + 120);
        for (const std::size_t index : sides) {
            QVERIFY(side(index).match->is_over());
            QCOMPARE(side(index).session->state_hash(), side(0).session->state_hash());
        }
    }

private slots:
    void init() { gather({1, 1, 1, 1}); }

    void four_computers_end_in_the_state_that_the_adapter_gives() {
        network_->play_to_the_end(300);
        const auto local = demos(4);
        play_locally(*local, 300, {0, 1, 2, 3});
        QCOMPARE(local->console(3).peek(address_of("demo", "own_player")), 3);
        for (Side& each : network_->sides) {
            QVERIFY(each.match->progress().frames_replayed() > 0);
            QCOMPARE(each.session->state_hash(), local->state_hash());
        }
    }

    void people_who_share_a_computer_bring_their_games_in_progress_and_take_them_back() {
        for (const std::vector<std::size_t>& players : {std::vector<std::size_t>{2, 2}, {1, 3}, {1, 2, 1}}) {
            gather(players);
            for (Side& each : network_->sides) {
                run_frames(*each.session, 100);
            }
            network_->play_to_the_end(130);
            QCOMPARE(side(1).session->size(), 4U);
            QCOMPARE(side(1).session->state_hash(), side(0).session->state_hash());

            const Console* last = &side(1).own(players[1] - 1);
            QCOMPARE(last, &side(1).session->console(players[0] + players[1] - 1));
            side(1).match->party().disband();
            QCOMPARE(side(1).session->size(), players[1]);
            QCOMPARE(side(1).session->has_adapter(), players[1] == 3);
            QCOMPARE(&side(1).session->console(players[1] - 1), last);
        }
    }

    void a_guest_who_leaves_is_unplugged_at_one_frame_and_the_others_play_on() {
        for (unsigned seed = 1; seed <= 3; ++seed) {
            gather({1, 1, 1, 1}, seed);
            network_->pass(3s + 70ms * seed);
            Side& leaver = side(seed);
            leaver.match->leave();
            leaver.match->finish();
            leaver.frozen = true;
            const auto local = demos(4);
            std::vector<std::size_t> staying{0, 1, 2, 3};
            play_locally(*local, leaver.match->confirmed(), staying);
            QVERIFY(local->frames() > 30);
            QCOMPARE(leaver.session->state_hash(), local->state_hash());

            network_->play_to_the_end(250);
            local->detach(seed);
            std::erase(staying, seed);
            play_locally(*local, 250, staying);
            for (const std::size_t index : staying) {
                QCOMPARE(side(index).session->state_hash(), local->state_hash());
                VERIFY_SAYS(joined(side(index).notes), QString("Player %1 has left").arg(seed + 1));
            }
        }
    }

    void two_may_leave_at_once_and_when_the_host_does_all_end_at_its_frame() {
        network_->pass(3s);
        side(1).match->leave();
        side(3).match->leave();
        side(1).frozen = side(3).frozen = true;
        network_->pass(2s);
        QCOMPARE(side(2).session->size(), 2U);
        check_that_they_play_on_as_one({2});

        init();
        network_->pass(3s);
        side(0).match->leave();
        network_->pass(1s);
        side(0).match->finish();
        for (const std::size_t guest : {1, 2, 3}) {
            VERIFY_SAYS(disconnect_of(side(guest)), "has left");
            side(guest).match->finish();
            QCOMPARE(side(guest).session->state_hash(), side(0).session->state_hash());
        }
    }

    void a_guest_who_speaks_for_another_is_dropped_and_nobody_hears_it() {
        const std::vector<PlayerInput> forged(200, {0xFF});
        for (const Packet& packet :
             std::vector<Packet>{Inputs{.runs = {{1, 0, forged}}}, Inputs{.runs = {{0, 0, forged}}},
                                 Departure{0, 0b0010}, Departure{0, 0b1010}, Ask{0, 1, 5, 0}}) {
            init();
            network_->lost = 0;
            network_->pass(1500ms);
            side(3).send(packet);
            network_->pass(1s);
            VERIFY_SAYS(disconnect_of(side(3)), "malformed");
            check_that_they_play_on_as_one({1, 2});
            QCOMPARE(side(0).session->size(), 3U);
        }
    }

    void a_guest_whose_game_differs_is_dropped_alone() {
        network_->pass(2s);
        side(2).player = [this](i64) {
            board_of(side(2).own()).high_ram[0x40] = 0x5A;
            return Input();
        };
        side(0).player = side(1).player = side(3).player = [](i64) { return Input(); };
        network_->pass(4s);
        VERIFY_SAYS(disconnect_of(side(2)), "gone differently");
        VERIFY_SAYS(joined(side(1).notes), "Player 3 is unplugged");
        check_that_they_play_on_as_one({1, 3});
    }

    void a_pause_reaches_everyone_and_a_rewind_needs_every_consent() {
        network_->pass(5s);
        side(3).match->set_paused(true);
        network_->pass(1s);
        QVERIFY(side(1).match->paused() && side(2).match->paused());
        side(1).match->set_paused(false);

        for (const bool last_agrees : {false, true}) {
            side(1).match->ask_to_rewind(2);
            network_->pass(1s);
            side(0).match->answer(true);
            side(2).match->answer(true);
            network_->pass(1s);
            QVERIFY(side(3).match->request() == (Request{true, 2}));
            QCOMPARE(side(0).jumps, 0);
            side(3).match->answer(last_agrees);
            network_->pass(1s);
            for (const Side& each : network_->sides) {
                QCOMPARE(each.jumps, last_agrees ? 1 : 0);
                QVERIFY(!each.match->request());
            }
        }
        check_that_they_play_on_as_one({1, 2, 3});
    }

    void a_request_ends_when_somebody_leaves_and_a_state_of_the_rest_loads() {
        network_->pass(3s);
        side(2).match->ask_to_rewind(2);
        network_->pass(1s);
        side(1).match->leave();
        side(1).frozen = true;
        network_->pass(2s);
        QVERIFY(!side(0).match->request() && !side(2).match->request() && !side(3).match->request());

        Bytes state;
        side(3).match->look_at_confirmed([&](Session& session) { state = encode_state(session, 0); });
        side(3).match->ask_to_load(state, "three.state");
        network_->pass(1s);
        side(0).match->answer(true);
        side(2).match->answer(true);
        network_->pass(1s);
        VERIFY_SAYS(joined(side(2).notes), "State loaded");
        check_that_they_play_on_as_one({2, 3});
    }

    void a_place_that_is_left_or_too_small_stays_open_and_the_host_may_start_with_fewer() {
        gather({1, 1, 1});
        network_->pass(1s);
        Side& pair = add_guest(2);
        network_->pass(1s);
        VERIFY_SAYS(disconnect_of(pair), "no room");
        side(1).to_host->close(Cause::Left);
        side(1).frozen = true;
        network_->pass(1s);
        QCOMPARE(side(2).handshake->roster().yours, 0b10);

        add_guest();
        network_->pass(1s);
        QVERIFY(!side(0).match && !side(4).handshake->holds_session());
        side(0).handshake->set_terms({3});
        network_->pass(2s);
        check_that_they_play_on_as_one({2, 4});
    }

    void everyone_needs_every_cartridge() {
        gather({1, 1, 1});
        Side& odd = network_->add_guest(session_of(make_rom(), {Model::Dmg}));
        network_->pass(1s);
        for (Side& each : network_->sides) {
            QVERIFY(!side(0).handshake->holds_session() && each.handshake->wanted() != nullptr);
            QVERIFY(each.handshake->offer((&each == &odd ? side(0) : odd).own().cartridge()));
            network_->pass(1s);
        }
        network_->pass(1s);
        check_that_they_play_on_as_one({1, 2, 3});
    }
};

QTEST_APPLESS_MAIN(PartyTest)
#include "party_test.moc"
