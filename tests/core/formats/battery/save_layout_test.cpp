#include "core/formats/battery/save_layout.h"

#include <QTest>

#include "core/formats/battery/save_watcher.h"
#include "tests/support/rom_image.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

constexpr WallTime stamp = 1'700'000'000;
constexpr WallTime day = 86'400;

Cartridge with_clock() {
    return Cartridge(make_rom({.type = 0x10, .ram_code = 2}));
}

// 03:02:01 on day 4.
Bytes save_with_footer(std::size_t ram_size, std::size_t footer_size) {
    Bytes bytes = noise(ram_size);
    ByteWriter out(bytes);
    for (const u32 value : {1, 2, 3, 4, 0, 1, 2, 3, 4, 0}) {
        out.number<u32>(value);
    }
    out.number<i64>(stamp);
    bytes.resize(ram_size + footer_size);
    return bytes;
}

Bytes encoded(const Cartridge& cartridge, WallTime now = stamp) {
    Bytes bytes;
    encode_battery_save(cartridge, now, bytes);
    return bytes;
}

Mbc3Clock::Registers clock_loaded_at(std::optional<WallTime> now) {
    Cartridge cartridge = with_clock();
    decode_battery_save(save_with_footer(0x2000, 48), now, cartridge);
    return cartridge.mapper<Mbc3>()->clock().counters();
}

}  // namespace

class SaveLayoutTest : public QObject {
    Q_OBJECT

private slots:
    void either_clock_footer_loads_and_the_long_one_is_the_common_one() {
        for (const std::size_t footer_size : {44, 48}) {
            Cartridge cartridge = with_clock();
            QCOMPARE(decode_battery_save(save_with_footer(0x2000, footer_size), stamp, cartridge),
                     SaveFit::Exact);
            QCOMPARE(encoded(cartridge), save_with_footer(0x2000, 48));
        }
    }

    void a_clock_that_was_set_and_not_latched_is_in_both_halves_of_the_footer() {
        Cartridge cartridge = with_clock();
        decode_battery_save(noise(0x2000), stamp, cartridge);
        cartridge.write(0, 0x0000, 0x0A);
        for (const u8 value : {1, 2, 3, 4}) {
            cartridge.write(0, 0x4000, 7 + value);
            cartridge.write(0, 0xA000, value);
        }
        QCOMPARE(encoded(cartridge), save_with_footer(0x2000, 48));
    }

    void a_save_without_a_footer_gains_one() {
        Cartridge cartridge = with_clock();
        QCOMPARE(decode_battery_save(noise(0x2000), stamp, cartridge), SaveFit::Exact);
        QCOMPARE(encoded(cartridge).size(), 0x2000U + 48);
    }

    void a_footer_is_found_behind_padding() {
        Cartridge cartridge = with_clock();
        QCOMPARE(decode_battery_save(save_with_footer(0x8000, 48), stamp, cartridge), SaveFit::Excess);
        QCOMPARE(encoded(cartridge), save_with_footer(0x2000, 48));
    }

    void a_footer_that_is_not_understood_is_excess() {
        Cartridge cartridge = with_clock();
        QCOMPARE(decode_battery_save(noise(0x2000 + 20), stamp, cartridge), SaveFit::Excess);
    }

    void a_short_save_leaves_the_rest_blank() {
        Cartridge cartridge = with_clock();
        QCOMPARE(decode_battery_save(Bytes(100, 7), stamp, cartridge), SaveFit::Short);
        QCOMPARE(cartridge.ram()[99], 7);
        QCOMPARE(cartridge.ram()[100], 0xFF);
    }

    void the_clock_counts_the_time_away_and_never_goes_back() {
        using Registers = Mbc3Clock::Registers;
        QCOMPARE(clock_loaded_at(stamp + 300 * day + 61), (Registers{2, 3, 3, 304 - 256, 1}));
        QCOMPARE(clock_loaded_at(stamp - day), (Registers{1, 2, 3, 4, 0}));
        QCOMPARE(clock_loaded_at(std::nullopt), (Registers{1, 2, 3, 4, 0}));
    }

    void a_huc3_loses_no_part_of_a_minute_between_sessions() {
        const Cartridge blank(make_rom({.type = 0xFE, .ram_code = 2}));
        Cartridge cartridge = blank;
        cartridge.catch_up(100 * dots_per_second);
        const Bytes save = encoded(cartridge);
        cartridge = blank;
        decode_battery_save(save, stamp + day + 20, cartridge);
        QCOMPARE(cartridge.mapper<Huc3>()->clock().reading().minutes, 2);
        QCOMPARE(cartridge.mapper<Huc3>()->clock().reading().days, 1);
    }

    void every_mbc2_layout_gives_the_same_half_bytes() {
        for (const std::size_t size : {256, 512, 8192}) {
            Bytes save(size);
            copy_what_fits(size == 256 ? Bytes{0x21} : Bytes{0x01, 0xF2}, save);
            Cartridge cartridge(make_rom({.type = 0x06}));
            QCOMPARE(decode_battery_save(save, stamp, cartridge),
                     size == 8192 ? SaveFit::Excess : SaveFit::Exact);
            Bytes expected(512, 0xF0);
            copy_what_fits(Bytes{0xF1, 0xF2}, expected);
            QCOMPARE(encoded(cartridge), expected);
        }
    }

    void every_mapper_gets_back_what_it_saved() {
        for (const auto& [name, rom] : rom_for_every_mapper({}, false)) {
            Cartridge played(rom);
            decode_battery_save(noise(played.ram().size()), stamp, played);
            played.catch_up(180 * dots_per_second);
            const Bytes save = encoded(played);
            QCOMPARE(save.size(), battery_save_size(played.header()));
            Cartridge next(rom);
            QCOMPARE(decode_battery_save(save, stamp, next), SaveFit::Exact);
            QVERIFY2(encoded(next) == save, name.c_str());
        }
    }

    void the_watcher_sees_writes_to_the_ram_and_the_clock_but_not_time_passing() {
        Cartridge cartridge = with_clock();
        SaveWatcher watcher(cartridge);
        cartridge.write(0, 0x0000, 0x0A);
        cartridge.catch_up(5 * dots_per_second);
        QVERIFY(!watcher.take_change(cartridge));
        for (const u8 selected : {0, 9}) {
            cartridge.write(0, 0x4000, selected);
            cartridge.write(0, 0xBFFF, 7);
            QVERIFY(watcher.take_change(cartridge));
            QVERIFY(!watcher.take_change(cartridge));
        }
    }
};

QTEST_APPLESS_MAIN(SaveLayoutTest)
#include "save_layout_test.moc"
