#include <QDirIterator>
#include <QRegularExpression>
#include <QTest>

#include "tests/support/paths.h"

using namespace dotwire::test;

class BoardAccessTest : public QObject {
    Q_OBJECT

private slots:
    void only_the_machine_the_state_code_and_the_debugger_see_the_board() {
        const QRegularExpression allowed(
            "^core/(machine/|formats/state/|formats/bess/|session/fields\\.cpp|debug/)");
        const QRegularExpression way_in(
            "BoardAccess|#include .core/machine/"
            "(board|bus/|boot/boot_state|engine/(?!engine_stats)|jit/(?!options|code_library))");
        const QDir root(source_path(""));
        QStringList inside;
        QStringList strays;
        for (const char* folder : {"app", "core", "ui"}) {
            QDirIterator files(root.filePath(folder), {"*.cpp", "*.h"}, QDir::Files,
                               QDirIterator::Subdirectories);
            while (files.hasNext()) {
                QFile file(files.next());
                QVERIFY(file.open(QFile::ReadOnly));
                if (QString::fromUtf8(file.readAll()).contains(way_in)) {
                    const QString name = root.relativeFilePath(file.fileName());
                    // A header outside the machine would hand the board on to whoever includes it.
                    const bool hands_on = name.endsWith(".h") && !name.startsWith("core/machine/");
                    (name.contains(allowed) && !hands_on ? inside : strays) << name;
                }
            }
        }
        QVERIFY(inside.contains("core/session/fields.cpp"));
        QCOMPARE(strays.join(", "), "");
    }
};

QTEST_APPLESS_MAIN(BoardAccessTest)
#include "board_access_test.moc"
