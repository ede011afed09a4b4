#include "ui/settings/settings.h"

#include <QTemporaryDir>
#include <QTest>

#include "core/files/file_io.h"
#include "tests/support/paths.h"

using namespace dotwire;

class SettingsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString path() const { return folder_.filePath(QTest::currentTestFunction()); }

private slots:
    void the_settings_of_version_0_1_are_read() {
        QVERIFY(QFile::copy(test::source_path("tests/fixtures/settings-0.1.ini").c_str(), path()));
        const Settings settings(path());
        QCOMPARE(settings.recent_files(),
                 QStringList({"/games/second.gbc", "/games/first, with a comma.gb"}));
        QVERIFY(settings.model() == Model::CgbC);
        QCOMPARE(settings.scale(), 3);
        QVERIFY(settings.muted());
    }

    void senseless_values_read_as_the_defaults() {
        replace_file(path().toStdString(),
                     bytes_of("[video]\nscale=900\n[system]\nmodel=gba\n[audio]\nmuted=?\n"));
        const Settings settings(path());
        QCOMPARE(settings.scale(), 4);
        QVERIFY(!settings.model());
        QVERIFY(!settings.muted());
    }

    void recent_files_are_newest_first_without_repeats_and_outlast_the_program() {
        {
            Settings settings(path());
            for (int number = 0; number < 20; ++number) {
                settings.add_recent_file(QString("/%1.gb").arg(number));
            }
            settings.add_recent_file("/18.gb");
        }
        const QStringList files = Settings(path()).recent_files();
        QCOMPARE(files.size(), Settings::most_recent_files);
        QCOMPARE(files.first(3), QStringList({"/18.gb", "/19.gb", "/17.gb"}));
    }
};

QTEST_GUILESS_MAIN(SettingsTest)
#include "settings_test.moc"
