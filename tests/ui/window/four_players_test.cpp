#include <QAction>
#include <QMenu>
#include <QTest>

#include "core/formats/state/state_file.h"
#include "tests/support/panel.h"
#include "tests/support/scratch.h"
#include "tests/support/ui/played.h"
#include "ui/actions/window_actions.h"
#include "ui/audio/audio_output.h"
#include "ui/common/plain_text.h"
#include "ui/play/playback.h"
#include "ui/play/state_slots.h"
#include "ui/video/screen.h"
#include "ui/window/game_window.h"
#include "ui/window/window_manager.h"

using namespace dotwire;
using namespace dotwire::test;

class FourPlayersTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> home_;
    std::optional<Settings> settings_;
    std::optional<WindowManager> manager_;

    QString path(const char* name) const { return to_qstring(*home_ / name); }
    void start(int players) { manager_->start(path("a.gb"), QStringList(players - 1, path("a.gb"))); }

    GameWindow& window(std::size_t index) const { return *manager_->windows().at(index); }
    Player& player(std::size_t index) const { return *window(index).player(); }
    QAction& item(std::size_t index, const char* id) const { return *window(index).findChild<QAction*>(id); }
    Panel panel(std::size_t index) const { return read_panel(player(index).picture()); }
    qsizetype screens(std::size_t index) const { return window(index).findChildren<Screen*>().size(); }

    // A key is let go when the focus moves, so this is for asking again and again.
    Panel panel_holding(std::size_t index, Control control) const {
        hold_key(player(index), control, true);
        return panel(index);
    }

    // Each window's player number, in the order in which they were opened; 0 for one that is alone.
    QList<int> numbers() const {
        QList<int> all;
        for (const GameWindow* each : manager_->windows()) {
            all << (each->player()->linked() ? static_cast<int>(each->player()->status().port) + 1 : 0);
        }
        return all;
    }

private slots:
    void cleanupTestCase() { let_audio_settle(); }

    void init() {
        write_panel_rom(home_.emplace() / "a.gb");
        qputenv("XDG_DATA_HOME", path("data").toUtf8());
        qputenv("PULSE_SERVER", "unix:" + path("none").toUtf8());
        manager_.emplace(settings_.emplace(path("settings.ini")));
    }

    void cleanup() {
        manager_.reset();
        settings_.reset();
    }

    void two_players_choose_the_adapter_and_a_third_brings_it() {
        start(2);
        for (const bool wanted : {true, false}) {
            item(1, "adapter").trigger();
            QCOMPARE(item(0, "adapter").isChecked(), wanted);
            QCOMPARE(copy_of_session(player(0))->has_adapter(), wanted);
        }
        item(1, "link-same").trigger();
        QVERIFY(item(0, "adapter").isChecked() && !item(0, "adapter").isEnabled());
        QVERIFY(item(0, "audible-3").isEnabled() && !item(0, "audible-4").isEnabled());
        item(2, "link-same").trigger();
        QCOMPARE(numbers(), (QList{1, 2, 3, 4}));
        QVERIFY(!item(0, "link-same").isEnabled());
    }

    void each_player_has_their_own_keys_save_and_resume_point() {
        start(4);
        constexpr std::array controls{Control::A, Control::B, Control::Up, Control::Left};
        constexpr std::array buttons{Button::A, Button::B, Button::Up, Button::Left};
        for (std::size_t index = 0; index < 4; ++index) {
            QTRY_COMPARE(panel_holding(index, controls[index]).saved, mask_of(buttons[index]));
        }
        manager_.emplace(*settings_);
        std::size_t index = 0;
        for (const char* save : {"a.sav", "a.player2.sav", "a.player3.sav", "a.player4.sav"}) {
            QCOMPARE(saved_buttons(*home_ / save), mask_of(buttons[index]));
            start(1);
            QVERIFY(player(index).resume_offer() != nullptr);
            item(index, "resume").trigger();
            QTRY_COMPARE(panel(index).saved, mask_of(buttons[index]));
            ++index;
        }
    }

    void those_who_stay_keep_their_numbers_and_keys_and_one_of_them_is_heard() {
        start(4);
        window(0).close();
        window(1).close();
        QCOMPARE(numbers(), (QList{2, 4}));
        QVERIFY(window(1).windowTitle().contains("(Player 4)"));
        QVERIFY(item(0, "audible-2").isChecked());
        QTRY_COMPARE(panel_holding(1, Control::B).held, mask_of(Button::B));
        QCOMPARE(panel(0).held, 0);

        item(0, "link-same").trigger();
        QCOMPARE(numbers(), (QList{2, 4, 1}));
        QTRY_COMPARE(panel_holding(2, Control::A).held, mask_of(Button::A));
        item(0, "disconnect").trigger();
        QCOMPARE(numbers(), (QList{0, 4, 1}));
    }

    void a_window_that_is_alone_connects_to_linked_ones() {
        start(2);
        start(1);
        QMenu& menu = window(2).commands().menu(Action::ConnectMenu);
        emit menu.aboutToShow();
        menu.actions().back()->trigger();
        QCOMPARE(numbers(), (QList{1, 2, 3}));
    }

    void a_slot_holds_all_four_and_is_not_that_of_three() {
        settings_->set(setting::run_ahead, 1);
        start(4);
        QTRY_VERIFY(panel(3).frames > 5);
        item(3, "pause").trigger();
        const u64 saved = copy_of_session(player(0))->state_hash();
        item(2, "save-state").trigger();
        item(1, "frame-advance").trigger();
        QVERIFY(copy_of_session(player(0))->state_hash() != saved);
        item(0, "load-state").trigger();
        QCOMPARE(copy_of_session(player(0))->state_hash(), saved);
        QCOMPARE(StateSlots(player(3)).slot(1).pictures.size(), 4U);
        window(3).close();
        QVERIFY(!StateSlots(player(0)).slot(1).used);
    }

    void in_one_window_the_menus_act_on_the_console_that_was_clicked() {
        settings_->set(setting::share_window, true);
        start(4);
        QCOMPARE(screens(0), 4);
        QTRY_VERIFY(panel(2).frames > 30);
        const auto all = window(0).findChildren<Screen*>();
        const auto corner = [&](int index) { return all[index]->mapTo(&window(0), QPoint()); };
        QVERIFY(corner(1).x() > corner(0).x() && corner(2).y() > corner(0).y());
        QCOMPARE(corner(3), QPoint(corner(1).x(), corner(2).y()));

        QTest::mouseClick(all[2], Qt::LeftButton);
        QVERIFY(window(0).windowTitle().contains("(Player 3)") && item(0, "menu-player-3").isChecked());
        item(0, "reset").trigger();
        QVERIFY(time_of(player(2)) < time_of(player(0)) - 20 * dots_per_frame);
    }

    void in_one_window_any_game_closes_or_leaves_and_the_others_play_on() {
        settings_->set(setting::share_window, true);
        start(4);
        item(0, "close-game").trigger();
        QCOMPARE(numbers(), (QList{2, 3, 4}));
        QVERIFY(screens(0) == 3 && window(0).isVisible() && window(1).isHidden());

        item(0, "menu-player-4").trigger();
        item(0, "disconnect").trigger();
        QTRY_VERIFY(screens(0) == 2 && window(2).isVisible());
        item(0, "menu-player-3").trigger();
        item(0, "close-game").trigger();
        QCOMPARE(numbers(), (QList{0, 0}));
        QCOMPARE(screens(0), 1);
    }

    void the_others_stay_together_when_the_console_whose_window_it_is_disconnects() {
        settings_->set(setting::share_window, true);
        start(3);
        item(0, "disconnect").trigger();
        QTRY_VERIFY(screens(0) == 1 && screens(1) + screens(2) == 2 &&
                    window(1).isHidden() != window(2).isHidden());
    }
};

QTEST_MAIN(FourPlayersTest)
#include "four_players_test.moc"
