#include <QTest>
#include <future>

#include "core/formats/input_script.h"
#include "core/formats/screenshot.h"
#include "tests/support/cli.h"
#include "tests/support/net/bgb_peer.h"
#include "tests/support/paths.h"
#include "tests/support/png_reader.h"
#include "tests/support/printing.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

const Bytes hello{1, 1, 4, 0, 0, 0, 0, 0, 108, 1, 0, 0, 0, 0, 0, 0};

QString airaki(int player) {
    return QString("run airaki.gb --frames 1632 --input %1.txt --screenshot %1.png ").arg(player);
}

}  // namespace

class BgbTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> folder_;

    std::future<CliResult> start(const QString& arguments) {
        return std::async(std::launch::async, run_cli, std::cref(*folder_), arguments, QByteArray());
    }
    std::future<CliResult> call(BgbPeer& peer, const QString& arguments) {
        auto run = start(arguments + QString(" --bgb-connect 127.0.0.1:%1").arg(peer.port()));
        peer.answer();
        return run;
    }

    // Leaves what a cable gives as cable1.png and cable2.png: a board each, six seconds into the match.
    void prepare_airaki() {
        for (const auto& [from, to] : {std::pair{"airaki.gb", "airaki.gb"},
                                       {"airaki-first.txt", "1.txt"},
                                       {"airaki-second.txt", "2.txt"}}) {
            copy_file(shared_path("conformance/link") / from, *folder_ / to);
        }
        run_cli(*folder_,
                "link airaki.gb airaki.gb --frames 1632 --input 1.txt --input2 2.txt --screenshot cable1.png "
                "--screenshot2 cable2.png");
    }
    Bytes picture(const QString& name) { return rgb_of_png(*folder_ / (name.toStdString() + ".png")); }

private slots:
    void init() { folder_.emplace().write("talk.gb", sending_rom({Bytes(100, 0x12)})); }

    void airaki_plays_a_match_between_two_dotwires() {
        SKIP_WITHOUT_SHARED("conformance/link");
        prepare_airaki();
        const QString port = QString::number(BgbPeer().port());
        auto first = start(airaki(1) + "--bgb-listen " + port);
        QCOMPARE(start(airaki(2) + "--bgb-connect " + port).get().status, 0);
        VERIFY_SAYS(first.get().messages, "127.0.0.1:" + port);
        QVERIFY(picture("1") == picture("cable1"));
        QVERIFY(picture("2") == picture("cable2"));
    }

    void airaki_plays_a_match_against_another_implementation_data() {
        QTest::addColumn<int>("player");
        QTest::newRow("Dotwire drives the clock") << 1;
        QTest::newRow("the peer drives the clock") << 2;
    }
    void airaki_plays_a_match_against_another_implementation() {
        SKIP_WITHOUT_SHARED("conformance/link");
        QFETCH(int, player);
        prepare_airaki();
        Console console(Cartridge(folder_->read("airaki.gb")), {.audio = false});
        const InputScript script = InputScript::read(*folder_ / (player == 1 ? "2.txt" : "1.txt"));
        BgbPeer peer;
        auto run = call(peer, airaki(player));
        peer.play(console, [&](i64 frame) { return script.held_at(frame); });
        const CliResult result = run.get();
        QCOMPARE(result.messages, "");
        QVERIFY(picture(QString::number(player)) == picture("cable" + QString::number(player)));
        QVERIFY(to_rgb(console.picture()) == picture("cable" + QString::number(3 - player)));
    }

    void a_peer_that_stalls_or_sends_rubbish_is_unplugged_and_the_run_goes_on_data() {
        QTest::addColumn<Bytes>("then");
        QTest::newRow("stopped answering") << Bytes{105, 0x5A};
        QTest::newRow("not BGB") << noise(64);
    }
    void a_peer_that_stalls_or_sends_rubbish_is_unplugged_and_the_run_goes_on() {
        QFETCH(Bytes, then);
        BgbPeer peer;
        auto run = call(peer, "run talk.gb --frames 20 --peek FF80 --json");
        QVERIFY(peer.send(hello));
        peer.send(then);
        peer.wait_for_hang_up();
        const CliResult result = run.get();
        QCOMPARE(result.status, 0);
        VERIFY_SAYS(result.messages, QTest::currentDataTag());
        QCOMPARE(result.json()["memory"].toObject()["FF80"], "FF");
    }

    void a_link_that_never_begins_fails_the_run() {
        BgbPeer peer;
        const QString port = QString::number(peer.port());
        VERIFY_SAYS(start("run talk.gb --frames 1 --bgb-listen " + port).get().messages, "cannot listen");
        auto run = call(peer, "run talk.gb --frames 1");
        peer.send({1, 2, 0, 0, 0, 0, 0, 0});
        const CliResult result = run.get();
        QCOMPARE(result.status, 1);
        VERIFY_SAYS(result.messages, "version 1.4");
        QCOMPARE(start("run talk.gb --frames 1 --bgb-connect 127.0.0.1:x").get().status, 2);
    }
};

QTEST_GUILESS_MAIN(BgbTest)
#include "bgb_test.moc"
