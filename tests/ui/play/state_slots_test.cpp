#include <QTest>
#include "tests/support/state_checks.h"
#include "tests/support/ui/player_fixture.h"
#include "ui/play/game_files.h"

using namespace dotwire;
using namespace dotwire::test;
using enum Button;

class StateSlotsTest : public QObject, PlayerFixture {
    Q_OBJECT

private slots:
    void init() { start_afresh(); }

    void a_slot_shows_its_picture_and_time_and_a_load_can_be_undone() {
        states().save(3);
        await_files();
        VERIFY_SAYS(notes_, "State 3 saved");
        QCOMPARE(read_panel(states().slot(3).pictures.at(0)).frames, panel().frames);
        QVERIFY(states().slot(3).saved_at.secsTo(QDateTime::currentDateTime()) < 60);
        QVERIFY(!states().slot(4).used);

        tap(Control::A);
        states().load(3);
        QCOMPARE(panel().saved, 0);
        states().undo_load();
        QCOMPARE(panel().saved, mask_of(A));
    }

    void a_save_over_a_good_one_can_be_undone_even_after_a_restart() {
        tap(Control::A);
        states().save(1);
        tap(Control::B);
        states().save(1);
        open();
        states().undo_save(1);
        states().load(1);
        QCOMPARE(panel().saved, mask_of(A));
    }

    void whoever_has_states_of_the_demos_first_edition_goes_on_with_that() {
        const Game first = Game::demo(DemoEdition::First);
        QCOMPARE(game_id(first), "demo-4922e616");
        QCOMPARE(game_id(users_demo(*settings_)), game_id(Game::demo()));

        player_->change_game(first);
        states().save(1);
        await_files();
        player_->change_game(users_demo(*settings_));
        states().load(1);
        VERIFY_SAYS(notes_, "State 1 loaded");
    }

    void a_deleted_state_can_be_brought_back() {
        const Time saved_at = now();
        states().save(2);
        states().remove(2);
        QVERIFY(!states().slot(2).used && states().slot(2).can_undo);
        play(5);
        states().undo_save(2);
        states().load(2);
        QCOMPARE(now(), saved_at);
    }

    void a_state_can_be_loaded_without_its_battery_save() {
        tap(Control::A);
        const Time saved_at = now();
        states().save(1);
        tap(Control::B);
        states().load_keeping_save(1);
        QCOMPARE(now(), saved_at);
        QCOMPARE(buttons_kept(), mask_of(A) | mask_of(B));
        states().load(1);
        QCOMPARE(buttons_kept(), mask_of(A));
    }

    void a_state_goes_to_a_file_and_a_bad_one_is_named_and_changes_nothing() {
        const Time saved_at = now();
        states().save_to(*home_ / "good.state");
        play(5);
        const Time later = now();
        states().load_from(home_->write("bad.state", "nonsense"));
        VERIFY_SAYS(troubles_, "bad.state");
        QVERIFY(now() == later && !player_->session().status().can_undo_load);
        states().load_from(*home_ / "good.state");
        QCOMPARE(now(), saved_at);
    }

    void linked_games_have_slots_of_their_own_that_cover_both() {
        states().save(1);
        Player second(player_->game(), *settings_, &*player_);
        QVERIFY(!states().slot(1).used);
        const auto hashes = [&] { return hashes_of(*copy_of_session(*player_)); };
        tap(Control::Select);
        StateSlots(second).save(1);
        QCOMPARE(states().slot(1).pictures.size(), 2);
        const auto saved = hashes();
        play(9);
        states().load(1);
        QVERIFY(hashes() == saved);
    }

    void the_model_follows_a_loaded_state_and_outlasts_a_reset() {
        player_->change_model(Model::CgbC);
        states().save(1);
        player_->change_model(Model::Dmg);
        states().load(1);
        QCOMPARE(player_->model(), Model::CgbC);
        player_->reset();
        QCOMPARE(copy_of_session(*player_)->console(0).options().model, Model::CgbC);
    }

    void the_player_is_told_of_a_full_disk_and_the_slot_stays_whole() {
        states().save(1);
        await_files();
        const NoRoomOnDisk full;
        states().save(1);
        await_files();
        VERIFY_SAYS(troubles_, "slot-1.state");
        QCOMPARE(states().slot(1).pictures.size(), 1);
        tap(Control::A);
        QTRY_VERIFY(troubles_.contains("progress is not being saved"));
    }

    void the_player_is_told_of_a_read_only_folder() {
        using std::filesystem::perms;
        player_.reset();
        std::filesystem::remove_all(*home_ / "data");
        std::filesystem::create_directory(*home_ / "data");
        std::filesystem::permissions(*home_ / "data", perms::all);
        std::filesystem::permissions(
            *home_ / "", perms::all & ~(perms::owner_write | perms::group_write | perms::others_write));
        {
            const Unprivileged user;
            open();
            tap(Control::A);
            open();
        }
        std::filesystem::permissions(*home_ / "", perms::owner_all);
        VERIFY_SAYS(notes_, "Progress is saved in");
        QCOMPARE(panel().saved, mask_of(A));
    }
};

QTEST_MAIN(StateSlotsTest)
#include "state_slots_test.moc"
