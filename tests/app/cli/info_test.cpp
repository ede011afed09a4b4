#include <QTest>

#include "tests/support/archives.h"
#include "tests/support/cli.h"

using namespace dotwire;
using namespace dotwire::test;

class InfoTest : public QObject {
    Q_OBJECT

    Scratch folder_;

private slots:
    void the_header_is_printed_as_text_or_json() {
        folder_.write(
            "a.gb", make_rom({.type = 0x10, .banks = 8, .ram_code = 3, .color = true, .title = "HI\x1B[2J"}));
        const QJsonObject json = run_cli(folder_, "info a.gb --json").json();
        QCOMPARE(json["title"], "HI?[2J");
        QCOMPARE(json["mapper"], "MBC3");
        QCOMPARE(json["rom_size"], 0x20000);
        QCOMPARE(json["ram_size"], 0x8000);
        QCOMPARE(json["cgb"], "enhanced");
        QCOMPARE(json["header_checksum"]["valid"], true);
        QCOMPARE(json["global_checksum"]["valid"], false);
        VERIFY_SAYS(run_cli(folder_, "info a.gb").output, "MBC3, battery, clock (type $10)");
    }

    void a_member_of_an_archive_can_be_chosen() {
        folder_.write("two.7z",
                      make_archive("7zip", {{"a.gb", make_rom()}, {"b.gb", make_rom({.title = "SECOND"})}}));
        QCOMPARE(run_cli(folder_, "info two.7z --member b.gb --json").json()["title"], "SECOND");
    }

    void the_program_tells_its_version_and_its_options() {
        for (const auto& [arguments, part] :
             {std::pair{"--version", "Dotwire 0."}, {"--help", "info"}, {"run --help", "--screenshot"}}) {
            const CliResult result = run_cli(folder_, arguments);
            QCOMPARE(result.status, 0);
            VERIFY_SAYS(result.output, part);
        }
    }
};

QTEST_GUILESS_MAIN(InfoTest)
#include "info_test.moc"
