#include <sys/stat.h>

#include <QTest>

#include "tests/support/cli.h"

using namespace dotwire;
using namespace dotwire::test;

namespace fs = std::filesystem;

class LimitsTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> folder_;

    QString messages(const QString& arguments, const QByteArray& input = {}) const {
        return run_cli(*folder_, arguments, input).messages;
    }

private slots:
    void init() { folder_.emplace().write("game.gb", make_rom({.type = 0x03, .ram_code = 2})); }

    void a_file_past_its_limit_is_refused_by_name_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("file");
        QTest::addColumn<int>("mib");
        const QString run = "run game.gb --frames 1";
        QTest::newRow("cartridge") << "info big"
                                   << "big" << 16;
        QTest::newRow("patch") << run << "game.ips" << 16;
        QTest::newRow("save") << run + " --save big"
                              << "big" << 16;
        QTest::newRow("state") << run + " --load-state big"
                               << "big" << 16;
        QTest::newRow("input") << run + " --input big"
                               << "big" << 64;
        QTest::newRow("symbols") << "debug game.gb"
                                 << "game.sym" << 16;
        QTest::newRow("cdb") << "debug game.gb"
                             << "game.cdb" << 16;
        QTest::newRow("breakpoints") << "debug game.gb --breakpoints big"
                                     << "big" << 1;
    }

    void a_file_past_its_limit_is_refused_by_name() {
        QFETCH(QString, command);
        QFETCH(QString, file);
        QFETCH(int, mib);
        const QString refusal = QString("%1 is too large: the limit is %2 MiB").arg(file).arg(mib);
        const fs::path path = folder_->write(file.toStdString(), "");
        fs::resize_file(path, (std::size_t{1} << 20) * mib + 1);
        VERIFY_SAYS(messages(command), refusal);
        fs::remove(path);
        fs::create_symlink("/dev/zero", path);
        VERIFY_SAYS(messages(command), refusal);
    }

    void a_pipe_with_no_writer_is_refused_but_an_empty_one_is_read() {
        QCOMPARE(::mkfifo((*folder_ / "pipe").c_str(), 0600), 0);
        VERIFY_SAYS(messages("run game.gb --frames 1 --save pipe"), "pipe is a pipe that nothing writes to");
        QCOMPARE(run_cli(*folder_, "run game.gb --frames 1 --input /dev/stdin").status, 0);
    }

    void a_boot_rom_is_refused_with_its_models_size_and_an_endless_one_is_not_read_on() {
        fs::resize_file(folder_->write("big", ""), std::size_t{2} << 20);
        VERIFY_SAYS(messages("run game.gb --frames 1 --boot-rom big"),
                    "a boot ROM for the model dmg has 256");
        VERIFY_SAYS(messages("run game.gb --frames 1 --boot-rom /dev/zero"), "/dev/zero is too large");
    }

    void breakpoints_past_a_limit_stay_in_their_file() {
        std::string many;
        for (int address = 1; address <= 1001; ++address) {
            many += "break $" + std::to_string(address) + "\n";
        }
        folder_->write("many", many);
        VERIFY_SAYS(messages("debug game.gb --breakpoints many", "delete 1\n"), "at most 1000 breakpoints");
        QVERIFY(text_of(folder_->read("many")).find("$1001") != std::string_view::npos);

        const fs::path large = folder_->write("large", many.append(std::size_t{1} << 20, '\n'));
        messages("debug game.gb --breakpoints large", "break $150\n");
        QCOMPARE(fs::file_size(large), many.size());
    }
};

QTEST_GUILESS_MAIN(LimitsTest)
#include "limits_test.moc"
