#include <QJsonArray>
#include <QTest>
#include <deque>

#include "tests/support/net/background_cli.h"
#include "tests/support/net/relay.h"
#include "tests/support/paths.h"
#include "tests/support/sgb_game.h"

using namespace dotwire;
using namespace dotwire::test;
using namespace std::chrono_literals;

namespace {

// The processes of one match. Each guest has a relay of its own, and joins after the one before.
struct Match {
    Match(const Scratch& folder, const QString& host, const QStringList& guests, Weather weather = {}) {
        const u16 port =
            processes.emplace_back(folder, "host --listen 127.0.0.1 --port 0 --code x " + host).port();
        for (const QString& guest : guests) {
            const u16 relay = relays.emplace_back(port, weather).address().port;
            processes.emplace_back(folder, QString("join 127.0.0.1:%1 --code x %2").arg(relay).arg(guest))
                .said_after("(?:players are there|Playing as)");
        }
    }

    void check_that_all_print(const QString& report) {
        QVERIFY(report.contains("state_hash"));
        for (Background& process : processes) {
            const CliResult result = process.result();
            QVERIFY2(result.status == 0, qPrintable(result.messages));
            QCOMPARE(result.output, report);
        }
    }

    std::deque<Relay> relays;
    std::deque<Background> processes;
};

}  // namespace

// `host --players`.
class NetworkPartyTest : public QObject {
    Q_OBJECT

    Scratch folder_;

    QString linked(const QString& options) const {
        return run_cli(folder_,
                       "link demo.gb demo.gb demo.gb demo.gb --input 1.txt --input2 2.txt --input3 3.txt "
                       "--input4 4.txt " +
                           options)
            .output;
    }

private slots:
    void initTestCase() {
        std::filesystem::copy_file(build_path("cartridges/demo.gb"), folder_ / "demo.gb");
        for (const unsigned player : {1, 2, 3, 4}) {
            folder_.write(std::to_string(player) + ".txt", demo_buttons(player, 10'000));
        }
    }

    // The two matches run side by side, since most of their time is spent waiting.
    void four_processes_play_ten_thousand_frames_in_bad_weather_as_link_does_also_if_one_is_cut_off() {
        const QString options = "--frames 10000 --peek C0A0:64 --json ";
        const QString each = "demo.gb " + options + "--input ";
        const QStringList guests{each + "2.txt", each + "3.txt", each + "4.txt"};
        Match unbroken(folder_, each + "1.txt --players 4", guests, bad_weather);
        Match broken(folder_, each + "1.txt --players 4", guests, bad_weather);

        Relay& relay = broken.relays[1];
        QTRY_VERIFY_WITH_TIMEOUT(relay.overheard().size() > 500'000, 120'000);
        relay.cut();
        QTest::qSleep(20'000);
        relay.move_guest();
        relay.cut(false);
        QCOMPARE(broken.processes[2].said_after("dropped. It has "), "30");

        const QString report = linked(options);
        unbroken.check_that_all_print(report);
        broken.check_that_all_print(report);
    }

    void two_at_each_of_two_computers_are_four() {
        const QString both = "demo.gb demo.gb --frames 400 --json ";
        Match match(folder_, both + "--players 4 --input 1.txt --input2 2.txt",
                    {both + "--input 3.txt --input2 4.txt"});
        match.check_that_all_print(linked("--frames 400 --json"));
    }

    void when_one_leaves_the_others_play_to_their_end() {
        const QString staying = "demo.gb --frames 600 --json ";
        Match match(folder_, staying + "--players 3 --input 1.txt",
                    {"demo.gb --frames 300", staying + "--input 3.txt"});
        QCOMPARE(match.processes[1].result().status, 0);
        const CliResult host = match.processes[0].result();
        QCOMPARE(host.status, 0);
        VERIFY_SAYS(host.messages, "Player 2 has left");
        QCOMPARE(host.json().value("consoles").toArray().size(), 2);
        QCOMPARE(match.processes[2].result().output, host.output);
    }

    void four_pads_of_one_super_game_boy_end_as_run_does() {
        folder_.write("game.gb", SgbGame().send(sgb::Command::MltReq, {3}).rom());
        folder_.write("pads.txt", "10 a, b\n125 right, -, up+a, start\n");
        folder_.write("pad1.txt", "10 a\n125 right\n");
        folder_.write("pad2.txt", "10 b\n125 -\n");
        folder_.write("pad3.txt", "125 up+a\n");
        folder_.write("pad4.txt", "125 start\n");
        const QString options = " --frames 130 --peek C000:4 --json --input ";
        Match match(folder_, "game.gb --model sgb --one-console --players 4" + options + "pad1.txt",
                    {"game.gb" + options + "pad2.txt", "demo.gb --partner game.gb" + options + "pad3.txt",
                     "game.gb" + options + "pad4.txt"},
                    {.one_way = 20ms});
        const QString report = run_cli(folder_, "run game.gb --model sgb" + options + "pads.txt").output;
        VERIFY_SAYS(report, "01001480");
        match.check_that_all_print(report);
    }
};

QTEST_GUILESS_MAIN(NetworkPartyTest)
#include "network_party_test.moc"
