#include <QTest>
#include <QTimer>
#include "tests/support/state_checks.h"
#include "tests/support/ui/player_fixture.h"
#include "ui/play/game_files.h"

using namespace dotwire;
using namespace dotwire::test;
using enum Button;

class ResumingTest : public QObject, PlayerFixture {
    Q_OBJECT

    static i64 frames_in(const std::filesystem::path& state) {
        return file_exists(state)
                   ? summarize_state(read_file(state, largest_state_file)).value_or(StateSummary()).frames
                   : -1;
    }

private slots:
    void init() { start_afresh(); }

    void a_resume_point_survives_a_kill_and_so_does_the_one_before() {
        tap(Control::A);
        const Time closed_at = now();
        open();
        const std::filesystem::path folder = player_->open_game().states_folder();
        player_->findChild<QTimer*>("checkpoint")->setInterval(10);
        for (int round = 0; round < 3; ++round) {
            tap(Control::B);
            QTRY_COMPARE(frames_in(ResumePoint::checkpoint_in(folder)), now() / dots_per_frame);
        }
        const Time killed_at = now();
        // A kill leaves the folder as it is now.
        std::filesystem::copy(folder, *home_ / "left");
        player_.reset();
        QVERIFY(!file_exists(ResumePoint::checkpoint_in(folder)));
        std::filesystem::remove_all(folder);
        std::filesystem::rename(*home_ / "left", folder);

        open();
        QVERIFY(player_->resume_offer());
        states().resume();
        QCOMPARE(now(), killed_at);
        states().resume_earlier();
        QCOMPARE(now(), closed_at);
    }

    void a_closed_game_offers_to_resume_even_after_a_visit_without_play() {
        QVERIFY(!player_->resume_offer());
        tap(Control::A);
        const Time closed_at = now();
        open();
        open();
        QVERIFY(now() < closed_at);
        states().resume();
        QCOMPARE(now(), closed_at);
    }

    void the_resume_point_before_the_last_is_kept_too() {
        play(100);
        const Time far_in = now();
        open();
        tap(Control::A);
        open();
        states().resume_earlier();
        QCOMPARE(now(), far_in);
    }

    void each_copy_of_a_game_has_its_own_resume_point_and_slots() {
        home_->write("plain.gb", make_rom());
        for (const char* name : {"panel.gb", "plain.gb"}) {
            player_->change_game(Game::open(path(name)));
            player_->session().set_paused(true);
            play(50);
            tap(Control::A);
            states().save(1);
            std::optional<Player> second(std::in_place, player_->game(), *settings_, &*player_);
            QVERIFY(player_->open_game().copy_name().isEmpty() && !second->open_game().copy_name().isEmpty());
            hold_key(*second, Control::B, true);
            play(20);
            second->unplug();
            QVERIFY(states().slot(1).used && !StateSlots(*second).slot(1).used);
            const std::array closed_at{now(), time_of(*second)};
            player_.reset();
            second.reset();

            player_.emplace(Game::open(path(name)), *settings_).session().set_paused(true);
            second.emplace(player_->game(), *settings_).session().set_paused(true);
            states().resume();
            StateSlots(*second).resume();
            QVERIFY((std::array{now(), time_of(*second)}) == closed_at);
        }
    }

    void games_that_are_closed_while_linked_can_both_be_resumed() {
        std::optional<Player> second(std::in_place, player_->game(), *settings_, &*player_);
        play(30);
        const std::array closed_at{now(), time_of(*second)};
        player_.reset();
        second.reset();
        open();
        second.emplace(player_->game(), *settings_).session().set_paused(true);
        states().resume();
        StateSlots(*second).resume();
        QVERIFY((std::array{now(), time_of(*second)}) == closed_at);
    }

    void resuming_never_overrides_a_newer_battery_save() {
        open();
        tap(Control::B);
        states().resume();
        VERIFY_SAYS(notes_, "Not resumed");
        QCOMPARE(panel().saved, mask_of(B));

        player_.reset();
        Bytes save = home_->read("panel.sav");
        save.back() ^= 1;
        home_->write("panel.sav", save);
        open();
        QVERIFY(!player_->resume_offer());
    }
};

QTEST_MAIN(ResumingTest)
#include "resuming_test.moc"
