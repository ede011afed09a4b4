#include "ui/window/window_manager.h"
#include "tests/support/ui/played.h"

#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QTest>
#include <QTreeWidget>
#include <QWindow>

#include "tests/support/app/gui/sound_server.h"
#include "tests/support/panel.h"
#include "ui/actions/window_actions.h"
#include "ui/audio/audio_output.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/window/game_window.h"
#include "ui/window/placement.h"

using namespace dotwire;
using namespace dotwire::test;

class WindowManagerTest : public QObject {
    Q_OBJECT

    SoundServer sound_;
    std::optional<QTemporaryDir> home_;
    std::optional<Settings> settings_;
    std::optional<WindowManager> manager_;

    QString rom(const QString& name) const {
        write_panel_rom(home_->filePath(name).toStdString());
        return home_->filePath(name);
    }

    GameWindow& window(std::size_t index) const { return *manager_->windows().at(index); }
    QAction& item(std::size_t index, const char* id) const { return *window(index).findChild<QAction*>(id); }

    template <typename Question>
    auto ask_console(std::size_t index, Question question) const {
        Player& player = *window(index).player();
        return question(copy_of_session(player)->console(player.seat()));
    }

    Time time_in(std::size_t index) const {
        return ask_console(index, [](Console& console) { return console.now(); });
    }

    void click(const QString& text) const {
        const QList<QPushButton*> buttons = window(0).findChildren<QPushButton*>();
        const auto found = std::ranges::find(buttons, text, &QPushButton::text);
        QVERIFY2(found != buttons.end(), qPrintable(text));
        (*found)->click();
    }

    void choose_file(const QString& path) const {
        auto* dialog = window(0).findChild<QFileDialog*>();
        QVERIFY(dialog != nullptr);
        emit dialog->fileSelected(path);
        QCoreApplication::processEvents();
        dialog->close();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    void drop(std::size_t index, const QString& path) const {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({9, 99}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release({9, 99}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window(index), &enter);
        QCoreApplication::sendEvent(&window(index), &release);
    }

private slots:
    void initTestCase() { qputenv("PULSE_SERVER", sound_.address().toUtf8()); }
    void cleanupTestCase() { let_audio_settle(); }

    void init() {
        qputenv("XDG_DATA_HOME", home_.emplace().filePath("data").toUtf8());
        manager_.emplace(settings_.emplace(home_->filePath("settings.ini")));
    }

    void cleanup() {
        manager_.reset();
        settings_.reset();
    }

    void sound_is_unbroken_while_the_gui_thread_is_busy() {
        Microphone microphone(sound_);
        manager_->start(rom("a.gb"), {});
        QCoreApplication::processEvents();
        // Listening keeps this thread from its event loop.
        QVERIFY(microphone.hears_tone(panel_pitch, 2));
    }

    void volume_latency_and_device_apply_at_once() {
        Microphone microphone(sound_);
        manager_->start(rom("a.gb"), {});
        QCoreApplication::processEvents();
        settings_->set(setting::volume, 0);
        QVERIFY(microphone.hears_silence());
        settings_->set(setting::volume, 100);
        settings_->set(setting::latency, 150);
        settings_->set(setting::audio_device, "one that is unplugged");
        QVERIFY(microphone.hears_tone(panel_pitch));
    }

    void the_cheats_dialog_takes_only_sound_codes_and_switches_them() {
        manager_->start(rom("a.gb"), {});
        item(0, "cheats").trigger();
        auto* codes = window(0).findChild<QLineEdit*>("codes");
        for (const char* text : {"nonsense", "014200C1"}) {
            codes->setText(text);
            QTest::keyClick(codes, Qt::Key_Return);
        }
        QCOMPARE(window(0).player()->cheats().size(), 1);
        window(0).findChild<QTreeWidget*>()->topLevelItem(0)->setCheckState(0, Qt::Unchecked);
        QVERIFY(!window(0).player()->cheats().front().enabled);
    }

    void cheats_are_imported_once_and_edited_in_place() {
        manager_->start(rom("a.gb"), {});
        item(0, "cheats").trigger();
        QFile list(home_->filePath("a.cht"));
        list.open(QIODevice::WriteOnly);
        list.write("cheat0_desc = \"Lives\"\ncheat0_code = \"014200C1\"\n");
        list.close();
        for (int round = 0; round < 2; ++round) {
            click("&Import…");
            choose_file(list.fileName());
        }
        const Player& player = *window(0).player();
        QCOMPARE(player.cheats().size(), 1);
        QTreeWidgetItem& row = *window(0).findChild<QTreeWidget*>()->topLevelItem(0);
        row.setText(0, "014300C1");
        row.setText(1, "More");
        row.setText(0, "nonsense");
        QVERIFY(player.cheats().front() == (Cheat{"014300C1", "More", false}));
        QCOMPARE(row.text(0), "014300C1");
    }

    void every_model_is_in_the_menu_and_only_the_running_one_is_marked() {
        manager_->start(rom("a.gb"), {});
        const auto item_of = [&](const ModelTraits& traits) -> QAction& {
            return item(0, ("model-" + std::string(traits.name)).c_str());
        };
        for (const ModelTraits& chosen : models) {
            item_of(chosen).trigger();
            QTRY_VERIFY(window(0).player()->model() == chosen.model);
            for (const ModelTraits& each : models) {
                QTRY_COMPARE(item_of(each).isChecked(), &each == &chosen);
            }
        }
    }

    void a_games_own_settings_are_named_and_can_be_given_up() {
        manager_->start(rom("a.gb"), {});
        item(0, "model-dmg").trigger();
        QCOMPARE(settings_->model(), std::nullopt);
        item(0, "game-settings").trigger();
        const auto summary = [&] { return window(0).findChild<QLabel*>("summary")->text(); };
        QVERIFY(summary().contains("Model") && !summary().contains("palette"));
        emit window(0).findChild<QComboBox*>(setting::palette.key)->activated(1);
        QVERIFY(summary().contains("palette", Qt::CaseInsensitive));
        QCOMPARE(settings_->get(setting::palette), setting::palette.fallback);
        click("Use the general settings");
        QVERIFY(window(0).player()->open_game().settings()->own_keys().empty());
    }

    void linked_windows_share_the_current_slot() {
        manager_->start(rom("a.gb"), {rom("b.gb")});
        item(1, "next-slot").trigger();
        QVERIFY(item(0, "slot-2").isChecked() && item(1, "slot-2").isChecked());
    }

    void joining_with_no_game_asks_for_one_first() {
        settings_->set(setting::network_address, "127.0.0.1");
        manager_->start({}, {});
        item(0, "join").trigger();
        choose_file(rom("a.gb"));
        QVERIFY(window(0).player() != nullptr);
        QCOMPARE(window(0).findChild<QDialog*>()->windowTitle(), "Join a game");
    }

    void the_menus_rewind_goes_back_and_ends_by_itself() {
        manager_->start(rom("a.gb"), {});
        QTRY_VERIFY(time_in(0) > dots_per_second);
        item(0, "pause").trigger();
        const Time before = time_in(0);
        item(0, "rewind").trigger();
        QTRY_VERIFY(time_in(0) < before);
        QTRY_VERIFY(!window(0).player()->playback()->pacing().rewinding);
    }

    void a_window_closes_under_its_dialogs() {
        manager_->start(rom("a.gb"), {rom("b.gb")});
        for (const char* id : {"settings", "statistics", "states"}) {
            item(1, id).trigger();
        }
        QCOMPARE(window(1).findChildren<QDialog*>().size(), 3);
        const QPointer closing = &window(1);
        window(1).close();
        QTRY_VERIFY(closing.isNull());
        item(0, "settings").trigger();
        QVERIFY(window(0).findChild<QDialog*>()->isVisible());
    }

    void a_dropped_file_is_played_and_its_name_stays_plain_text() {
        const QString name = "<b>R&D [*] %2 é.gb";
        manager_->start({}, {});
        drop(0, rom(name));
        QCOMPARE(window(0).windowHandle()->title(), name + " - Dotwire");

        QMenu& recent = window(0).commands().menu(Action::RecentMenu);
        emit recent.aboutToShow();
        QCOMPARE(recent.actions().front()->text(), "<b>R&&D [*] %2 é.gb");
    }

    void a_file_that_cannot_be_played_is_named_and_the_game_goes_on() {
        manager_->start(rom("a.gb"), {});
        drop(0, home_->filePath("<i>missing.gb"));
        const auto* box = window(0).findChild<QMessageBox*>();
        QVERIFY(box != nullptr && box->text().contains("<i>missing.gb"));
        QCOMPARE(box->textFormat(), Qt::PlainText);
        QCOMPARE(settings_->recent_files().size(), 1);
        QTRY_VERIFY(time_in(0) > 5 * dots_per_frame);
    }

    void the_speed_is_that_of_a_60_hz_display_unless_the_settings_say_otherwise() {
        manager_->start(rom("a.gb"), {});
        const Playback& playback = *window(0).player()->playback();
        QCOMPARE(playback.pacing().speed * dots_per_second / dots_per_frame, 60);
        settings_->set(setting::display_lock, false);
        QCOMPARE(playback.pacing().speed, 1);
    }

    void pause_and_speed_act_on_both_linked_consoles() {
        manager_->start(rom("a.gb"), {rom("b.gb")});
        QTRY_VERIFY(time_in(1) > 0);
        item(1, "speed-200").trigger();
        QVERIFY(item(0, "speed-200").isChecked());
        QCOMPARE(window(0).player()->playback()->pacing().speed, 2);

        item(1, "pause").trigger();
        QTRY_VERIFY(item(0, "pause").isChecked());
        const std::pair paused_at(time_in(0), time_in(1));
        QTest::qWait(100);
        QVERIFY(std::pair(time_in(0), time_in(1)) == paused_at);
    }

    void a_reset_a_new_model_or_a_new_game_leaves_the_partner_playing() {
        manager_->start(rom("a.gb"), {rom("b.gb")});
        const std::function<void()> changes[] = {[&] { item(0, "reset").trigger(); },
                                                 [&] { item(0, "model-dmg").trigger(); },
                                                 [&] { drop(0, rom("c.gb")); }};
        for (const auto& change : changes) {
            QTRY_VERIFY(time_in(0) > dots_per_second / 2);
            const Time partner_before = time_in(1);
            change();
            QVERIFY(time_in(0) < time_in(1) - dots_per_second / 4);
            QTRY_VERIFY(time_in(1) > partner_before + dots_per_frame);
            QCOMPARE(window(0).player()->player_at(1), window(1).player());
        }
        const auto model = [](Console& console) { return console.options().model; };
        QCOMPARE(ask_console(0, model), Model::CgbE);
        drop(0, home_->filePath("a.gb"));
        QVERIFY(ask_console(0, model) == Model::Dmg && ask_console(1, model) == Model::CgbE);
    }

    void a_cartridge_that_is_not_shared_always_uses_its_normal_save() {
        manager_->start(rom("a.gb"), {rom("b.gb")});
        // Opening a game again in its own window doesn't make it shared.
        drop(1, home_->filePath("b.gb"));
        hold_key(*window(1).player(), Control::B, true);
        QTRY_COMPARE(saved_buttons(home_->filePath("b.sav").toStdString()), mask_of(Button::B));
        QCOMPARE(QDir(home_->path()).entryList({"*player*"}), QStringList());
    }

    void the_link_menu_offers_only_what_can_be_done() {
        manager_->start({}, {});
        QVERIFY(!item(0, "link-same").isEnabled() && !item(0, "disconnect").isEnabled());
        item(0, "demo").trigger();
        QVERIFY(item(0, "link-same").isEnabled() && !item(0, "disconnect").isEnabled());
        item(0, "link-same").trigger();
        QVERIFY(item(1, "adapter").isEnabled() && item(1, "disconnect").isEnabled());
        window(0).close();
        QVERIFY(item(0, "link-same").isEnabled() && !item(0, "disconnect").isEnabled());
    }

    void no_two_actions_share_an_id_a_shortcut_or_a_mnemonic() {
        QStringList taken;
        for (const ActionEntry& entry : action_list()) {
            const QString text = QString(entry.text).replace("%1", QString::number(entry.value));
            const QString mnemonic = QKeySequence::mnemonic(text).toString();
            taken += {entry.id, entry.shortcut};
            taken += mnemonic.isEmpty() ? "" : QString::number(static_cast<int>(entry.menu)) + mnemonic;
        }
        taken.removeAll(QString());
        QCOMPARE(taken.removeDuplicates(), 0);
    }

    void linked_windows_shrink_and_move_to_fit() {
        QCOMPARE(fitting_scale(4, grid_of(2), {4, 80}, {1920, 1080}), 4);
        QCOMPARE(fitting_scale(4, grid_of(2), {4, 80}, {1280, 1024}), 3);
        QCOMPARE(fitting_scale(4, grid_of(3), {4, 80}, {1920, 1080}), 3);
        QCOMPARE(corner_within({900, 50, 1000, 500}, {0, 0, 1280, 1024}), QPoint(280, 50));
    }
};

QTEST_MAIN(WindowManagerTest)
#include "window_manager_test.moc"
