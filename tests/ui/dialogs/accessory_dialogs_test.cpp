#include <QAction>
#include <QClipboard>
#include <QColorSpace>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QTest>

#include "tests/support/net/bgb_peer.h"
#include "tests/support/printing.h"
#include "tests/support/scratch.h"
#include "ui/audio/audio_output.h"
#include "ui/common/file_names.h"
#include "ui/dialogs/accessories/paper_view.h"
#include "ui/play/player.h"
#include "ui/play/session_controller.h"
#include "ui/window/game_window.h"
#include "ui/window/window_manager.h"

using namespace dotwire;
using namespace dotwire::test;

class AccessoryDialogsTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> home_;
    std::optional<Settings> settings_;
    std::optional<WindowManager> manager_;

    GameWindow& window() { return *manager_->windows().front(); }
    SessionController& session() { return window().player()->session(); }
    QAction& item(const char* id) { return *window().findChild<QAction*>(id); }
    template <class Widget>
    Widget* find(const char* name = nullptr) {
        return window().findChild<Widget*>(name);
    }

    // Paused at power-on, so that only play() makes time pass.
    void open(const Bytes& rom) {
        window().play(Game::open(to_qstring(home_->write("game.gb", rom))));
        session().set_paused(true);
    }
    void play(int frames) {
        while (frames-- > 0) {
            session().advance_frame();
            session().encode();
        }
        QCoreApplication::processEvents();
    }
    void ask_for_program(const QString& address, const char* button) {
        item("other-program").trigger();
        find<QLineEdit>("address")->setText(address);
        find<QPushButton>(button)->click();
    }

private slots:
    void init() {
        home_.emplace();
        qputenv("PULSE_SERVER", "unix:" + to_qstring(*home_ / "none").toUtf8());
        qputenv("XDG_DATA_HOME", to_qstring(*home_ / "data").toUtf8());
        qputenv("XDG_CACHE_HOME", to_qstring(*home_ / "cache").toUtf8());
        settings_.emplace(to_qstring(*home_ / "settings.ini"));
        settings_->set(setting::screenshots_folder, to_qstring(*home_ / "pictures"));
        manager_.emplace(*settings_).start({}, {});
    }
    void cleanup() { manager_.reset(); }
    void cleanupTestCase() { let_audio_settle(); }

    void the_paper_comes_out_in_a_window_and_is_saved_and_copied() {
        open(sending_rom({print_job(test_picture(1), 0x01)}));
        item("printer").trigger();
        QVERIFY(!find<QPushButton>("copy")->isEnabled());
        play(70);
        QTRY_COMPARE(find<PaperView>()->count(), 1);
        VERIFY_SAYS(find<QLabel>("state")->text(), "Printing");
        play(40);
        QTRY_COMPARE(home_->listing("pictures"), "game-print-001.png");
        QCOMPARE(find<PaperView>()->count(), 1);
        find<QPushButton>("copy")->click();
        QImage saved(to_qstring(*home_ / "pictures/game-print-001.png"));
        saved.setColorSpace({});
        QCOMPARE(saved.size(), QSize(160, 16));
        QCOMPARE(QGuiApplication::clipboard()->image().convertToFormat(QImage::Format_RGB32),
                 saved.convertToFormat(QImage::Format_RGB32));
    }

    void the_window_and_the_menu_item_go_with_the_printer() {
        open(make_rom());
        const std::array<std::function<void()>, 4> ways_out{
            [&] { item("printer").trigger(); }, [&] { find<QWidget>("printer-window")->close(); },
            [&] { item("disconnect").trigger(); }, [&] { open(make_rom()); }};
        for (const auto& way_out : ways_out) {
            item("printer").trigger();
            item("reset").trigger();
            QVERIFY(item("printer").isChecked() && find<QWidget>("printer-window")->isVisible());
            way_out();
            QTRY_VERIFY(find<QWidget>("printer-window") == nullptr);
            QVERIFY(!item("printer").isChecked());
            QCOMPARE(session().status().accessory.kind, AccessoryStatus::Kind::None);
        }
    }

    void closing_the_game_saves_what_was_still_printing() {
        open(sending_rom({print_job(test_picture(1), 0x00)}));
        item("printer").trigger();
        play(50);
        window().close_game();
        QCOMPARE(QImage(to_qstring(*home_ / "pictures/game-print-001.png")).height(), 16);
        QTRY_VERIFY(find<QWidget>("printer-window") == nullptr);
    }

    void the_window_says_what_is_off_while_a_program_is_plugged_in_and_why_it_went() {
        open(make_rom());
        BgbPeer peer;
        ask_for_program(QString::number(peer.port()), "connect");
        QVERIFY(peer.answer() && peer.send({1, 1, 4, 0, 0, 0, 0, 0}));
        QTRY_VERIFY(
            find<QLabel>("program-state")->text().contains("Rewind, loading states and run-ahead are off"));
        QVERIFY(find<QLabel>("program-state")->isVisible());
        QVERIFY(!item("load-state").isEnabled() && item("save-state").isEnabled());

        peer.send(Bytes(8, 0xEE));
        QTRY_VERIFY(find<QMessageBox>() != nullptr);
        VERIFY_SAYS(find<QMessageBox>()->text(), "not BGB");
        QVERIFY(!find<QLabel>("program-state")->isVisible() && item("load-state").isEnabled());
    }

    void it_listens_on_this_computer_only_and_says_when_it_cannot() {
        open(make_rom());
        const BgbPeer squatter;
        ask_for_program(QString::number(squatter.port()), "listen");
        VERIFY_SAYS(find<QLabel>("problem")->text(), "cannot listen at 127.0.0.1");
        find<QLineEdit>("address")->setText("0");
        find<QPushButton>("listen")->click();
        VERIFY_SAYS(find<QLabel>("program-state")->text(), "to call 127.0.0.1:");
        find<QPushButton>("unplug-program")->click();
        QCOMPARE(session().status().accessory.kind, AccessoryStatus::Kind::None);
    }
};

QTEST_MAIN(AccessoryDialogsTest)
#include "accessory_dialogs_test.moc"
