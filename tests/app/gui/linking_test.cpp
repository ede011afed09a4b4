#include <csignal>

#include "tests/support/app/gui/real_program.h"

using namespace dotwire;
using namespace dotwire::test;
using enum Button;

class LinkingTest : public QObject {
    Q_OBJECT

    std::optional<RealProgram> program_;
    const Desktop* desktop_ = nullptr;
    WindowId first_ = 0;
    WindowId second_ = 0;

    void find_both_windows() {
        second_ = program_->playing("(Player 2)");
        first_ = program_->playing("(Player 1)");
        EVENTUALLY(desktop_->geometry(first_).right() + 2 < desktop_->geometry(second_).left());
        EVENTUALLY_EQUAL(desktop_->geometry(first_).top(), desktop_->geometry(second_).top());
    }

    void start_linked() {
        program_->start({program_->file("panel.gb"), "--link", program_->file("panel.gb")});
        find_both_windows();
    }

    void check_that_keys_cross_the_cable() {
        // Select makes the first console drive the clock.
        desktop_->tap("BackSpace");
        for (const WindowId focused : {first_, second_}) {
            desktop_->focus(focused);
            desktop_->hold("x");
            desktop_->hold("w");
            EVENTUALLY_EQUAL(desktop_->panel(first_).held, mask_of(A));
            EVENTUALLY_EQUAL(desktop_->panel(second_).held, mask_of(Up));
            EVENTUALLY_EQUAL(desktop_->panel(first_).partner, mask_of(Up));
            EVENTUALLY_EQUAL(desktop_->panel(second_).partner, mask_of(A));
            desktop_->release("x");
            desktop_->release("w");
            EVENTUALLY_EQUAL(desktop_->panel(first_).partner | desktop_->panel(second_).partner, 0);
        }
    }

private slots:
    void init() { desktop_ = &program_.emplace().desktop; }
    void cleanup() { program_.reset(); }

    void both_players_keys_cross_the_cable_and_one_plays_on_when_the_other_closes() {
        program_->start({program_->file("panel.gb")});
        program_->playing("panel.gb");
        desktop_->tap("alt+l n");
        find_both_windows();
        check_that_keys_cross_the_cable();

        desktop_->focus(first_);
        desktop_->tap("ctrl+w");
        QCOMPARE(program_->playing("panel.gb [panel.player2.sav] - Dotwire"), second_);
        desktop_->hold("g");
        EVENTUALLY_EQUAL(desktop_->panel(second_).held, mask_of(A));

        desktop_->tap("ctrl+w");
        QCOMPARE(program_->process->exit_status(), 0);
    }

    void two_windows_that_are_playing_connect_and_disconnect_without_a_reset() {
        program_->start({program_->file("panel.gb")});
        const WindowId other = program_->playing("panel.gb");
        desktop_->tap("ctrl+n");
        EVENTUALLY_EQUAL(desktop_->windows("Dotwire").size(), 2U);
        for (const WindowId window : desktop_->windows("Dotwire")) {
            if (window != other) {
                desktop_->focus(window);
            }
        }
        desktop_->tap("alt+f r Return");
        EVENTUALLY_EQUAL(desktop_->windows("panel.gb").size(), 2U);

        desktop_->tap("alt+l c 1");
        find_both_windows();
        QCOMPARE(second_, other);
        check_that_keys_cross_the_cable();

        const int frames = desktop_->panel(second_).frames;
        desktop_->tap("alt+l d");
        EVENTUALLY(desktop_->windows("(Player").empty());
        QVERIFY(desktop_->panel(second_).frames > frames);
    }

    void four_windows_tile_take_their_own_keys_rewind_together_and_outlast_one_that_closes() {
        const QString rom = program_->file("panel.gb");
        program_->start({rom, "--link", rom, "--link", rom});
        program_->playing("(Player 3)");
        desktop_->tap("ctrl+l");
        const WindowId fourth = program_->playing("(Player 4)");
        const WindowId third = program_->playing("(Player 3)");
        find_both_windows();
        const auto place = [&](WindowId window) { return desktop_->geometry(window); };
        EVENTUALLY_EQUAL(place(fourth).topLeft(), QPoint(place(second_).left(), place(third).top()));
        QVERIFY(place(third).left() == place(first_).left() && place(third).top() > place(first_).bottom());

        desktop_->tap("x w j End");
        EVENTUALLY_EQUAL(desktop_->panel(fourth).saved, mask_of(Down));
        QCOMPARE(desktop_->panel(third).saved, mask_of(Left));
        QCOMPARE(desktop_->panel(second_).saved, mask_of(Up));
        QCOMPARE(desktop_->panel(first_).saved, mask_of(A));

        desktop_->hold("grave");
        for (const WindowId window : {first_, second_, third, fourth}) {
            EVENTUALLY_EQUAL(desktop_->panel(window).saved, 0);
        }
        desktop_->release("grave");

        desktop_->focus(second_);
        desktop_->tap("ctrl+w");
        EVENTUALLY(desktop_->windows("(Player 2)").empty());
        desktop_->focus(first_);
        desktop_->hold("j");
        EVENTUALLY_EQUAL(desktop_->panel(third).held, mask_of(Left));
    }

    void each_player_of_one_cartridge_finds_their_own_save_again() {
        start_linked();
        desktop_->tap("x f");
        EVENTUALLY_EQUAL(desktop_->panel(second_).saved, mask_of(B));
        program_->process->send_signal(SIGTERM);
        QCOMPARE(program_->process->exit_status(), 0);
        QCOMPARE(program_->saved_in("panel.sav"), mask_of(A));

        program_->start({program_->file("panel.gb")});
        program_->playing("panel.gb");
        desktop_->tap("ctrl+l");
        find_both_windows();
        EVENTUALLY_EQUAL(desktop_->panel(first_).saved, mask_of(A));
        EVENTUALLY_EQUAL(desktop_->panel(second_).saved, mask_of(B));
    }

    void only_the_chosen_window_is_heard() {
        Microphone microphone(program_->sound);
        start_linked();
        // With player 2's B held, the consoles play different tones.
        desktop_->hold("f");
        EVENTUALLY_EQUAL(desktop_->panel(second_).held, mask_of(B));
        QVERIFY(microphone.hears_tone(panel_pitch));
        desktop_->release("f");

        desktop_->tap("alt+l s 2");
        desktop_->hold("f");
        QVERIFY(microphone.hears_tone(panel_pitch_with_b));
    }

    void the_start_page_opens_the_demo_for_two_players() {
        program_->start({});
        desktop_->focus(desktop_->window("Dotwire"));
        desktop_->tap("Tab Tab Return");
        QVERIFY(desktop_->window("Demo (Player 1)") != desktop_->window("Demo (Player 2)"));
    }
};

QTEST_GUILESS_MAIN(LinkingTest)
#include "linking_test.moc"
