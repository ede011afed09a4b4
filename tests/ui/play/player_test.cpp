#include <QImage>
#include <QTest>
#include "core/formats/input_script.h"
#include "core/runtime/pacer.h"
#include "tests/support/state_checks.h"
#include "tests/support/ui/player_fixture.h"
#include "ui/play/captures.h"
#include "ui/play/statistics.h"

using namespace dotwire;
using namespace dotwire::test;
using enum Button;

class PlayerTest : public QObject, PlayerFixture {
    Q_OBJECT

private slots:
    void init() { start_afresh(); }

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
