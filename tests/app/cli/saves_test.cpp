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
        const Descriptor host(::socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0));
        sockaddr_in address{AF_INET, 0, {htonl(INADDR_LOOPBACK)}, {}};
        socklen_t size = sizeof address;
        QCOMPARE(::bind(host.number(), reinterpret_cast<sockaddr*>(&address), size), 0);
        QCOMPARE(::getsockname(host.number(), reinterpret_cast<sockaddr*>(&address), &size), 0);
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

        VERIFY_SAYS(cli("import-save game.gb a.sav a.sav --save-order high-first").messages, "a.sav.bak");
        QCOMPARE(folder_->read("a.sav"), swapped);
        QCOMPARE(folder_->read("a.sav.bak"), noise(256));
    }

    void an_import_that_cannot_be_done_writes_nothing() {
        VERIFY_SAYS(cli("import-save game.gb none.sav a.sav").messages, "none.sav does not exist");
        QCOMPARE(cli("import-save game.gb a.sav game.gb").status, 2);
        QCOMPARE(cli("import-save game.gb a.sav b.sav --save-order middle").status, 2);
        QCOMPARE(folder_->listing(), "a.sav game.gb");
    }
};

QTEST_GUILESS_MAIN(SavesTest)
#include "saves_test.moc"
