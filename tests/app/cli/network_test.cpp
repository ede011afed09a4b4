#include <QTest>
#include <deque>

#include "tests/support/cli.h"
#include "tests/support/listing.h"
#include "tests/support/net/background_cli.h"
#include "tests/support/net/relay.h"
#include "tests/support/panel.h"
#include "tests/support/paths.h"

using namespace dotwire;
using namespace dotwire::test;

class NetworkTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> folder_;

    Background host(const QString& arguments) const {
        return {*folder_, "host --listen 127.0.0.1 --port 0 " + arguments};
    }
    static QString join(u16 port, const QString& arguments) {
        return QString("join 127.0.0.1:%1 %2").arg(port).arg(arguments);
    }

private slots:
    void init() {
        folder_.emplace().write("panel.gb", panel_rom());
        std::filesystem::copy_file(build_path("cartridges/demo.gb"), *folder_ / "demo.gb");
        folder_->write("a.txt", "5 a\n");
        folder_->write("b.txt", "5 b\n");
    }

    void ten_thousand_frames_of_the_demo_in_bad_weather_end_as_a_cable_does() {
        for (const unsigned player : {1, 2}) {
            folder_->write(std::to_string(player) + ".txt", demo_buttons(player, 10'000));
        }
        const QString both = "demo.gb --frames 10000 --peek C0A0:64 --json ";
        Background first = host(both + "--code \"any text ü\" --input 1.txt");
        const Relay relay(first.port(), bad_weather);
        Background second(
            *folder_, join(relay.address().port, both + "--code \"any text ü\" --input 2.txt --model dmg"));

        const CliResult cable =
            run_cli(*folder_, "link demo.gb " + both + "--input 1.txt --input2 2.txt --model2 dmg");
        QVERIFY(cable.output.size() > 10'000);
        for (const CliResult& result : {second.result(), first.result()}) {
            QVERIFY2(result.status == 0, qPrintable(result.messages));
            QCOMPARE(result.output, cable.output);
        }
    }

    void a_wrong_code_fails_the_guest_and_leaves_the_host_waiting() {
        Background waiting = host("panel.gb --frames 60 --input a.txt --save host.sav");
        const QString code = waiting.said_after("with the code ");
        QCOMPARE(code.size(), 8);
        const QString guest =
            join(waiting.port(), "panel.gb --frames 60 --input b.txt --save guest.sav --code ");

        const CliResult refused = run_cli(*folder_, guest + "nope");
        QCOMPARE(refused.status, 1);
        VERIFY_SAYS(refused.messages, "the code is wrong");
        QVERIFY(!file_exists(*folder_ / "guest.sav"));
        send_datagram(waiting.port(), noise(50'000));

        QCOMPARE(run_cli(*folder_, guest + code).status, 0);
        const CliResult hosted = waiting.result();
        QCOMPARE(hosted.status, 0);
        VERIFY_SAYS(hosted.messages, "oversized");
        QCOMPARE(saved_buttons(*folder_ / "host.sav"), mask_of(Button::A));
        QCOMPARE(saved_buttons(*folder_ / "guest.sav"), mask_of(Button::B));
    }

    void another_cartridge_has_to_be_named_and_has_to_be_that_one() {
        folder_->write("other.gb", make_rom());
        for (const QString partner : {"", "--partner other.gb", "--partner demo.gb"}) {
            Background waiting = host("demo.gb --frames 100 --code x --partner panel.gb --json");
            const CliResult guest =
                run_cli(*folder_, join(waiting.port(), "panel.gb --frames 100 --code x --json " + partner));
            const CliResult hosted = waiting.result();
            if (partner.endsWith("demo.gb")) {
                QCOMPARE(guest.output, run_cli(*folder_, "link demo.gb panel.gb --frames 100 --json").output);
                QCOMPARE(hosted.output, guest.output);
            } else {
                QCOMPARE(guest.status + hosted.status, 2);
                VERIFY_SAYS(guest.messages, "\"DOTWIRE\"");
                VERIFY_SAYS(guest.messages, partner.isEmpty() ? "--partner" : "other.gb");
                VERIFY_SAYS(hosted.messages, "no copy of your cartridge");
            }
        }
    }

    void killing_either_process_ends_the_other_with_its_save_whole() {
        run_cli(*folder_, "run panel.gb --frames 20 --input b.txt --save old.sav");
        std::deque<Background> processes;
        std::deque<Relay> relays;
        const auto arguments = [&](int number) {
            folder_->write(std::to_string(number) + ".sav", folder_->read("old.sav"));
            return QString("panel.gb --frames 1000000000 --code x --input a.txt --save %1.sav").arg(number);
        };
        for (const int pair : {0, 2}) {
            const u16 port =
                processes.emplace_back(*folder_, "host --listen 127.0.0.1 --port 0 " + arguments(pair))
                    .port();
            processes.emplace_back(
                *folder_, join(relays.emplace_back(port, Weather()).address().port, arguments(pair + 1)));
            QTRY_VERIFY_WITH_TIMEOUT(relays.back().overheard().size() > 200'000, 30'000);
        }
        processes[0].kill();
        processes[3].kill();
        for (const int survivor : {1, 2}) {
            const CliResult result = processes[survivor].result();
            QCOMPARE(result.status, 1);
            VERIFY_SAYS(result.messages, "connection to your partner is lost");
            QCOMPARE(saved_buttons(*folder_ / (std::to_string(survivor) + ".sav")),
                     mask_of(Button::A) | mask_of(Button::B));
        }
        QCOMPARE(folder_->read("0.sav"), folder_->read("old.sav"));
        QCOMPARE(folder_->read("3.sav"), folder_->read("old.sav"));
    }

    void an_interrupt_to_either_or_both_has_both_save_the_same_frame() {
        // Keeps a count of its frames in its battery RAM.
        Bytes rom = assemble_listing(
                        "ld a, 10 | ld [$0000], a | ld a, 1 | ldh [$FFFF], a | ld de, 0 | Frame: | xor a | "
                        "ldh [$FF0F], a | halt | nop | inc de | ld hl, $A000 | ld [hl], e | inc l | ld [hl], "
                        "d | jr Frame")
                        .rom;
        put_header(rom, 0, {.type = 0x03, .ram_code = 2});
        folder_->write("count.gb", rom);
        const auto count = [&](const char* name) {
            const Bytes save = folder_->read(name);
            return save[0] | save[1] << 8;
        };
        for (const int interrupted : {1, 2, 3}) {
            const QString both = "count.gb --frames 1000000000 --code x --save ";
            Background first = host(both + "host.sav");
            const Relay relay(first.port(), bad_weather);
            Background second(*folder_, join(relay.address().port, both + "guest.sav"));
            QTRY_VERIFY_WITH_TIMEOUT(relay.overheard().size() > 200'000, 60'000);
            if (bit(interrupted, 0)) {
                first.interrupt();
            }
            if (bit(interrupted, 1)) {
                second.interrupt();
            }
            QStringList played;
            for (const CliResult& result : {first.result(), second.result()}) {
                QCOMPARE(result.status, 1);
                played << QRegularExpression("(\\d+) of 1000000000").match(result.messages).captured(1);
            }
            QCOMPARE(played[0], played[1]);
            QVERIFY(played[0].toInt() > 10);
            // The second console is half a frame behind.
            QVERIFY(std::abs(count("host.sav") - played[0].toInt()) <= 1);
            QVERIFY(std::abs(count("guest.sav") - played[0].toInt()) <= 1);
        }
    }

    void a_partner_with_fewer_frames_leaves_the_other_short() {
        Background waiting = host("panel.gb --frames 500 --code x");
        QCOMPARE(run_cli(*folder_, join(waiting.port(), "panel.gb --frames 100 --code x")).status, 0);
        const CliResult hosted = waiting.result();
        QCOMPARE(hosted.status, 1);
        VERIFY_SAYS(hosted.messages, "has left. 100 of 500 frames");
    }

    void a_waiting_host_is_listed_only_if_it_asks_to_be_and_its_invitation_is_enough_to_join() {
        Background quiet = host("panel.gb --frames 10");
        Background announced = host("demo.gb --frames 10 --announce");
        const QString line = QString("127.0.0.1:%1\t1/2\tDOTWIRE\n").arg(announced.port());
        const QString unlisted = QString(":%1\t").arg(quiet.port());
        const QString list = run_cli(*folder_, "hosts --listen 127.0.0.1").output;
        VERIFY_SAYS(list, line);
        QVERIFY(!list.contains(unlisted));

        const QString invitation = announced.said_after("Invitation: ", "\\S+");
        QCOMPARE(run_cli(*folder_, "join " + invitation + " demo.gb --frames 10").status, 0);
        QCOMPARE(announced.result().status, 0);
    }

    void a_match_of_no_frame_or_one_ends_too() {
        for (const QString frames : {"--frames 0", "--frames 1"}) {
            Background waiting = host("panel.gb --code x " + frames);
            const CliResult guest = run_cli(*folder_, join(waiting.port(), "panel.gb --code x " + frames));
            QCOMPARE(guest.output, run_cli(*folder_, "link panel.gb panel.gb " + frames).output);
            QCOMPARE(waiting.result().output, guest.output);
        }
    }

    void wrong_usage_is_status_2() {
        for (const char* arguments :
             {"join 127.0.0.1:1 panel.gb --frames 1", "join 127.0.0.1:99999 panel.gb --frames 1 --code x",
              "host panel.gb --frames 1 --listen 127.0.0.1 --port 65536",
              "host panel.gb --frames 1 --listen 127.0.0.1 --players 5",
              "host panel.gb panel.gb --frames 1 --listen 127.0.0.1 --players 2",
              "host panel.gb --frames 1 --listen 127.0.0.1 --input2 a.txt",
              "host panel.gb --frames 1 --listen 127.0.0.1 --one-console",
              "host panel.gb --frames 1 --listen 127.0.0.1 --partner demo.gb --save demo.gb"}) {
            QCOMPARE(run_cli(*folder_, arguments).status, 2);
        }
    }
};

QTEST_GUILESS_MAIN(NetworkTest)
#include "network_test.moc"
