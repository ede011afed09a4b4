#include "ui/window/start_page.h"

#include <QApplication>
#include <QLabel>
#include <QMenu>
#include <QTest>

#include "tests/support/archives.h"
#include "tests/support/panel.h"
#include "tests/support/scratch.h"
#include "ui/actions/window_actions.h"
#include "ui/audio/audio_output.h"
#include "ui/common/file_names.h"
#include "ui/library/game_view.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/window/game_window.h"
#include "ui/window/window_manager.h"

using namespace dotwire;
using namespace dotwire::test;

class StartPageTest : public QObject {
    Q_OBJECT

    static constexpr int patience_ms = 60'000;

    std::optional<Scratch> home_;
    std::optional<Settings> settings_;
    std::optional<WindowManager> manager_;

    QString path(const char* name) const { return to_qstring(*home_ / name); }
    GameWindow& window(std::size_t index = 0) const { return *manager_->windows().at(index); }
    GameView& view(std::size_t index = 0) const { return *window(index).findChild<GameView*>(); }
    QString current() const {
        return view().current() != nullptr ? view().current()->game->title : QString();
    }
    void choose(const char* id, std::size_t index = 0) const {
        window(index).findChild<QAction*>(id)->trigger();
    }

    void start(const QString& path, const QString& linked = {}) {
        manager_.emplace(*settings_).start(path, linked.isEmpty() ? QStringList() : QStringList(linked));
        QVERIFY(QTest::qWaitForWindowActive(&window()));
    }

    void open_library() {
        start(path("games"));
        QTRY_COMPARE_WITH_TIMEOUT(view().model()->rowCount(), 4, patience_ms);
        QTRY_COMPARE_WITH_TIMEOUT(current(), "Ant", patience_ms);
    }

    // As a pad's buttons come.
    void press(std::initializer_list<Qt::Key> keys) const {
        for (const Qt::Key key : keys) {
            QWidget* popup = QApplication::activePopupWidget();
            QTest::keyClick(popup != nullptr ? popup : window().focusWidget(), key);
        }
    }

    void type(const QString& text) const {
        for (const QChar letter : text) {
            QTest::keyClick(window().focusWidget(), letter.toLatin1());
        }
    }

private slots:
    void cleanupTestCase() { let_audio_settle(); }

    void init() {
        home_.emplace();
        qputenv("PULSE_SERVER", "unix:" + path("no-server").toUtf8());
        qputenv("XDG_DATA_HOME", path("data").toUtf8());
        qputenv("XDG_CACHE_HOME", path("cache").toUtf8());
        settings_.emplace(path("settings.ini"));
        std::filesystem::create_directories(*home_ / "games/empty");
        write_panel_rom(*home_ / "games/Ant.gb");
        write_panel_rom(*home_ / "games/Bee.gb");
        home_->write("games/pack.zip",
                     make_archive("zip", {{"in/Cat <b>.gb", panel_rom()}, {"Dog.gb", make_rom()}}));
    }

    void cleanup() {
        manager_.reset();
        settings_.reset();
    }

    void typing_and_return_play_the_first_match_even_before_the_scan_has_found_it() {
        manager_.emplace(*settings_).start(path("games"), {});
        type("cat");
        press({Qt::Key_Return});
        QTRY_COMPARE_WITH_TIMEOUT(window().windowTitle(), "Cat <b>.gb - Dotwire", patience_ms);
    }

    void a_game_from_an_archive_of_many_is_in_recent_by_its_own_name_and_opens_from_there() {
        start(path("games/pack.zip/Dog.gb"));
        choose("close-game");
        QMenu& recent = window().commands().menu(Action::RecentMenu);
        emit recent.aboutToShow();
        QCOMPARE(recent.actions().front()->text(), "Dog.gb");
        recent.actions().front()->trigger();
        QCOMPARE(window().windowTitle(), "Dog.gb - Dotwire");
    }

    void closing_a_game_returns_to_it_in_the_library_with_its_time_and_its_last_screen() {
        open_library();
        type("bee");
        press({Qt::Key_Return});
        QVERIFY(!view().isVisible());
        QTRY_VERIFY_WITH_TIMEOUT(read_panel(window().player()->picture()).frames > 90, patience_ms);
        const Picture last = window().player()->picture();
        choose("close-game");
        QCOMPARE(window().windowTitle(), "Dotwire");
        QCOMPARE(window().focusWidget(), &view());
        QCOMPARE(view().model()->rowCount(), 4);
        QCOMPARE(current(), "Bee");
        QVERIFY(view().current()->record.seconds_played >= 1);

        const LibraryGame game = *view().current()->game;
        manager_.reset();
        Library next;
        next.pictures().want({game});
        QTRY_VERIFY_WITH_TIMEOUT(next.pictures().find(game) != nullptr, patience_ms);
        QVERIFY(*next.pictures().find(game) == last);
    }

    void time_under_pause_is_not_time_played() {
        open_library();
        press({Qt::Key_Return});
        choose("pause");
        QTest::qWait(1500);
        choose("close-game");
        QVERIFY(view().current()->record.last_played > 0);
        QCOMPARE(view().current()->record.seconds_played, 0);
    }

    void closing_a_linked_game_unplugs_the_partner_who_plays_on() {
        start(path("games/Ant.gb"), path("games/Bee.gb"));
        choose("close-game");
        QVERIFY(window().player() == nullptr && window().start_page().isVisible());
        QCOMPARE(window(1).windowTitle(), "Bee.gb - Dotwire");
        QTRY_VERIFY_WITH_TIMEOUT(read_panel(window(1).player()->picture()).frames > 10, patience_ms);
        choose("demo");
        QVERIFY(window().player() != nullptr && !window().start_page().isVisible());
    }

    void nothing_is_scanned_or_pictured_until_the_library_shows() {
        Library().add_folder(path("games"));
        start(path("games/Ant.gb"));
        QTRY_VERIFY_WITH_TIMEOUT(read_panel(window().player()->picture()).frames > 30, patience_ms);
        QVERIFY(!file_exists(*home_ / "cache/dotwire"));
        choose("close-game");
        QTRY_VERIFY_WITH_TIMEOUT(file_exists(*home_ / "cache/dotwire/library/pictures"), patience_ms);
    }

    void a_folder_opens_beside_a_game_in_progress() {
        start(path("games/Ant.gb"));
        emit window().file_chosen(path("games"));
        QVERIFY(window().player() != nullptr);
        QTRY_COMPARE_WITH_TIMEOUT(view(1).model()->rowCount(), 4, patience_ms);
    }

    void a_folder_with_no_game_leaves_the_welcome_which_says_so() {
        start(path("games/empty"));
        const auto* note = window().findChild<QLabel*>("note");
        QTRY_VERIFY_WITH_TIMEOUT(note->isVisible(), patience_ms);
        QCOMPARE(note->text(), "No games were found in empty.");
        QCOMPARE(window().focusWidget()->objectName(), "open");
    }

    void the_keys_of_a_pad_reach_favourites_order_and_view_which_last() {
        using enum Qt::Key;
        open_library();
        press({Key_Right, Key_Menu, Key_Down, Key_Return});
        QVERIFY(current() == "Bee" && view().current()->record.favourite);
        press({Key_Up, Key_Return, Key_Down, Key_Return});
        QCOMPARE(view().model()->rowCount(), 1);
        press({Key_Right, Key_Return, Key_Down, Key_Return, Key_Right, Key_Return, Key_Escape, Key_Return});
        QCOMPARE(window().windowTitle(), "Bee.gb - Dotwire");

        manager_.reset();
        start({});
        QTRY_COMPARE_WITH_TIMEOUT(current(), "Bee", patience_ms);
        QVERIFY(view().current()->record.favourite);
        QVERIFY(view().gridSize().width() > view().width() / 2);
    }

    void the_mouse_stars_a_game_and_plays_it() {
        open_library();
        const QRect tile = view().visualRect(view().model()->index(1, 0));
        QTest::mouseClick(view().viewport(), Qt::LeftButton, {}, {tile.center().x() + 66, tile.top() + 24});
        QVERIFY(current() == "Bee" && view().current()->record.favourite);
        QTest::mouseDClick(view().viewport(), Qt::LeftButton, {}, tile.center());
        QCOMPARE(window().windowTitle(), "Bee.gb - Dotwire");
    }
};

QTEST_MAIN(StartPageTest)
#include "start_page_test.moc"
