#include <QTemporaryDir>
#include <QTest>

#include "core/formats/cartridge/boot_rom_file.h"
#include "core/formats/state/state_file.h"
#include "core/platform/file_io.h"
#include "core/session/session.h"
#include "devices/io_registers.h"
#include "tests/support/random_program.h"

using namespace dotwire;

namespace {

// Asks for compatibility mode, puts the header's first byte in B and its own at 0200 in C, and
// hands over.
std::vector<u8> boot_rom(std::size_t size) {
    std::vector<u8> rom{0x3E, 0x04, 0xE0, 0x4C, 0xFA, 0x01, 0x01, 0x47, 0xFA, 0x00, 0x02, 0x4F};
    rom.resize(0xFC);
    rom.insert(rom.end(), {0x3E, 0x11, 0xE0, 0x50});
    rom.resize(size, 0x5A);
    return rom;
}

// The cartridge reads 0000 into D.
std::unique_ptr<Console> console(Model model, std::vector<u8> boot, Engine engine = fastest_engine) {
    std::vector<u8> rom = test::cartridge_running({0xFA, 0x00, 0x00, 0x57, 0x18, 0xFE}, true);
    rom[0] = 0x77;
    return std::make_unique<Console>(
        Cartridge(rom), ConsoleOptions{.model = model, .engine = engine, .boot_rom = std::move(boot)});
}

}  // namespace

class BootRomTest : public QObject {
    Q_OBJECT

private slots:
    void it_hides_all_but_the_header_until_it_hands_over() {
        for (const Engine engine : {Engine::Reference, fastest_engine}) {
            const auto cgb = console(Model::CgbE, boot_rom(0x900), engine);
            QCOMPARE(cgb->registers().pc, 0);
            QCOMPARE(cgb->peek(io::lcdc), 0);
            QCOMPARE(cgb->peek(io::key1), 0x7E);
            cgb->run_frame();
            QCOMPARE(cgb->registers().b, 0xC3);
            QCOMPARE(cgb->registers().c, 0x5A);
            QCOMPARE(cgb->registers().d, 0x77);
            QCOMPARE(cgb->peek(io::key1), 0xFF);
        }
    }

    void a_state_saved_while_it_runs_needs_it_and_a_later_one_does_not() {
        Session saving(console(Model::Dmg, boot_rom(0x100)));
        saving.run_until(100);
        const std::vector<u8> during = encode_state(saving, 0);
        saving.run_frame();

        Session with(console(Model::Dmg, boot_rom(0x100)));
        load_state(with, during, "during");
        with.run_frame();
        QCOMPARE(with.console(0).state_hash(), saving.console(0).state_hash());

        Session without(console(Model::Dmg, {}));
        QVERIFY_THROWS_EXCEPTION(Error, load_state(without, during, "during"));
        load_state(without, encode_state(saving, 0), "after");
        QCOMPARE(without.console(0).state_hash(), saving.console(0).state_hash());
    }

    void a_file_is_checked_by_its_size() {
        const QTemporaryDir folder;
        const std::filesystem::path file = folder.filePath("boot.bin").toStdString();
        replace_file(file, boot_rom(0x800));
        QCOMPARE(read_boot_rom(file, Model::CgbC).size(), 0x900U);
        QVERIFY_THROWS_EXCEPTION(Error, read_boot_rom(file, Model::Dmg));
    }
};

QTEST_APPLESS_MAIN(BootRomTest)
#include "boot_rom_test.moc"
