#include "tests/app/embed/playing.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

Emulator with_banks() {
    return Emulator(make_rom({.type = mbc5_with_battery, .banks = 4, .ram_code = 3, .color = true}));
}

Bytes range(const Emulator& emulator, embed::Location start, std::size_t size) {
    Bytes bytes(size);
    emulator.read_range(start, bytes);
    return bytes;
}

}  // namespace

class MemoryTest : public QObject {
    Q_OBJECT

private slots:
    void every_ram_is_written_whatever_the_ppu_does() {
        Emulator emulator = with_banks();
        // Somewhere in the middle of a line.
        int passes = 0;
        emulator.add_hook({0x150}, [&] {
            for (const u16 address : {0x8001, 0xC001, 0xDFFF, 0xFE01, 0xFF81}) {
                emulator.write(address, static_cast<u8>(passes));
                QCOMPARE(emulator.read(address), static_cast<u8>(passes));
            }
            ++passes;
        });
        emulator.run_frame();
        QVERIFY(passes > 1000);
    }

    void banks_are_reached_without_being_mapped() {
        Emulator emulator = with_banks();
        const embed::Memory memory = emulator.memory();
        const Bytes bytes{1, 2, 3};
        const std::vector<std::pair<embed::Location, const u8*>> places{
            {{0x8010, 1}, &memory.video_ram[0x2010]},
            {{0xA010, 3}, &memory.cartridge_ram[0x6010]},
            {{0xD010, 5}, &memory.work_ram[0x5010]},
            {{0xC020, 6}, &memory.work_ram[0x6020]},
            {{0xD030, 0}, &memory.work_ram[0x0030]}};
        for (const auto& [location, cells] : places) {
            emulator.write_range(location, bytes);
            QCOMPARE(Bytes(cells, cells + 3), bytes);
            QCOMPARE(range(emulator, location, 3), bytes);
            QVERIFY(range(emulator, {location.address}, 3) != bytes);
        }
    }

    void only_a_write_with_a_bank_changes_the_rom_and_only_for_one_console() {
        Emulator emulator = with_banks();
        const Emulator other = with_banks();
        emulator.write_range({0x5000, 3}, Bytes{0xAB, 0xCD});
        emulator.write(0x2000, 3);
        QCOMPARE(range(emulator, {0x5000}, 2), (Bytes{0xAB, 0xCD}));
        QVERIFY(range(other, {0x5000, 3}, 2) != (Bytes{0xAB, 0xCD}));
    }

    void ranges_that_do_not_exist_are_refused() {
        Emulator emulator = with_banks();
        VERIFY_SAYS(refusal([&] { range(emulator, {0xFFFF}, 2); }), "FFFF");
        VERIFY_SAYS(refusal([&] { range(emulator, {0x4000, 4}, 1); }), "no bank 4");
        VERIFY_SAYS(refusal([&] { range(emulator, {0xFF80, 0}, 1); }), "no bank 0");
        VERIFY_SAYS(refusal([&] { emulator.write_range({0x9FFF, 0}, Bytes(2)); }), "end of the bank");
    }

    void spans_outlast_loads_and_resets() {
        Emulator emulator = with_banks();
        const u8* const work_ram = emulator.memory().work_ram.data();
        emulator.load_state(emulator.save_state());
        emulator.reset();
        emulator.link(with_banks());
        QCOMPARE(emulator.memory().work_ram.data(), work_ram);
    }

    void cheats_hold_until_they_are_replaced() {
        Emulator emulator = with_banks();
        const u8 original = emulator.read(0x0200);
        emulator.set_cheats({"014200C1", "772-00F"});
        VERIFY_SAYS(refusal([&] { emulator.set_cheats({"nonsense"}); }), "nonsense");
        emulator.reset();
        emulator.run_frame();
        QCOMPARE(emulator.read(0xC100), 0x42);
        QCOMPARE(emulator.read(0x0200), 0x77);
        emulator.set_cheats({});
        emulator.write(0xC100, 1);
        emulator.run_frame();
        QCOMPARE(emulator.read(0xC100), 1);
        QCOMPARE(emulator.read(0x0200), original);
    }

    void tilt_reaches_the_sensor() {
        Emulator emulator(make_rom({.type = 0x22}));
        const auto x_at = [&](double right) {
            // Enables the registers and latches: ld a,n and ld [nn],a four times, then jr to itself.
            emulator.write_range({0xC000},
                                 Bytes{0x3E, 0x0A, 0xEA, 0x00, 0x00, 0x3E, 0x40, 0xEA, 0x00, 0x40, 0x3E,
                                       0x55, 0xEA, 0x00, 0xA0, 0x3E, 0xAA, 0xEA, 0x10, 0xA0, 0x18, 0xFE});
            emulator.set_registers({.pc = 0xC000});
            emulator.set_tilt(right, 0);
            emulator.run_frame();
            return emulator.read(0xA020) | emulator.read(0xA030) << 8;
        };
        QVERIFY(emulator.cartridge().has_tilt);
        QCOMPARE(std::abs(x_at(1) - x_at(0)), 0x70);
        QCOMPARE(x_at(5), x_at(1));
    }

    void the_camera_photographs_the_picture_it_is_given() {
        const auto photo_of = [](u8 grey) {
            // Selects the registers, sets an exposure and three thresholds for one pixel, and shoots.
            const Bytes shoot{0x3E, 0x10, 0xEA, 0x00, 0x40, 0x21, 0x02, 0xA0, 0x36, 0x10, 0x2E, 0x06,
                              0x3E, 0x90, 0x22, 0x22, 0x22, 0x2E, 0x00, 0x36, 0x03, 0x18, 0xFE};
            Emulator emulator(make_rom({.type = 0xFC, .ram_code = 4, .program = shoot}));
            emulator.set_camera_picture(Bytes(std::size_t{embed::camera_width} * embed::camera_height, grey));
            emulator.reset();
            emulator.run({.frames = 30});
            return range(emulator, {0xA100, 0}, 0xE00);
        };
        QVERIFY(photo_of(0) != photo_of(255));
    }
};

QTEST_GUILESS_MAIN(MemoryTest)
#include "memory_test.moc"
