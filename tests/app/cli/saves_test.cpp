#include <netinet/in.h>

#include <QTest>

#include "core/formats/battery/save_claim.h"
#include "tests/support/cli.h"

using namespace dotwire;
using namespace dotwire::test;

class SavesTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> folder_;

    CliResult cli(const QString& arguments) { return run_cli(*folder_, arguments); }

private slots:
    void init() {
        folder_.emplace().write("game.gb", make_rom({.type = 0x22}));
        folder_->write("a.sav", noise(256));
    }

    void no_command_writes_a_save_that_is_in_use() {
        std::filesystem::create_symlink("a.sav", *folder_ / "b.sav");
        const SaveClaim window(*folder_ / "a.sav");
        // A port of the test's own, for a join that should never get that far.
        const FileHandle host(::socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0));
        sockaddr_in address{AF_INET, 0, {htonl(INADDR_LOOPBACK)}, {}};
        socklen_t size = sizeof address;
        QCOMPARE(::bind(host.native_handle(), reinterpret_cast<sockaddr*>(&address), size), 0);
        QCOMPARE(::getsockname(host.native_handle(), reinterpret_cast<sockaddr*>(&address), &size), 0);
        const QStringList commands{
            "run game.gb --frames 1 --save", "link game.gb game.gb --frames 1 --save2",
            "host game.gb --frames 1 --listen 127.0.0.1 --port 0 --save",
            QString("join 127.0.0.1:%1 game.gb --code x --frames 1 --save").arg(ntohs(address.sin_port)),
            "import-save game.gb a.sav"};
        for (const QString& command : commands) {
            const CliResult result = cli(command + " b.sav");
            VERIFY_SAYS(result.messages, "b.sav is in use");
            QCOMPARE(result.status, 1);
        }
    }

    void a_packed_save_stays_packed() {
        folder_->write("game.gb", make_rom({.type = 0x06}));
        QCOMPARE(cli("run game.gb --frames 1 --save a.sav").status, 0);
        QCOMPARE(folder_->read("a.sav"), noise(256));
    }

    void words_are_read_and_written_back_in_the_order_given() {
        Bytes swapped = noise(256);
        for (std::size_t offset = 0; offset < swapped.size(); offset += 2) {
            std::swap(swapped[offset], swapped[offset + 1]);
        }
        QCOMPARE(cli("run game.gb --frames 1 --save a.sav --save-order high-first --save-state s").status, 0);
        QCOMPARE(folder_->read("a.sav"), noise(256));
        QCOMPARE(cli("run game.gb --frames 0 --load-state s --save b.sav").status, 0);
        QCOMPARE(folder_->read("b.sav"), swapped);

        QCOMPARE(cli("import-save game.gb a.sav a.sav --save-order high-first").status, 0);
        QCOMPARE(folder_->read("a.sav"), swapped);
        QCOMPARE(folder_->listing(), "a.sav b.sav game.gb s");
    }

    void a_save_that_keeps_its_length_gets_no_copy() {
        folder_->write("a.sav", noise(0x8000));
        QCOMPARE(cli("run game.gb --frames 1 --save a.sav").status, 0);
        QCOMPARE(folder_->read("a.sav"), noise(0x8000));
        QCOMPARE(folder_->listing(), "a.sav game.gb");

        VERIFY_SAYS(cli("import-save game.gb a.sav a.sav").messages, "a.sav.bak");
        QCOMPARE(folder_->read("a.sav.bak"), noise(0x8000));
    }

    void a_clock_file_is_only_read_and_its_clock_goes_on_in_the_save() {
        constexpr std::size_t ram_size = 0x2000;
        folder_->write("game.gb", make_rom({.type = 0x10, .ram_code = 2}));
        folder_->write("a.sav", noise(ram_size));
        Bytes clock(48);
        clock[0] = 10;
        clock[8] = 7;
        folder_->write("a.rtc", clock);
        for (const int seconds : {12, 14}) {
            QCOMPARE(cli("run game.gb --frames 121 --save a.sav").status, 0);
            const Bytes save = folder_->read("a.sav");
            QCOMPARE(save.size(), ram_size + clock.size());
            QCOMPARE(save[ram_size], seconds);
            QCOMPARE(save[ram_size + 8], 7);
        }
        QCOMPARE(folder_->read("a.rtc"), clock);
        QCOMPARE(folder_->listing(), "a.rtc a.sav game.gb");
    }

    void an_import_that_cannot_be_done_writes_nothing() {
        VERIFY_SAYS(cli("import-save game.gb none.sav a.sav").messages, "none.sav does not exist");
        QCOMPARE(cli("import-save game.gb a.sav game.gb").status, 2);
        QCOMPARE(cli("import-save game.gb a.sav b.sav --save-order middle").status, 2);
        folder_->write("c.sav", noise(256, 2));
        VERIFY_SAYS(cli("import-save game.gb c.sav a.sav").messages, "a.sav exists");
        QCOMPARE(folder_->read("a.sav"), noise(256));
        QCOMPARE(folder_->listing(), "a.sav c.sav game.gb");
    }
};

QTEST_GUILESS_MAIN(SavesTest)
#include "saves_test.moc"
