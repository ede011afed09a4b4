#include <sys/stat.h>
#include <unistd.h>

#include <QTest>

#include "tests/core/formats/battery/stored_game.h"

using namespace dotwire;
using namespace dotwire::test;
namespace fs = std::filesystem;

namespace {

// Later than any file that the test writes.
constexpr WallTime now = 4'000'000'000;
constexpr u8 mbc2 = 0x06;
constexpr u8 mbc3_with_clock = 0x10;
constexpr u8 mbc5 = 0x1B;
constexpr u8 huc3 = 0xFE;
constexpr std::size_t ram_size = 0x2000;
// 03:02:01 on day 4.
constexpr i64 seconds_on_clock = ((4 * 24 + 3) * 60 + 2) * 60 + 1;

Bytes operator+(Bytes first, const Bytes& second) {
    ByteWriter(first).bytes(second);
    return first;
}

Bytes stamp(WallTime time, std::size_t size = 8) {
    Bytes bytes;
    ByteWriter(bytes).number<i64>(time);
    bytes.resize(size);
    return bytes;
}

Bytes mbc3_footer(std::size_t stamp_size) {
    const Bytes registers{1, 0, 0, 0, 2, 0, 0, 0, 3, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0};
    return registers + registers + stamp(now, stamp_size);
}

// As a window does it.
Notes play_and_save(Game& game, WallTime time = now) {
    Bytes bytes;
    encode_battery_save(game.cartridge, time, bytes);
    return game.store.store(bytes).notes;
}

Game opened(const Scratch& folder, u8 type, WallTime time = now) {
    return Game(folder, "a.sav", {.type = type, .ram_code = 2}, time);
}

}  // namespace

class SaveFileTest : public QObject {
    Q_OBJECT

private slots:
    void a_save_is_written_back_in_its_own_layout_data() {
        QTest::addColumn<u8>("type");
        QTest::addColumn<Bytes>("file");
        const Bytes ram = noise(ram_size);
        const Bytes half_bytes(512, 0xF3);
        QTest::newRow("MBC2, packed") << mbc2 << noise(256);
        QTest::newRow("MBC2") << mbc2 << half_bytes;
        QTest::newRow("MBC2, padded") << mbc2 << half_bytes + Bytes(8192 - 512, 0xFF);
        QTest::newRow("padded") << mbc5 << ram + Bytes(0x20000 - ram_size, 0);
        QTest::newRow("short footer") << mbc3_with_clock << ram + mbc3_footer(4);
        QTest::newRow("long footer") << mbc3_with_clock << ram + mbc3_footer(8);
        QTest::newRow("padding and footer") << mbc3_with_clock << ram + Bytes(0x6000, 0xFF) + mbc3_footer(8);
        QTest::newRow("HuC3") << huc3 << ram + stamp(now) + Bytes{9, 1, 8, 2, 7, 3, 6, 4, 1};
        QTest::newRow("HuC3, whole memory") << huc3 << ram + noise(128) + stamp(now);
    }

    void a_save_is_written_back_in_its_own_layout() {
        QFETCH(const u8, type);
        QFETCH(Bytes, file);
        const Scratch folder;
        folder.write("a.sav", file);
        Game game = opened(folder, type);
        game.cartridge.ram()[0] ^= 1;
        file[0] ^= 1;
        QCOMPARE(game.notes + joined(play_and_save(game)), "");
        QCOMPARE(folder.read("a.sav"), file);
        QCOMPARE(folder.listing(), "a.sav data");
    }

    void padding_that_repeats_the_ram_goes_on_doing_so() {
        const Scratch folder;
        Bytes ram = noise(ram_size);
        folder.write("a.sav", ram + ram + ram + ram);
        Game game = opened(folder, mbc5);
        game.cartridge.ram()[5] = ++ram[5];
        QCOMPARE(joined(play_and_save(game)), "");
        QCOMPARE(folder.read("a.sav"), ram + ram + ram + ram);
    }

    void data_beyond_the_ram_stays_and_the_file_is_copied_once() {
        const Scratch folder;
        folder.write("a.sav", noise(0x8000));
        for (int sitting = 0; sitting < 3; ++sitting) {
            Game game = opened(folder, mbc5);
            ++game.cartridge.ram()[0];
            play_and_save(game);
        }
        QCOMPARE(folder.listing(), "a.sav a.sav.bak data");
        QCOMPARE(folder.read("a.sav.bak"), noise(0x8000));
        QCOMPARE(text_of(folder.read("a.sav")).substr(1), text_of(noise(0x8000)).substr(1));
    }

    void a_footer_that_is_not_understood_is_copied_before_it_goes() {
        const Scratch folder;
        folder.write("a.sav", noise(ram_size + 20));
        Game game = opened(folder, mbc3_with_clock);
        VERIFY_SAYS(joined(play_and_save(game)), "a.sav.bak");
        QCOMPARE(folder.read("a.sav.bak"), noise(ram_size + 20));
        QCOMPARE(folder.read("a.sav").size(), ram_size + 48);
    }

    void a_footer_with_the_huc3s_whole_memory_gives_the_time_and_goes_on() {
        const Scratch folder;
        Bytes memory(128);
        copy_what_fits(Bytes{0x4A, 0xC1}, std::span(memory).subspan(8));
        folder.write("a.sav", noise(ram_size) + memory + stamp(now - 120));
        const Huc3Clock::Reading reading = opened(folder, huc3).cartridge.mapper<Huc3>()->clock().reading();
        QCOMPARE(reading.minutes, 0x14A + 2);
        QCOMPARE(reading.days, 12);
    }

    void a_clock_in_a_file_of_its_own_goes_on_data() {
        QTest::addColumn<Bytes>("clock");
        Bytes big_endian = stamp(now - seconds_on_clock, 4);
        std::ranges::reverse(big_endian);
        QTest::newRow("when it read zero") << stamp(now - seconds_on_clock);
        QTest::newRow("the same in 32 bits") << big_endian;
        QTest::newRow("a footer") << mbc3_footer(8);
    }

    void a_clock_in_a_file_of_its_own_goes_on() {
        QFETCH(const Bytes, clock);
        for (const std::string name : {"a.srm", "a.sav"}) {
            const Scratch folder;
            folder.write(name, noise(ram_size));
            folder.write("a.rtc", clock);
            Game game = opened(folder, mbc3_with_clock);
            QCOMPARE(game.cartridge.mapper<Mbc3>()->clock().counters(),
                     (Mbc3Clock::Registers{1, 2, 3, 4, 0}));
            play_and_save(game);
            QCOMPARE(folder.read("a.rtc"), clock);
            QCOMPARE(folder.read("a.sav"), noise(ram_size) + (name == "a.srm" ? mbc3_footer(8) : Bytes()));
        }
    }

    void a_clock_that_is_set_goes_to_its_own_file_unless_that_cannot_hold_it() {
        const Scratch folder;
        folder.write("a.sav", noise(ram_size));
        folder.write("a.rtc", stamp(now - seconds_on_clock));
        Game game = opened(folder, mbc3_with_clock);
        Mbc3Clock& clock = game.cartridge.mapper<Mbc3>()->clock();
        clock.set({9, 0, 0, 0, 0x40}, {});
        play_and_save(game);
        QCOMPARE(folder.read("a.sav").size(), ram_size + 48);
        clock.set({9, 0, 0, 0, 0}, {});
        QCOMPARE(joined(play_and_save(game)), "");
        QCOMPARE(folder.read("a.sav").size(), ram_size);
        QCOMPARE(folder.read("a.rtc"), stamp(now - 9));
    }

    void a_clock_file_that_is_not_understood_is_named_and_left_alone() {
        const Scratch folder;
        folder.write("a.sav", noise(ram_size));
        folder.write("a.rtc", noise(13));
        Game game = opened(folder, mbc3_with_clock);
        VERIFY_SAYS(game.notes, "a.rtc is not a clock");
        play_and_save(game);
        QCOMPARE(folder.read("a.rtc"), noise(13));
    }

    void a_save_keeps_its_owner_group_and_mode() {
        const Scratch folder;
        const fs::path file = folder.write("a.sav", noise(ram_size));
        if (::chown(file.c_str(), 1234, 5678) != 0) {
            QSKIP("Only root can give a file away");
        }
        ::chmod(file.c_str(), 0640);
        replace_file(file, noise(ram_size, 2));
        struct stat status {};
        ::stat(file.c_str(), &status);
        QCOMPARE(status.st_uid, 1234U);
        QCOMPARE(status.st_gid, 5678U);
        QCOMPARE(status.st_mode & 0777, 0640U);
    }

    void a_limit_on_file_sizes_reads_as_a_full_disk() {
        const Scratch folder;
        const QString error = error_of([&] {
            const NoRoomOnDisk limit;
            replace_file(folder / "a.sav", noise(ram_size));
        });
        VERIFY_SAYS(error, "the disk is full");
    }
};

QTEST_APPLESS_MAIN(SaveFileTest)
#include "save_file_test.moc"
