#include <QTest>

#include "tests/support/cli.h"
#include "tests/support/sgb_game.h"

using namespace dotwire;
using namespace dotwire::test;
using enum sgb::Command;

class SuperGameBoyTest : public QObject {
    Q_OBJECT

    Scratch folder_;

    QByteArray screenshot(const QString& arguments) {
        const CliResult result = run_cli(folder_, "run --frames 130 --screenshot shot.ppm " + arguments);
        return result.status == 0 ? QByteArray::fromStdString(std::string(text_of(folder_.read("shot.ppm"))))
                                  : result.messages.toUtf8();
    }

private slots:
    void initTestCase() {
        folder_.write("game.gb",
                      SgbGame().send(Pal01, words({0x001F})).send(MltReq, {3}).with_border().rom());
        folder_.write("plain.gb", make_rom());
    }

    void the_picture_has_its_border_only_when_that_is_asked_for() {
        QVERIFY(screenshot("game.gb --model sgb2 --border").startsWith("P6\n256 224\n255\n\xA5\x8C\x21"));
        QCOMPARE(screenshot("game.gb --model sgb").left(18), QByteArray("P6\n160 144\n255\n\xFF\0\0", 18));
        QVERIFY(screenshot("plain.gb --model sgb --border").startsWith("P6\n256 224\n"));
        QVERIFY(screenshot("game.gb --border").startsWith("P6\n160 144\n"));
    }

    void an_input_file_plays_four_pads() {
        folder_.write("pads.txt", "10 a, b\n125 right, -, up+a, start\n");
        const CliResult result =
            run_cli(folder_, "run game.gb --model sgb --frames 130 --input pads.txt --peek C000:4 --json");
        QCOMPARE(result.json().value("memory")["C000:4"].toString(), "01001480");
    }

    void the_debugger_shows_packets_palettes_and_attributes() {
        const QString output = run_cli(folder_, "debug game.gb --model sgb", "frame 2\nsgb\n").output;
        VERIFY_SAYS(output, "Commands are obeyed, mask none");
        VERIFY_SAYS(output, "0:  001F 0000 0000 0000\n");
        VERIFY_SAYS(output, "  00000000000000000000\n");
        VERIFY_SAYS(output, "0  MLT_REQ   89 03 00");
        VERIFY_SAYS(run_cli(folder_, "debug game.gb", "sgb\n").messages, "no Super Game Boy");
    }
};

QTEST_GUILESS_MAIN(SuperGameBoyTest)
#include "super_game_boy_test.moc"
