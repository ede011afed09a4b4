#include "ui/play/player.h"

#include <QImage>
#include <QTest>
#include <QTimer>

#include "core/formats/input_script.h"
#include "core/formats/state/state_file.h"
#include "core/runtime/pacer.h"
#include "tests/support/panel.h"
#include "tests/support/scratch.h"
#include "tests/support/state_checks.h"
#include "tests/support/ui/played.h"
#include "ui/audio/audio_output.h"
#include "ui/common/plain_text.h"
#include "ui/play/battery_saves.h"
#include "ui/play/captures.h"
#include "ui/play/game_files.h"
#include "ui/play/playback.h"
#include "ui/play/state_slots.h"
#include "ui/play/statistics.h"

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
    StateSlots states() { return StateSlots(*player_); }
    void await_files() { player_->playback()->files().wait(); }
    double speed() { return player_->playback()->pacing().speed; }
    Time now() { return time_of(*player_); }
    Panel panel() {
        return read_panel(
            summarize_state(player_->session().encode()).value_or(StateSummary()).pictures.at(0));
    }

    BatterySaves saves() { return BatterySaves(*player_); }
    static int buttons_kept_by(Player& player, const std::filesystem::path& scratch_file) {
        BatterySaves(player).export_to(scratch_file);
        return saved_buttons(scratch_file);
    }
    int buttons_kept() { return buttons_kept_by(*player_, *home_ / "look.sav"); }

    static i64 frames_in(const std::filesystem::path& state) {
        return file_exists(state)
                   ? summarize_state(read_file(state, largest_state_file)).value_or(StateSummary()).frames
                   : -1;
    }

    // Paused, so that only play() makes time pass.
    void open() {
        player_.emplace(Game::open(path("panel.gb")), *settings_).session().set_paused(true);
        connect(&*player_, &Player::note, [this](const QString& text) { notes_ += text + '\n'; });
        connect(&*player_, &Player::trouble, [this](const QString& text) { troubles_ += text + '\n'; });
        QCoreApplication::processEvents();
        play(20);
    }

    void play(int frames) {
        while (frames-- > 0) {
            player_->session().advance_frame();
        }
        player_->session().encode();
    }

    void tap(Control control) {
        hold_key(*player_, control, true);
        hold_key(*player_, control, false);
        play(6);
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

    void a_game_remembers_its_slot_and_model_and_another_game_has_its_own() {
        states().choose(states().current() - 1);
        player_->open_game().settings()->set_model(Model::CgbC);
        open();
        QCOMPARE(states().current(), state_slots);
        QCOMPARE(player_->model(), Model::CgbC);
        VERIFY_SAYS(notes_, "settings of its own");
        player_->change_game(Game::demo());
        QCOMPARE(states().current(), 1);
        QCOMPARE(player_->model(), std::nullopt);
    }

    void every_older_save_can_be_tried_and_none_is_lost_by_it() {
        for (const Control control : {Control::A, Control::B, Control::Up, Control::Down, Control::Left,
                                      Control::Right, Control::Start}) {
            tap(control);
            open();
        }
        tap(Control::Select);
        const auto all_kept = [&] {
            std::map<int, std::filesystem::path> kept;
            for (const BatterySaves::Older& save : saves().older()) {
                kept[saved_buttons(save.file)] = save.file;
            }
            return kept;
        };
        // The last of them is copied by the thread that writes the save.
        QTRY_VERIFY(all_kept().size() >= 7);
        const auto before = all_kept();
        for (const auto& [buttons, file] : before) {
            saves().import_from(all_kept().at(buttons));
            QCOMPARE(saved_buttons(*home_ / "panel.sav"), buttons);
        }
        QCOMPARE(all_kept().size(), before.size() + 1);
        QVERIFY(all_kept().contains(0xFF));
    }

    void an_export_comes_back_by_import_and_a_wrong_file_changes_nothing() {
        tap(Control::A);
        saves().export_to(home_->write("out.sav", "older"));
        QCOMPARE(text_of(home_->read("out.sav.bak")), "older");
        tap(Control::B);
        const Time before = now();
        states().save_to(*home_ / "a.state");
        await_files();
        for (const char* name : {"panel.gb", "a.state", "missing.sav"}) {
            VERIFY_SAYS(error_of([&] { saves().import_from(*home_ / name); }), name);
        }
        VERIFY_SAYS(error_of([&] { saves().export_to(*home_ / "panel.sav"); }), "in use");
        {
            const NoRoomOnDisk full;
            QVERIFY(!error_of([&] { saves().import_from(*home_ / "out.sav"); }).isEmpty());
        }
        QCOMPARE(now(), before);
        saves().import_from(*home_ / "out.sav");
        QCOMPARE(buttons_kept(), mask_of(A));
    }

    void an_mbc7_save_goes_out_and_in_in_either_order() {
        player_->change_game(Game::open(to_qstring(home_->write("tilt.gb", make_rom({.type = 0x22})))));
        const Bytes theirs = noise(256);
        saves().import_from(home_->write("theirs.sav", theirs), WordOrder::HighFirst);
        QCOMPARE(home_->read("tilt.sav")[6], theirs[7]);
        saves().export_to(*home_ / "back.sav", WordOrder::HighFirst);
        QCOMPARE(home_->read("back.sav"), theirs);
    }

    void player_1s_save_is_copied_to_player_2_whether_that_is_open_or_not() {
        tap(Control::A);
        saves().copy_to_second_player();
        QCOMPARE(saved_buttons(*home_ / "panel.player2.sav"), mask_of(A));
        tap(Control::B);
        Player second(player_->game(), *settings_, &*player_);
        saves().copy_to_second_player();
        QCOMPARE(buttons_kept_by(second, *home_ / "look.sav"), mask_of(A) | mask_of(B));
        QCOMPARE(saved_buttons(BatterySaves(second).older().at(0).file), mask_of(A));
    }

    void player_2s_import_never_lands_in_the_save_of_a_player_1_who_has_left() {
        tap(Control::A);
        saves().export_to(*home_ / "out.sav");
        tap(Control::B);
        Player second(player_->game(), *settings_);
        player_.reset();
        BatterySaves(second).import_from(*home_ / "out.sav");
        QCOMPARE(saved_buttons(*home_ / "panel.sav"), mask_of(A) | mask_of(B));
        QCOMPARE(saved_buttons(*home_ / "panel.player2.sav"), mask_of(A));
    }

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

    void resets_and_changes_of_model_can_be_undone() {
        const Time before = now();
        player_->change_model(Model::CgbC);
        player_->reset();
        player_->session().set_paused(true);
        QCOMPARE(player_->model(), Model::CgbC);
        states().undo_load();
        QCOMPARE(now(), before);
        QCOMPARE(player_->model(), std::nullopt);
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

    void the_settings_choose_what_ram_holds_at_power_on() {
        home_->write("panel.gb", make_rom());
        open();
        const auto is_clear = [&] {
            const auto session = copy_of_session(*player_);
            return (session->console(0).peek(0xC800) | session->console(0).peek(0xC801) |
                    session->console(0).peek(0xC802)) == 0;
        };
        QVERIFY(!is_clear());
        settings_->set(setting::initial_ram, 1);
        open();
        QVERIFY(is_clear());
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

    void fast_forward_is_held_or_toggled_and_has_the_chosen_limit() {
        hold_key(*player_, Control::FastForward, true);
        QCOMPARE(speed(), 4);
        player_->playback()->controls().release_keys();
        QCOMPARE(speed(), 1);
        player_->playback()->set_pace(Pace::Fast);
        settings_->set(setting::fast_forward_limit, 4);
        QCOMPARE(speed(), unlimited_speed);
        player_->playback()->set_pace(Pace::Slow);
        QCOMPARE(speed(), 0.25);
    }

    void the_rewind_key_works_in_a_pause_and_leaves_it_paused() {
        const Time before = now();
        hold_key(*player_, Control::Rewind, true);
        QTRY_VERIFY(now() < before - 8 * dots_per_frame);
        player_->playback()->controls().release_keys();
        const Time after = now();
        QTest::qWait(50);
        QVERIFY(player_->session().status().paused && now() == after);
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
        Captures::screenshot(*player_);
        Captures::screenshot(*player_);
        await_files();
        QCOMPARE(home_->listing("shots"), "panel-1.png panel-2.png");
        QCOMPARE(QImage(path("shots/panel-2.png")).size(), QSize(screen_width, screen_height));
    }

    void a_recording_of_buttons_comes_with_its_state_and_ends_at_a_load() {
        Captures::record_buttons(*player_, *home_ / "run.txt");
        tap(Control::Start);
        states().load_from(*home_ / "run.txt.state");
        QVERIFY(troubles_.isEmpty() && !player_->status().recording_buttons);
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
        VERIFY_SAYS(error_of([&] { copy_of_session(*player_); }), "while a boot ROM ran");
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
