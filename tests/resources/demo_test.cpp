#include <QTest>
#include <random>
#include <set>

#include "core/session/link/cable.h"
#include "tests/support/own_cartridges.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

// From resources/demo/match.h and main.c.
constexpr int match_size = 59;
constexpr int phase_offset = 0;
constexpr int scores_offset = 1;
constexpr int steps_offset = 3;
constexpr int paddle_offsets[] = {12, 18, 24, 30};
constexpr int finished = 3;
constexpr int winning_score = 3;
constexpr int left = 0;
constexpr int right = 1;
constexpr int longest_match_frames = 30'000;

u8 variable(Console& console, const char* name) {
    return console.peek(address_of("demo", name));
}

QByteArray match_of(Console& console) {
    static const u16 address = address_of("demo", "match");
    QByteArray bytes;
    for (int i = 0; i < match_size; ++i) {
        bytes += static_cast<char>(console.peek(address + i));
    }
    return bytes;
}

std::unique_ptr<Console> demo(Model model = Model::CgbE) {
    return play_own("demo", unseen(model));
}

void hold(Session& session, std::size_t index, Button button, int frames = 5) {
    session.console(index).set_buttons(mask_of(button));
    run_frames(session, frames);
    session.console(index).set_buttons(0);
    run_frames(session, 5);
}

bool linked_up(Session& session) {
    Console& first = session.console(0);
    Console& second = session.console(1);
    return variable(first, "linked") == 1 && variable(second, "linked") == 1 &&
           variable(first, "own_player") != variable(second, "own_player");
}

std::unique_ptr<Session> doubles(std::size_t count) {
    auto session =
        on_adapter(count, [](std::size_t index) { return demo(index % 2 == 0 ? Model::CgbE : Model::Dmg); });
    run_frames(*session, 90);
    return session;
}

bool all_play_doubles(Session& session) {
    for (std::size_t index = 0; index < session.size(); ++index) {
        Console& console = session.console(index);
        if (variable(console, "linked") != 1 || variable(console, "doubles") != 1 ||
            variable(console, "own_player") != session.port_of(index)) {
            return false;
        }
    }
    return true;
}

bool all_end_alike(Session& session) {
    for (std::size_t index = 1; index < session.size(); ++index) {
        if (match_of(session.console(index)) != match_of(session.console(0))) {
            return false;
        }
    }
    return all_play_doubles(session);
}

// Every player mashes the buttons until the match has a winner.
bool play_out(Session& session) {
    std::mt19937 random(7);
    constexpr Buttons playing_keys = mask_of(Button::Up) | mask_of(Button::Down) | mask_of(Button::A);
    for (int frames = 0; frames < longest_match_frames; frames += 7) {
        for (std::size_t index = 0; index < session.size(); ++index) {
            session.console(index).set_buttons(random() & playing_keys);
        }
        run_frames(session, 7);
        const QByteArray match = match_of(session.console(0));
        if (match[phase_offset] == finished) {
            run_frames(session, 5);
            return std::max(match[scores_offset], match[scores_offset + 1]) == winning_score;
        }
    }
    return false;
}

// As a state may have them: a cable that goes in sets two consoles half a frame apart.
std::unique_ptr<Session> linked_as_they_stand(std::unique_ptr<Console> first,
                                              std::unique_ptr<Console> second) {
    auto session = linked(std::move(first), std::move(second));
    auto set_origin = [&](const char* /*name*/, Time& origin) {
        origin = session->now() - session->console(1).now();
    };
    session->device<Cable>()->visit(set_origin);
    session->restored();
    return session;
}

}  // namespace

class DemoTest : public QObject {
    Q_OBJECT

private slots:
    void the_title_has_colour_and_a_tune() {
        const auto console = play_own("demo", {.model = Model::CgbE});
        int loudest = 0;
        for (int frame = 0; frame < 60; ++frame) {
            console->run_frame();
            for (const StereoSample sample : console->take_samples()) {
                loudest = frame < 40 ? 0 : std::max<int>(loudest, sample.left);
            }
        }
        std::set<Pixel> colours;
        for (const Scanline& line : console->picture()) {
            colours.insert(line.begin(), line.end());
        }
        QVERIFY(colours.size() > 20);
        QVERIFY(loudest > 1000);
    }

    void alone_it_plays_a_whole_match_against_the_computer() {
        Session session(demo(Model::Dmg));
        run_frames(session, 60);
        hold(session, 0, Button::Start);
        QVERIFY(play_out(session));
        QCOMPARE(variable(session.console(0), "linked"), 0);
    }

    void two_copies_stay_in_step_for_a_whole_match() {
        for (const Model first : {Model::Dmg, Model::CgbC, Model::CgbE}) {
            for (const Model second : {Model::Dmg, Model::CgbE}) {
                const auto session = linked(demo(first), demo(second));
                run_frames(*session, 90);
                QVERIFY(linked_up(*session));
                // Of two equal consoles, the one that starts first leads.
                QVERIFY(first != second || variable(session->console(0), "own_player") == left);
                hold(*session, 1, Button::Start);
                QVERIFY(play_out(*session));
                QVERIFY(linked_up(*session));
                QCOMPARE(match_of(session->console(1)), match_of(session->console(0)));
            }
        }
    }

    void each_players_keys_move_their_paddle_on_the_other_console() {
        const auto session = linked(demo(), demo());
        run_frames(*session, 90);
        hold(*session, 0, Button::Start);
        hold(*session, 0, Button::Up, 10);
        hold(*session, 1, Button::Down, 10);
        QVERIFY(static_cast<u8>(match_of(session->console(1))[paddle_offsets[left]]) < 60);
        QVERIFY(static_cast<u8>(match_of(session->console(0))[paddle_offsets[right]]) > 100);
    }

    void running_copies_find_each_other_however_their_frames_lie() {
        for (Time offset = 600; offset < 2 * dots_per_frame; offset += offset < 5'000 ? 500 : 9'001) {
            auto first = demo();
            auto second = demo();
            first->run_until(5 * dots_per_frame);
            second->run_until(5 * dots_per_frame + offset);
            const auto session = linked_as_they_stand(std::move(first), std::move(second));
            run_frames(*session, 180);
            QVERIFY2(linked_up(*session), qPrintable(QString::number(offset)));
        }
    }

    void a_button_decides_between_copies_that_are_exactly_alike() {
        auto first = demo();
        auto second = demo();
        first->run_frame();
        second->run_frame();
        const auto session = linked_as_they_stand(std::move(first), std::move(second));
        run_frames(*session, 100);
        QVERIFY(!linked_up(*session));
        hold(*session, 0, Button::Up, 100);
        QVERIFY(linked_up(*session));
    }

    void the_computer_takes_over_when_the_cable_is_pulled() {
        const auto session = linked(demo(), demo());
        run_frames(*session, 90);
        hold(*session, 0, Button::Start, 200);
        Session other(session->detach(1));
        for (Session* alone : {session.get(), &other}) {
            run_frames(*alone, 15);
            QCOMPARE(variable(alone->console(0), "linked"), 0);
            QVERIFY(static_cast<u8>(match_of(alone->console(0))[steps_offset]) > 200);
            QVERIFY(play_out(*alone));
        }
        session->attach(other.replace(0, demo()));
        run_frames(*session, 60);
        QVERIFY(linked_up(*session));
    }

    void on_the_adapter_two_to_four_copies_stay_in_step_for_a_match_of_doubles() {
        for (const std::size_t count : {2, 3, 4}) {
            const auto session = doubles(count);
            QVERIFY(all_play_doubles(*session));
            hold(*session, count - 1, Button::Start);
            QVERIFY(play_out(*session));
            QVERIFY(all_end_alike(*session));
        }
    }

    void each_of_four_players_moves_their_own_paddle() {
        const auto session = doubles(4);
        hold(*session, 0, Button::Start);
        for (std::size_t player = 0; player < 4; ++player) {
            const auto paddle = [&] {
                return static_cast<u8>(match_of(session->console(3 - player))[paddle_offsets[player]]);
            };
            QCOMPARE(paddle(), 80);
            hold(*session, player, Button::Up, 10);
            QVERIFY(paddle() < 60);
        }
    }

    void the_others_play_on_when_one_leaves_and_all_start_anew_when_one_comes() {
        for (std::size_t leaver = 0; leaver < 4; ++leaver) {
            const auto session = doubles(4);
            hold(*session, 0, Button::Start, 200);
            auto away = session->detach(leaver);
            QVERIFY(play_out(*session));
            QVERIFY(all_end_alike(*session));
            session->attach(leaver % 2 == 0 ? std::move(away) : demo());
            run_frames(*session, 90);
            QVERIFY(all_play_doubles(*session));
        }
    }

    void copies_find_each_other_again_whenever_the_link_changes() {
        const auto session = linked(demo(), demo());
        for (int round = 0; round < 12; ++round) {
            session->run_until(session->now() + 100 * dots_per_frame + round * 5'003);
            QVERIFY(linked_up(*session) && variable(session->console(0), "doubles") == 0);
            session->attach(demo());
            session->run_until(session->now() + 90 * dots_per_frame + round * 7'001);
            QVERIFY(all_play_doubles(*session));
            round % 2 == 0 ? session->replug() : void(session->replace(round % 3, demo()));
            run_frames(*session, 90);
            QVERIFY(all_play_doubles(*session));
            session->detach(round % 3);
            session->use_adapter(false);
        }
    }
};

QTEST_APPLESS_MAIN(DemoTest)
#include "demo_test.moc"
