#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>

#include "tests/support/cli.h"
#include "tests/support/paths.h"
#include "tests/support/png_reader.h"
#include "tests/support/printing.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

Bytes rgb_of(std::initializer_list<Sheet> parts) {
    Bytes rgb;
    for (const Sheet& part : parts) {
        for (const u8 shade : part.shades) {
            rgb.insert(rgb.end(), 3, Bytes{0xFF, 0xAA, 0x55, 0x00}[shade]);
        }
    }
    return rgb;
}

}  // namespace

class PrinterTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> folder_;

    CliResult run(const QString& options) { return run_cli(*folder_, "run game.gb " + options); }
    Bytes sheet(int number) {
        return rgb_of_png(*folder_ / ("out/game-print-00" + std::to_string(number) + ".png"));
    }

private slots:
    // Two sheets, the second in two parts. They are ordered by frames 30, 185 and 290.
    void init() {
        folder_.emplace().write("game.gb",
                                sending_rom({print_job(test_picture(1, 1), 0x01, true), printer_wait(2),
                                             print_job(test_picture(1, 2), 0x00, true), printer_wait(1),
                                             print_job(test_picture(1, 3), 0x03), printer_wait(1)}));
    }

    void each_sheet_is_one_file_also_if_the_run_ends_while_it_prints() {
        QCOMPARE(run("--frames 310 --printer out").status, 0);
        QCOMPARE(folder_->listing("out"), "game-print-001.png game-print-002.png");
        QCOMPARE(sheet(1), rgb_of({test_picture(1, 1)}));
        QCOMPARE(sheet(2), rgb_of({test_picture(1, 2), test_picture(1, 3)}));
    }

    void a_sheet_with_no_end_is_torn_off() {
        run("--frames 200 --printer out");
        QCOMPARE(sheet(2), rgb_of({test_picture(1, 2)}));
    }

    void runs_that_go_on_from_states_give_the_same_files() {
        run("--frames 50 --printer out --save-state state");
        for (int count = 0; count < 7; ++count) {
            QCOMPARE(run("--frames 50 --printer out --load-state state --save-state state").status, 0);
        }
        QCOMPARE(folder_->listing("out"), "game-print-001.png game-print-002.png");
        QCOMPARE(sheet(2), rgb_of({test_picture(1, 2), test_picture(1, 3)}));
        QCOMPARE(run("--frames 1 --load-state state").status, 0);
    }

    void a_folder_that_cannot_be_and_a_second_accessory_are_refused_at_once() {
        const CliResult result = run("--frames 999999999 --printer game.gb/out");
        QCOMPARE(result.status, 1);
        VERIFY_SAYS(result.messages, "game.gb/out");
        QCOMPARE(run("--frames 1 --printer out --bgb-listen 0").status, 2);
    }

    void public_cartridges_print_their_expected_pictures() {
        SKIP_WITHOUT_SHARED("conformance/accessories");
        const auto cases = shared_path("conformance/accessories");
        const auto file = [&](const QJsonValue& name) { return cases / name.toString().toStdString(); };
        QFile list((cases / "cases.jsonl").c_str());
        QVERIFY(list.open(QIODevice::ReadOnly));
        int printed = 0;
        while (!list.atEnd()) {
            const QJsonDocument each = QJsonDocument::fromJson(list.readLine());
            if (each["printer"].toBool() && each["camera"].isUndefined()) {
                folder_.emplace().write("game.gb", read_file(file(each["rom"]), 1 << 20));
                run(QString("--printer out --model %1 --frames %2 --input \"%3\"")
                        .arg(each["model"].toString())
                        .arg(each["frames"].toInt())
                        .arg(file(each["input"]).c_str()));
                QCOMPARE(folder_->listing("out"), "game-print-001.png");
                QVERIFY2(sheet(1) == rgb_of_png(file(each["expect"]["prints"][0])),
                         qPrintable(each["name"].toString()));
                ++printed;
            }
        }
        QVERIFY(printed > 0);
    }
};

QTEST_GUILESS_MAIN(PrinterTest)
#include "printer_test.moc"
