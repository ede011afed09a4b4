// With DOTWIRE_SCREENSHOTS set to a folder, this also leaves a picture of each window there.

#include <QApplication>
#include <QDialog>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QTabWidget>
#include <QTest>

#include "tests/support/panel.h"
#include "tests/support/scratch.h"
#include "tests/support/ui/window_faults.h"
#include "ui/audio/audio_output.h"
#include "ui/common/languages.h"
#include "ui/common/style.h"
#include "ui/debugger/debugging.h"
#include "ui/play/game.h"
#include "ui/settings/settings.h"
#include "ui/window/game_window.h"
#include "ui/window/window_manager.h"

using namespace dotwire;
using namespace dotwire::test;

class EveryWindowTest : public QObject {
    Q_OBJECT

    QTemporaryDir home_;
    QStringList faults_;

    void look_at(QWidget& window, const QString& name) {
        QTest::qWait(100);
        for (const QString& fault : faults_in(window)) {
            faults_ << name + ": " + fault;
        }
        if (const QString folder = qEnvironmentVariable("DOTWIRE_SCREENSHOTS"); !folder.isEmpty()) {
            QVERIFY(window.grab().save(QString("%1/%2-%3.png").arg(folder, QTest::currentDataTag(), name)));
        }
    }

    // Looks at each page or dock of the window that `open` brings up, and closes it.
    void visit(const QString& name, const std::function<void()>& open) {
        const QWidgetList before = QApplication::topLevelWidgets();
        open();
        const QWidgetList after = QApplication::topLevelWidgets();
        const auto found = std::ranges::find_if(
            after, [&](QWidget* each) { return each->isVisible() && !before.contains(each); });
        QVERIFY2(found != after.end(), qPrintable(name));
        QWidget& window = **found;
        look_at(window, name);
        if (auto* tabs = window.findChild<QTabWidget*>()) {
            for (int page = 1; page < tabs->count(); ++page) {
                tabs->setCurrentIndex(page);
                look_at(window, name + QString::number(page + 1));
            }
        }
        for (QDockWidget* dock : window.findChildren<QDockWidget*>()) {
            if (dock->widget()->visibleRegion().isEmpty()) {
                dock->raise();
                look_at(window, name + "-" + dock->objectName());
            }
        }
        window.close();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

private slots:
    void initTestCase() {
        QApplication::setStyle(new Style);
        qputenv("PULSE_SERVER", "unix:" + home_.filePath("no-server").toUtf8());
        qputenv("XDG_DATA_HOME", home_.path().toUtf8());
        qputenv("XDG_CACHE_HOME", home_.filePath("cache").toUtf8());
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home_.path());
        replace_file(home_.filePath("tilt.gb").toStdString(), make_rom({.type = 0x22}));
        write_panel_rom(home_.filePath("panel.gb").toStdString());
    }
    void cleanupTestCase() { let_audio_settle(); }

    void the_inspection_finds_each_kind_of_fault() {
        QDialog dialog;
        (new QPushButton("&Save", &dialog))->setGeometry(0, 60, 200, 30);
        (new QPushButton("&Stop everything", &dialog))->setGeometry(0, 30, 20, 30);
        (new QLineEdit(&dialog))->move(0, 100);
        dialog.show();
        QCOMPARE(faults_in(dialog).replaceInStrings(QRegularExpression(":.*"), "").join(", "),
                 "Cut off, No name, One mnemonic, Tab goes back");
    }

    void every_control_has_a_name_room_and_its_turn_data() {
        QTest::addColumn<QString>("language");
        for (const Language& language : languages()) {
            QTest::newRow(qPrintable(language.code)) << language.code;
        }
    }

    void every_control_has_a_name_room_and_its_turn() {
        QFETCH(QString, language);
        faults_.clear();
        QFile::remove(home_.filePath("dotwire/library/library.json"));
        const Translation translation(language);
        Settings settings(home_.filePath(language + ".ini"));
        settings.add_recent_file(home_.filePath("panel.gb"));
        settings.set(setting::network_address, "127.0.0.1");
        WindowManager manager(settings);
        manager.start({}, {});
        GameWindow& window = *manager.windows().front();
        const auto choose = [&](const char* id) { window.findChild<QAction*>(id)->trigger(); };
        look_at(window, "start");
        emit window.file_chosen(home_.path());
        look_at(window, "library");
        choose("demo");
        QTRY_VERIFY(window.player() != nullptr);

        choose("menu");
        look_at(window, "menu");
        choose("menu");
        for (const char* id :
             {"cartridge-info", "settings", "game-settings", "states", "cheats", "statistics", "keys",
              "about", "host", "join", "printer", "other-program", "debug", "link-same"}) {
            visit(id, [&] { choose(id); });
        }
        window.play(Game::open(home_.filePath("tilt.gb")));
        visit("saves", [&] { choose("saves"); });
        visit("crash", [&] { show_crash(&window, *window.player()); });
        QVERIFY2(faults_.isEmpty(), qPrintable(faults_.join('\n')));
    }
};

QTEST_MAIN(EveryWindowTest)
#include "every_window_test.moc"
