#include "ui/debugger/debugger_window.h"

#include <QAbstractScrollArea>
#include <QCheckBox>
#include <QDockWidget>
#include <QFileDialog>
#include <QLineEdit>
#include <QSettings>
#include <QTest>

#include "tests/support/listing.h"
#include "tests/support/scratch.h"
#include "ui/audio/audio_output.h"
#include "ui/common/plain_text.h"
#include "ui/debugger/debugging.h"
#include "ui/play/player.h"
#include "ui/settings/settings.h"

using namespace dotwire;
using namespace dotwire::test;

class DebuggerWindowTest : public QObject {
    Q_OBJECT

    Scratch folder_;
    std::optional<Settings> settings_;
    std::optional<Player> player_;
    DebuggerWindow* window_ = nullptr;

    const debug::Inspection& seen() const { return *window_->link().latest(); }

private slots:
    void initTestCase() {
        const QString game = to_qstring(folder_.write("game.gb", assemble_listing("Wait: | jr Wait").rom));
        const QString home = QFileInfo(game).path();
        qputenv("PULSE_SERVER", "unix:" + home.toUtf8() + "/no-server");
        qputenv("XDG_DATA_HOME", home.toUtf8());
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home);
        window_ = new DebuggerWindow(
            player_.emplace(Game::open(game), settings_.emplace(home + "/settings.ini"), nullptr));
        window_->link().open_on(0, true, {});
        window_->show();
        QTRY_VERIFY(window_->link().latest() != nullptr && !seen().running);
    }

    void cleanupTestCase() {
        player_.reset();
        let_audio_settle();
    }

    void a_register_is_typed_over_and_a_flag_is_clicked() {
        auto* field = window_->findChild<QLineEdit*>("SP");
        field->setFocus();
        field->selectAll();
        QTest::keyClicks(field, "dzead");
        QTest::keyClick(field, Qt::Key_Return);
        QTRY_COMPARE(seen().cpu.registers.sp, 0xDEAD);
        window_->findChild<QCheckBox*>("IME")->click();
        QTRY_VERIFY(seen().cpu.ime);
    }

    void the_hex_editor_patches_rom_and_undo_takes_it_back() {
        window_->link().send("meminspect $0150");
        QTRY_COMPARE(seen().area, 0);
        auto* grid = window_->findChild<QDockWidget*>("memory")->widget()->findChild<QAbstractScrollArea*>(
            {}, Qt::FindDirectChildrenOnly);
        QTest::keyClicks(grid, "c3");
        QTRY_COMPARE(seen().memory[0x150], 0xC3);
        window_->link().send("undo");
        QTRY_COMPARE(seen().memory[0x150], 0x18);
    }

    void commands_reset_the_game_and_load_its_state() {
        const QString state = to_qstring(folder_ / "typed.state");
        window_->link().send("set bc = $1234");
        window_->link().send("save-state " + state);
        window_->link().send("set bc = 0");
        window_->link().send("reset");
        QTRY_COMPARE(seen().cpu.registers.bc, 0x0013);
        window_->link().send("load-state " + state);
        QTRY_COMPARE(seen().cpu.registers.bc, 0x1234);
    }

    void a_cartridge_that_was_rebuilt_while_it_was_closed_is_said_to_be() {
        window_->link().detach();
        folder_.write("game.gb", assemble_listing("nop | Wait: | jr Wait").rom);
        DebugLink link(*player_);
        QString said;
        connect(&link, &DebugLink::inspected, this, [&](const debug::Inspection& inspection) {
            for (const std::string& line : inspection.output) {
                said += QString::fromStdString(line);
            }
        });
        QTRY_VERIFY(said.contains("game.gb has been rebuilt since it was opened"));
    }

    void the_crash_report_is_offered_beside_the_cartridge() {
        save_crash_report(window_, *player_);
        QDialog* dialog = window_->findChild<QFileDialog*>();
        dialog->accept();
        QCoreApplication::processEvents();
        VERIFY_SAYS(QString::fromStdString(std::string(text_of(folder_.read("game-crash.txt")))),
                    "\nstate: ");
    }
};

QTEST_MAIN(DebuggerWindowTest)
#include "debugger_window_test.moc"
