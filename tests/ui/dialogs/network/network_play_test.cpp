#include "ui/play/net_link.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QTest>

#include "tests/support/app/gui/real_program.h"
#include "tests/support/scratch.h"
#include "ui/audio/audio_output.h"
#include "ui/dialogs/network/call_dialog.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/window/game_window.h"
#include "ui/window/window_manager.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

// One player's program.
struct Program {
    explicit Program(const QString& title) : settings(home.filePath("settings.ini")), manager(settings) {
        settings.set(setting::network_address, "127.0.0.1");
        settings.set(setting::states_folder, home.filePath("states"));
        manager.start(write_rom("own.gb", title), {});
    }

    QString write_rom(const QString& name, const QString& title) const {
        std::vector<u8> rom = panel_rom();
        std::ranges::copy(title.toStdString() + '\0', rom.begin() + header_offset::title);
        QFile file(home.filePath(name));
        file.open(QIODevice::WriteOnly);
        file.write(reinterpret_cast<const char*>(rom.data()), std::ssize(rom));
        return file.fileName();
    }

    GameWindow& window() const { return *manager.windows().front(); }
    Player& player() const { return *window().player(); }
    QAction& item(const char* id) const { return *window().findChild<QAction*>(id); }
    Panel panel() const { return read_panel(player().picture()); }

    template <typename Widget>
    Widget* shown(const QString& name = {}) const {
        const QList<Widget*> all = window().findChildren<Widget*>(name);
        const auto found = std::ranges::find_if(all, &QWidget::isVisible);
        return found != all.end() ? *found : nullptr;
    }
    QString label(const QString& name) const {
        return shown<QLabel>(name) != nullptr ? shown<QLabel>(name)->text() : "";
    }
    QString message() const { return shown<QMessageBox>() != nullptr ? shown<QMessageBox>()->text() : ""; }

    void click(const QString& text) const {
        for (QPushButton* button : window().findChildren<QPushButton*>()) {
            if (button->isVisible() && button->text() == text) {
                button->click();
                return;
            }
        }
        QFAIL(qPrintable("no button " + text));
    }

    QTemporaryDir home;
    Settings settings;
    WindowManager manager;
};

}  // namespace

class NetworkPlayTest : public QObject {
    Q_OBJECT

    SoundServer sound_;
    QTemporaryDir data_;
    std::optional<Program> host_;
    std::optional<Program> guest_;

    void call(const QString& code = {}) {
        if (host_->shown<CallDialog>() == nullptr) {
            host_->item("host").trigger();
            guest_->item("join").trigger();
        }
        guest_->shown<QLineEdit>("address")->setText(code.isEmpty() ? host_->label("invitation")
                                                                    : host_->label("address") + " " + code);
        guest_->click("&Join");
    }

    bool both_play() const {
        return host_->window().windowTitle().contains("Player 1") &&
               guest_->window().windowTitle().contains("Player 2") && host_->shown<QDialog>() == nullptr &&
               guest_->shown<QDialog>() == nullptr;
    }

private slots:
    void initTestCase() {
        qputenv("PULSE_SERVER", sound_.address().toUtf8());
        qputenv("XDG_DATA_HOME", data_.path().toUtf8());
    }
    void cleanupTestCase() { let_audio_settle(); }

    void init() {
        host_.emplace("RED");
        guest_.emplace("RED");
    }
    void cleanup() {
        host_.reset();
        guest_.reset();
    }

    void a_mistyped_code_can_be_typed_again() {
        call("1");
        EVENTUALLY(guest_->label("progress").contains("the code is wrong"));
        call();
        EVENTUALLY(both_play());
        for (const char* id : {"reset", "debug", "fast-forward", "cheats", "link-same", "host", "model"}) {
            QVERIFY2(!guest_->item(id).isEnabled(), id);
        }

        guest_->item("disconnect").trigger();
        EVENTUALLY(host_->message().contains("has left"));
        QVERIFY(guest_->item("reset").isEnabled() && !guest_->window().windowTitle().contains("Player"));
    }

    void a_host_is_listed_by_title_while_it_waits_and_leaves_that_ticked() {
        host_->item("host").trigger();
        guest_->item("join").trigger();
        QListWidget& list = *guest_->shown<QListWidget>();
        const auto listed = [&] {
            return list.findItems("RED, 1 of 2 players, at " + host_->label("address"), Qt::MatchExactly)
                .value(0);
        };
        EVENTUALLY(listed() != nullptr);
        host_->shown<QCheckBox>(setting::announce.key)->click();
        EVENTUALLY(listed() == nullptr);
        host_->shown<QCheckBox>(setting::announce.key)->click();
        EVENTUALLY(listed() != nullptr);

        list.setCurrentItem(listed());
        guest_->click("&Join");
        VERIFY_SAYS(guest_->label("progress"), "Enter the code");
        guest_->shown<QLineEdit>("code")->setText(host_->label("code"));
        guest_->click("&Join");
        EVENTUALLY(both_play());
    }

    void two_linked_windows_and_two_guests_are_four_and_play_on_when_one_leaves() {
        host_->item("link-same").trigger();
        host_->item("host").trigger();
        host_->shown<QComboBox>("players")->setCurrentText("4, with the four-player adapter");
        guest_->item("join").trigger();
        call();
        EVENTUALLY(guest_->label("progress").contains("3 of 4"));
        Program last("RED");
        last.item("join").trigger();
        last.shown<QLineEdit>("address")->setText(host_->label("invitation"));
        last.click("&Join");
        EVENTUALLY(last.window().windowTitle().contains("Player 4") &&
                   guest_->window().windowTitle().contains("Player 3"));
        EVENTUALLY(host_->shown<QDialog>() == nullptr);

        guest_->item("disconnect").trigger();
        const int frames = last.panel().frames;
        EVENTUALLY(last.panel().frames > frames + 130);
        QVERIFY(last.player().session().in_match() && last.window().windowTitle().contains("Player 4"));

        host_->item("disconnect").trigger();
        EVENTUALLY(last.message().contains("has left"));
        QVERIFY(host_->player().playback()->linked() && !host_->player().session().in_match());
    }

    void the_partners_cartridge_is_found_among_recent_files_or_asked_for_by_title() {
        guest_.emplace("<b>BLUE");
        guest_->settings.add_recent_file(guest_->home.filePath("gone.gb"));
        guest_->settings.add_recent_file(guest_->write_rom("red.gb", "RED"));
        call();
        EVENTUALLY(host_->label("progress").contains("“<b>BLUE”"));
        QCOMPARE(host_->shown<QLabel>("progress")->textFormat(), Qt::PlainText);
        EVENTUALLY(guest_->label("progress").contains("Waiting"));
        QVERIFY(!host_->player().playback()->network().offer(Game::demo()));
        QVERIFY(
            host_->player().playback()->network().offer(Game::open(host_->write_rom("blue.gb", "<b>BLUE"))));
        EVENTUALLY(both_play());
    }

    void cancelling_for_want_of_the_cartridge_tells_the_partner_why() {
        guest_.emplace("BLUE");
        call();
        EVENTUALLY(guest_->label("progress").contains("“RED”"));
        guest_->shown<CallDialog>()->reject();
        EVENTUALLY(host_->message().contains("no copy of your cartridge"));
        QVERIFY(!host_->player().playback()->network().active() && host_->shown<CallDialog>() == nullptr);
    }

    void a_pause_shows_in_both_windows_and_a_load_needs_consent() {
        call();
        EVENTUALLY(both_play());
        guest_->item("pause").trigger();
        EVENTUALLY_EQUAL(host_->player().playback()->status(), "Paused");
        guest_->item("save-state").trigger();
        const int saved_at = host_->panel().frames;
        host_->item("pause").trigger();
        EVENTUALLY(host_->panel().frames > saved_at + 120);

        guest_->item("load-state").trigger();
        EVENTUALLY(host_->message().contains("load a state"));
        EVENTUALLY(guest_->player().playback()->status().contains("Asking"));
        host_->click("&Refuse");
        EVENTUALLY_EQUAL(guest_->player().playback()->status(), "");
        QVERIFY(host_->panel().frames > saved_at + 120);

        guest_->item("load-state").trigger();
        EVENTUALLY(host_->message().contains("load a state"));
        host_->click("&Agree");
        EVENTUALLY(host_->panel().frames < saved_at + 100);
        EVENTUALLY(guest_->player().playback()->status().isEmpty() && host_->panel().frames > saved_at + 130);
        QVERIFY(both_play());
    }

    void either_player_can_replug_the_cable_and_both_play_on() {
        call();
        EVENTUALLY(both_play());
        guest_->item("replug").trigger();
        const int frames = host_->panel().frames;
        // Two comparisons of the computers' states later.
        EVENTUALLY(host_->panel().frames > frames + 130);
        QVERIFY(both_play());
    }

    void closing_a_window_that_hosts_or_is_asked_ends_cleanly() {
        call();
        EVENTUALLY(both_play());
        host_->item("ask-rewind-30").trigger();
        EVENTUALLY(guest_->message().contains("30 second"));
        guest_.reset();
        EVENTUALLY(host_->message().contains("has left"));
        EVENTUALLY_EQUAL(host_->player().playback()->status(), "");

        host_->shown<QMessageBox>()->close();
        host_->item("host").trigger();
        QVERIFY(host_->player().playback()->network().active());
    }
};

QTEST_MAIN(NetworkPlayTest)
#include "network_play_test.moc"
