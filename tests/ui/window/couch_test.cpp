// Playing with nothing but a pad, and two consoles in one window.

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QScreen>
#include <QTabWidget>
#include <QTest>
#include <QTreeWidget>

#include "tests/support/panel.h"
#include "tests/support/ui/played.h"
#include "tests/support/ui/virtual_pad.h"
#include "ui/actions/window_actions.h"
#include "ui/audio/audio_output.h"
#include "ui/input/pad_shortcuts.h"
#include "ui/input/rebinder.h"
#include "ui/play/playback.h"
#include "ui/play/state_slots.h"
#include "ui/settings/key_presets.h"
#include "ui/video/screen.h"
#include "ui/window/game_window.h"
#include "ui/window/overlay_menu.h"
#include "ui/window/window_manager.h"

using namespace dotwire;
using namespace dotwire::test;

class CouchTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> home_;
    std::optional<Settings> settings_;
    std::optional<WindowManager> manager_;
    std::optional<VirtualPad> pad_;

    QString rom(const QString& name) const {
        write_panel_rom(home_->filePath(name).toStdString());
        return home_->filePath(name);
    }

    GameWindow& window(std::size_t index = 0) const { return *manager_->windows().at(index); }
    Player& player() const { return *window().player(); }
    void choose(const char* id) const { window().findChild<QAction*>(id)->trigger(); }
    bool is_held_still() const { return player().playback()->pacing().suspended; }
    Panel panel() const { return read_panel(player().picture()); }
    qsizetype screens() const { return window().findChildren<Screen*>().size(); }

    void plug_pad_in() {
        QTRY_VERIFY(SDL_WasInit(SDL_INIT_GAMECONTROLLER) != 0);
        pad_.emplace();
        QTRY_VERIFY(SDL_GameControllerFromInstanceID(SDL_JoystickGetDeviceInstanceID(0)) != nullptr);
    }

    // Each wait is for a poll, which a busy machine may put off.
    void set(PadChord parts) {
        SDL_GameController* seen = SDL_GameControllerFromInstanceID(SDL_JoystickGetDeviceInstanceID(0));
        for (int part = 0; part <= SDL_CONTROLLER_BUTTON_DPAD_RIGHT; ++part) {
            const auto button = static_cast<SDL_GameControllerButton>(part);
            has_part(parts, part) ? pad_->press(button) : pad_->release(button);
        }
        QVERIFY(QTest::qWaitFor([&] {
            PadChord held = 0;
            for (int part = 0; part <= SDL_CONTROLLER_BUTTON_DPAD_RIGHT; ++part) {
                held |= SDL_GameControllerGetButton(seen, static_cast<SDL_GameControllerButton>(part))
                        << part;
            }
            return held == parts;
        }));
        QTest::qWait(20);
    }

    void tap(auto... parts) {
        set(chord_of(parts...));
        set(0);
    }

    QString menu_item() const {
        return window().overlay_menu().findChild<QListWidget*>()->currentItem()->text();
    }

    void choose_by_pad(const QString& text) {
        QVERIFY(window().overlay_menu().isVisible());
        for (int steps = 0; steps < 30 && !menu_item().startsWith(text); ++steps) {
            tap(PadPart::Down);
        }
        QVERIFY2(menu_item().startsWith(text), qPrintable(text));
        tap(PadPart::A);
    }

    QWidget& settings_page(int index) const {
        choose("settings");
        auto* tabs = window().findChild<QTabWidget*>();
        tabs->setCurrentIndex(index);
        return *tabs->currentWidget();
    }

    static void click(QWidget& page, const QString& text) {
        const QList<QPushButton*> buttons = page.findChildren<QPushButton*>();
        const auto found = std::ranges::find(buttons, text, &QPushButton::text);
        QVERIFY(found != buttons.end() && (*found)->isEnabled());
        (*found)->click();
    }

private slots:
    void initTestCase() { qputenv("SDL_GAMECONTROLLER_IGNORE_DEVICES_EXCEPT", "0x0000/0x0000"); }
    void cleanupTestCase() { let_audio_settle(); }

    void init() {
        qputenv("XDG_DATA_HOME", home_.emplace().filePath("data").toUtf8());
        qputenv("XDG_CACHE_HOME", home_->filePath("cache").toUtf8());
        qputenv("PULSE_SERVER", "unix:" + home_->filePath("no-server").toUtf8());
        manager_.emplace(settings_.emplace(home_->filePath("settings.ini")));
    }

    void cleanup() {
        pad_.reset();
        manager_.reset();
        settings_.reset();
    }

    void a_pad_alone_saves_and_loads_in_full_screen_and_the_game_sees_none_of_it() {
        manager_->start(rom("a.gb"), {}, true);
        plug_pad_in();
        QTRY_VERIFY(panel().showing);
        tap(PadPart::Back, PadPart::Start);
        QTRY_VERIFY(is_held_still());
        choose_by_pad("Current slot");
        choose_by_pad("Slot 3");
        choose_by_pad("Save state");
        QTRY_VERIFY(StateSlots(player()).slot(3).used && !is_held_still());

        tap(PadPart::Left);
        QTRY_COMPARE(panel().saved, mask_of(Button::Left));
        tap(PadPart::Guide);
        choose_by_pad("All states");
        QTRY_VERIFY(qobject_cast<QDialog*>(QApplication::activeWindow()) != nullptr);
        QVERIFY(is_held_still());
        tap(PadPart::A);
        QTRY_VERIFY(!is_held_still() && panel().saved == 0);
        QVERIFY(window().isFullScreen());
    }

    void a_pad_alone_gets_from_a_library_of_200_to_a_game_a_state_and_back() {
        QDir(home_->path()).mkdir("games");
        for (int number = 100; number < 300; ++number) {
            rom(QString("games/%1.gb").arg(number));
        }
        manager_->start(home_->filePath("games"), {}, true);
        plug_pad_in();
        QTRY_VERIFY(std::ranges::any_of(window().findChildren<QAbstractItemView*>(), [](const auto* view) {
            return view->isVisible() && view->model()->rowCount() == 200;
        }));
        tap(PadPart::Right);
        tap(PadPart::A);
        QTRY_VERIFY(window().player() != nullptr && panel().showing);
        QCOMPARE(player().game().name, "101.gb");
        tap(PadPart::Guide);
        choose_by_pad("Save state");
        tap(PadPart::Up);
        QTRY_COMPARE(panel().saved, mask_of(Button::Up));
        tap(PadPart::Guide);
        choose_by_pad("Load state");
        QTRY_COMPARE(panel().saved, 0);
        tap(PadPart::Guide);
        choose_by_pad("Close game");
        QVERIFY(window().player() == nullptr);
        tap(PadPart::B);
        QVERIFY(window().isFullScreen());
        tap(PadPart::A);
        QTRY_VERIFY(window().player() != nullptr);
    }

    void a_held_direction_repeats_and_b_goes_back() {
        manager_->start(rom("a.gb"), {});
        plug_pad_in();
        tap(PadPart::Guide);
        set(chord_of(PadPart::Down));
        QTRY_VERIFY(menu_item() != "Continue" && menu_item() != "Save state");
        set(0);
        choose_by_pad("More");
        choose_by_pad("File");
        choose_by_pad("Recent");
        QCOMPARE(menu_item(), "a.gb");
        for (int depth = 0; depth < 4; ++depth) {
            QVERIFY(window().overlay_menu().isVisible());
            tap(PadPart::B);
        }
        QVERIFY(window().overlay_menu().isHidden());
    }

    void a_pad_alone_binds_a_chord_which_then_gives_its_command() {
        manager_->start(rom("a.gb"), {});
        plug_pad_in();
        QWidget& page = settings_page(1);
        QTRY_VERIFY(page.isActiveWindow());
        auto* search = page.findChild<QLineEdit*>("search");
        search->setText("game ctrl+p");
        search->setFocus();
        QCOMPARE(page.findChild<QTreeWidget*>()->currentItem()->text(0), "Game › Pause");
        tap(PadPart::RightShoulder);
        tap(PadPart::A);
        tap(PadPart::B, PadPart::LeftStick);
        QCOMPARE(pad_chords(*settings_, entry_for(Action::Pause)),
                 std::vector{chord_of(PadPart::B, PadPart::LeftStick)});
        tap(PadPart::B);
        QTRY_VERIFY(window().findChild<QDialog*>() == nullptr);
        tap(PadPart::B, PadPart::LeftStick);
        QTRY_VERIFY(player().session().status().paused);
    }

    void only_a_lone_game_waits_under_a_menu_or_a_file_dialog() {
        manager_->start(rom("a.gb"), {});
        QTRY_VERIFY(!is_held_still());
        QMenu& menu = window().commands().menu(Action::HelpMenu);
        menu.popup({});
        QTRY_VERIFY(is_held_still());
        menu.close();
        QTRY_VERIFY(!is_held_still());
        choose("open");
        QTRY_VERIFY(is_held_still());
        window().findChild<QFileDialog*>()->reject();
        QTRY_VERIFY(!is_held_still());

        choose("link-same");
        choose("menu");
        const Time before = time_of(player());
        QTRY_VERIFY(time_of(player()) > before + 10 * dots_per_frame);
        window(1).close();
        QTRY_VERIFY(is_held_still());
    }

    void linked_consoles_share_a_full_screen_and_part_again() {
        manager_->start(rom("a.gb"), {rom("b.gb")}, true);
        QTRY_VERIFY(screens() == 2 && window(1).isHidden() && window().isFullScreen());
        choose("full-screen");
        QTRY_VERIFY(screens() == 1 && window(1).isVisible());
    }

    void linked_consoles_share_a_window_until_the_cable_is_out() {
        settings_->set(setting::share_window, true);
        manager_->start(rom("a.gb"), {rom("b.gb")});
        QVERIFY(screens() == 2 && window(1).isHidden() && window().width() > window().height());
        choose("disconnect");
        QTRY_VERIFY(screens() == 1 && window(1).isVisible());
    }

    void closing_a_shared_window_saves_both_games() {
        manager_->start(rom("a.gb"), {rom("b.gb")});
        hold_key(*window(1).player(), Control::B, true);
        QTRY_COMPARE(read_panel(window(1).player()->picture()).saved, mask_of(Button::B));
        choose("share-window");
        QTRY_VERIFY(window(0).isHidden() != window(1).isHidden());
        window(window(0).isHidden() ? 1 : 0).close();
        QVERIFY(manager_->windows().empty());
        QCOMPARE(saved_buttons(home_->filePath("b.sav").toStdString()), mask_of(Button::B));
    }

    void the_window_comes_back_where_it_was_unless_that_is_off_the_screen() {
        manager_->start(rom("a.gb"), {});
        window().resize(333, 350);
        window().move(70, 90);
        manager_.emplace(*settings_).start(rom("a.gb"), {});
        QCOMPARE(QRect(window().pos(), window().size()), QRect(70, 90, 333, 350));

        manager_.reset();
        settings_->set(setting::window_place, "9000,9000,30000,30000");
        manager_.emplace(*settings_).start(rom("a.gb"), {});
        QVERIFY(window().screen()->geometry().contains(window().geometry().center()));
    }

    void restore_defaults_can_be_undone() {
        const Bindings own = with_keys(default_bindings(), KeyPreset::TwoPlayers);
        const ActionEntry& pause = entry_for(Action::Pause);
        settings_->set_bindings(own);
        settings_->set_shortcut(pause, Qt::Key_P);
        set_pad_chords(*settings_, pause, {chord_of(PadPart::LeftStick)});
        manager_->start({}, {});
        for (const int page : {0, 1}) {
            click(settings_page(page), "&Restore defaults");
            QVERIFY(page == 0 ? settings_->bindings() == default_bindings()
                              : pad_chords(*settings_, pause).empty());
            click(settings_page(page), "&Undo");
        }
        QVERIFY(settings_->bindings() == own && settings_->shortcut(pause) == Qt::Key_P);
        QCOMPARE(pad_chords(*settings_, pause).size(), 1);
    }

    void two_players_have_the_half_of_the_keyboard_below_their_window() {
        // From Tab and the key above it to G, and from the comma to the arrows.
        const std::array<QSet<HostInput>, 2> halves{
            {{23, 49, 25, 27, 28, 38, 39, 40, 41, 42}, {59, 60, 22, 36, 111, 113, 114, 116}}};
        const Bindings two = with_keys(default_bindings(), KeyPreset::TwoPlayers);
        const Bindings one = with_keys(two, KeyPreset::OnePlayer);
        for (int button = 0; button < button_count; ++button) {
            const auto control = static_cast<Control>(button);
            for (std::size_t seat = 0; seat < halves.size(); ++seat) {
                QVERIFY(halves[seat].contains(inputs_of(two, seat, control).back()));
            }
            QCOMPARE(inputs_of(one, 0, control).back(), inputs_of(default_bindings(), 0, control).front());
            QVERIFY(is_pad(inputs_of(one, 1, control).back()));
        }
    }

    void set_all_asks_once_about_the_other_players_keys() {
        Rebinder rebinder(*settings_);
        rebinder.listen_for_all(0);
        int questions = 0;
        for (const HostInput key : {25, 39, 38, 40, 42, 41, 28, 27}) {
            rebinder.take(key);
            questions += rebinder.has_clash() ? 1 : 0;
            rebinder.swap();
        }
        QVERIFY(questions == 1 && !rebinder.target());
        QCOMPARE(inputs_of(settings_->bindings(), 0, Control::Select).back(), 27);
        QCOMPARE(inputs_of(settings_->bindings(), 1, Control::Select).back(), 22);
    }
};

QTEST_MAIN(CouchTest)
#include "couch_test.moc"
