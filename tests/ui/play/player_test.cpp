#include "ui/play/player.h"

#include <QImage>
#include <QKeyEvent>
#include <QTest>

#include "core/runtime/pacer.h"
#include "core/runtime/worker.h"
#include "tests/support/panel.h"
#include "tests/support/scratch.h"
#include "ui/audio/audio_output.h"
#include "ui/play/captures.h"
#include "ui/play/game_files.h"
#include "ui/play/playback.h"
#include "ui/play/statistics.h"
#include "ui/text/plain_text.h"

using namespace dotwire;
using namespace dotwire::test;
using enum Button;

class PlayerTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> home_;
    std::optional<Settings> settings_;
    std::optional<Player> player_;
    QString notes_;
    QString troubles_;

    QString path(const char* name) const { return to_qstring(*home_ / name); }
    States& states() { return player_->playback().states(); }
    auto ask(auto question) { return player_->playback().worker().call(question); }
    double speed() { return ask(std::mem_fn(&LiveSession::speed)); }
    Time now() {
        return ask([](LiveSession& live) { return live.session().now(); });
    }
    Panel panel() {
        return ask([](LiveSession& live) { return read_panel(live.session().console(0).picture()); });
    }

    // Paused, so that only play() makes time pass.
    void open() {
        player_.emplace(Game::open(path("panel.gb")), *settings_).playback().set_paused(true);
        connect(&*player_, &Player::note, [this](const QString& text) { notes_ += text + '\n'; });
        connect(&*player_, &Player::trouble, [this](const QString& text) { troubles_ += text + '\n'; });
        QCoreApplication::processEvents();
        play(20);
    }

    void play(int frames) {
        while (frames-- > 0) {
            player_->playback().advance_frame();
        }
        now();
    }

    void tap(Control control) {
        HeldControls held;
        held.push(control, 1);
        player_->set_controls(held);
        player_->set_controls({});
        play(6);
    }

    void hold_key(Control control) {
        const HostInput key = inputs_of(settings_->bindings(), 0, control).front();
        player_->playback().handle_key(QKeyEvent(QEvent::KeyPress, 0, {}, key, 0, 0));
    }

private slots:
    void initTestCase() { qputenv("PULSE_SERVER", "unix:" + to_qstring(home_.emplace() / "none").toUtf8()); }
    void cleanupTestCase() { let_audio_settle(); }

    void init() {
        write_panel_rom(home_.emplace() / "panel.gb");
        qputenv("XDG_DATA_HOME", path("data").toUtf8());
        settings_.emplace(path("settings.ini"));
        notes_ = troubles_ = {};
        open();
    }

    void cleanup() { player_.reset(); }

    void a_slot_shows_its_picture_and_time_and_a_load_can_be_undone() {
        states().save(*player_, 3);
        VERIFY_SAYS(notes_, "State 3 saved");
        QCOMPARE(read_panel(states().slot(3).pictures.at(0)).frames, panel().frames);
        QVERIFY(states().slot(3).saved_at.secsTo(QDateTime::currentDateTime()) < 60);
        QVERIFY(!states().slot(4).used);

        tap(Control::A);
        states().load(*player_, 3);
        QCOMPARE(panel().saved, 0);
        states().undo_load(*player_);
        QCOMPARE(panel().saved, mask_of(A));
    }

    void a_save_over_a_good_one_can_be_undone_even_after_a_restart() {
        tap(Control::A);
        states().save(*player_, 1);
        tap(Control::B);
        states().save(*player_, 1);
        open();
        states().undo_save(*player_, 1);
        states().load(*player_, 1);
        QCOMPARE(panel().saved, mask_of(A));
    }

    void a_state_goes_to_a_file_and_a_bad_one_is_named_and_changes_nothing() {
        const Time saved_at = now();
        states().save_to(*player_, *home_ / "good.state");
        play(5);
        const Time later = now();
        states().load_from(*player_, home_->write("bad.state", "nonsense"));
        VERIFY_SAYS(troubles_, "bad.state");
        QVERIFY(now() == later && !states().can_undo_load());
        states().load_from(*player_, *home_ / "good.state");
        QCOMPARE(now(), saved_at);
    }

    void linked_games_have_slots_of_their_own_that_cover_both() {
        states().save(*player_, 1);
        Player second(player_->game(), *settings_, &*player_);
        QVERIFY(!states().slot(1).used);
        const auto hashes = [](LiveSession& live) {
            return std::pair(live.session().console(0).state_hash(), live.session().console(1).state_hash());
        };
        tap(Control::Select);
        states().save(second, 1);
        QCOMPARE(states().slot(1).pictures.size(), 2);
        const auto saved = ask(hashes);
        play(9);
        states().load(*player_, 1);
        QVERIFY(ask(hashes) == saved);
    }

    void a_closed_game_offers_to_resume_even_after_a_visit_without_play() {
        QVERIFY(!player_->offer());
        tap(Control::A);
        const Time closed_at = now();
        open();
        open();
        QVERIFY(now() < closed_at);
        player_->resume();
        QCOMPARE(now(), closed_at);
    }

    void resuming_never_overrides_a_newer_battery_save() {
        open();
        tap(Control::B);
        player_->resume();
        VERIFY_SAYS(notes_, "Not resumed");
        QCOMPARE(panel().saved, mask_of(B));

        player_.reset();
        Bytes save = home_->read("panel.sav");
        save.back() ^= 1;
        home_->write("panel.sav", save);
        open();
        QVERIFY(!player_->offer());
    }

    void fast_forward_is_held_or_toggled_and_has_the_chosen_limit() {
        hold_key(Control::FastForward);
        QCOMPARE(speed(), 4);
        player_->playback().release_keys();
        QCOMPARE(speed(), 1);
        player_->playback().set_pace(Pace::Fast);
        settings_->set(setting::fast_forward_limit, 4);
        QCOMPARE(speed(), unlimited_speed);
        player_->playback().set_pace(Pace::Slow);
        QCOMPARE(speed(), 0.25);
    }

    void the_rewind_key_works_in_a_pause_and_leaves_it_paused() {
        const Time before = now();
        hold_key(Control::Rewind);
        QTRY_VERIFY(now() < before - 8 * dots_per_frame);
        player_->playback().release_keys();
        QVERIFY(!ask(std::mem_fn(&LiveSession::running)));
    }

    void the_player_is_told_of_a_full_disk_and_the_slot_stays_whole() {
        states().save(*player_, 1);
        const NoRoomOnDisk full;
        states().save(*player_, 1);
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

    void a_new_folder_for_saves_starts_with_the_old_save() {
        tap(Control::A);
        settings_->set(setting::saves_folder, path("saves"));
        open();
        tap(Control::B);
        player_.reset();
        QCOMPARE(saved_buttons(*home_ / "saves/panel.sav"), mask_of(A) | mask_of(B));
    }

    void cheats_are_kept_for_each_game() {
        player_->set_cheats({{"01FE00A0", "Right was pressed"}});
        player_.reset();
        std::filesystem::remove(*home_ / "panel.sav");
        open();
        QCOMPARE(panel().saved, mask_of(Right));
        player_->change_game(Game::demo());
        QVERIFY(player_->cheats().empty());
    }

    void a_screenshot_never_replaces_another() {
        settings_->set(setting::screenshots_folder, path("shots"));
        Captures::screenshot(*player_, *settings_);
        Captures::screenshot(*player_, *settings_);
        QCOMPARE(home_->listing("shots"), "panel-1.png panel-2.png");
        QCOMPARE(QImage(path("shots/panel-2.png")).size(), QSize(screen_width, screen_height));
    }

    void a_recording_of_buttons_comes_with_its_state_and_ends_at_a_load() {
        Captures::record_buttons(*player_, *home_ / "run.txt");
        tap(Control::Start);
        states().load_from(*player_, *home_ / "run.txt.state");
        QVERIFY(troubles_.isEmpty() && !player_->recording_buttons());
        player_.reset();
        QCOMPARE(InputScript::read(*home_ / "run.txt").changes().front().held, mask_of(Start));
    }

    void a_boot_rom_runs_and_one_of_the_wrong_size_is_named() {
        settings_->set_model(Model::Dmg);
        Bytes endless(256);
        endless[0] = 0x18;
        endless[1] = 0xFE;
        settings_->set(setting::dmg_boot_rom, to_qstring(home_->write("boot.bin", endless)));
        open();
        QCOMPARE(ask([](LiveSession& live) { return live.session().console(0).registers().pc; }), 0);
        home_->write("boot.bin", "short");
        open();
        VERIFY_SAYS(notes_, "boot.bin");
        QVERIFY(panel().showing);
    }

    void the_statistics_share_out_all_of_the_games_time() {
        const Statistics before = Statistics::read(*player_, true);
        play(30);
        const Statistics after = Statistics::read(*player_, false);
        if (!after.compiles) {
            QSKIP("this system has no JIT");
        }
        double percent = 0;
        for (QStringList row : after.figures_since(before).last(3)) {
            percent += QLocale().toDouble(row[1].remove('%'));
        }
        QVERIFY(std::abs(percent - 100) < 0.2);
        QVERIFY(!after.hottest().isEmpty());
    }
};

QTEST_MAIN(PlayerTest)
#include "player_test.moc"
