// The TPP1, the M161 and Sachen's two mappers.

#include <QTest>

#include "tests/support/rom_image.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

constexpr u16 mr3 = 0x0003;
constexpr u16 mr4 = 0xA003;

void write(Cartridge& cartridge, const std::vector<MapperWrite>& writes, Time now = 0) {
    for (const auto [address, value] : writes) {
        cartridge.write(now, address, value);
    }
}

std::pair<int, int> banks_after(Cartridge& cartridge, const std::vector<MapperWrite>& writes) {
    write(cartridge, writes);
    return {bank_at(cartridge, 0x0000), bank_at(cartridge, 0x4000)};
}

Bytes four_bytes(const Cartridge& cartridge, Time now = 0) {
    return {cartridge.read(now, 0xA000), cartridge.read(now, 0xA005), cartridge.read(now, 0xB002),
            cartridge.read(now, 0xBFFF)};
}

Bytes tpp1_time(Cartridge& cartridge, i64 seconds) {
    write(cartridge, {{mr3, 0x10}, {mr3, 0x05}}, seconds * dots_per_second);
    return four_bytes(cartridge);
}

}  // namespace

class RareBoardsTest : public QObject {
    Q_OBJECT

private slots:
    void tpp1_takes_its_register_from_the_low_address_bits() {
        Cartridge cartridge(make_tpp1_rom({.banks = 512, .ram_code = 9}));
        QCOMPARE(cartridge.ram().size(), std::size_t{2} << 20);
        QCOMPARE(four_bytes(cartridge), Bytes({1, 0, 0, 0xF0}));
        QCOMPARE(banks_after(cartridge, {{0x3FFC, 0}}), std::pair(0, 0));
        QCOMPARE(banks_after(cartridge, {{0x0000, 5}, {0x2001, 0x81}, {0x0002, 0xC8}, {0x4000, 9}}),
                 std::pair(0, 0x105));
        QCOMPARE(four_bytes(cartridge), Bytes({5, 0x81, 0xC8, 0xF0}));
    }

    void tpp1_has_ram_that_can_be_read_only() {
        Cartridge cartridge(make_tpp1_rom({.ram_code = 9}));
        write(cartridge,
              {{0x0002, 0xC8}, {mr3, 3}, {0xA000, 7}, {mr3, 2}, {0xA000, 8}, {mr3, 0}, {0xA000, 9}});
        write(cartridge, {{mr3, 2}});
        QCOMPARE(cartridge.read(0, 0xA000), 7);
        QCOMPARE(cartridge.ram()[0xC8 * ram_bank_size], 7);
    }

    void tpp1_counts_weeks_only_while_its_clock_runs() {
        Cartridge cartridge(make_tpp1_rom({}));
        const Bytes last_second{0xFF, 6 << 5 | 23, 59, 59};
        write(cartridge,
              {{mr3, 5}, {0xA000, 0xFF}, {0xA001, 6 << 5 | 23}, {0xA002, 59}, {0xA003, 59}, {mr3, 0x11}});
        QCOMPARE(tpp1_time(cartridge, 100), last_second);
        write(cartridge, {{mr3, 0x19}, {mr3, 0}}, 100 * dots_per_second);
        QCOMPARE(cartridge.read(101 * dots_per_second - 1, mr4), 0xF4);
        QCOMPARE(cartridge.read(101 * dots_per_second, mr4), 0xFC);
        QCOMPARE(tpp1_time(cartridge, 101 + 8 * 86'400 + 3'723), Bytes({1, 1 << 5 | 1, 2, 3}));
        write(cartridge, {{mr3, 0x14}, {mr3, 0x18}, {mr3, 0}}, 900'000 * dots_per_second);
        QCOMPARE(cartridge.read(900'000 * dots_per_second, mr4), 0xF0);
    }

    void tpp1_runs_its_motor_no_faster_than_the_board_can() {
        for (const auto& [features, speed, strength] :
             {std::tuple(0, 0, 0.0F), std::tuple(1, 1, 1.0F), std::tuple(3, 2, 2.0F / 3)}) {
            Cartridge cartridge(make_tpp1_rom({}, features));
            write(cartridge, {{mr3, 0x22}});
            QCOMPARE(cartridge.read(0, mr4), 0xF0 | speed);
            QCOMPARE(cartridge.take_motor_duty(100), strength);
        }
    }

    void m161_switches_once_until_it_is_switched_off() {
        Cartridge cartridge(make_m161_rom({}));
        QVERIFY(!cartridge.header().has_battery && !cartridge.header().has_clock && cartridge.ram().empty());
        QCOMPARE(banks_after(cartridge, {{0x7FFF, 0xFB}, {0x4000, 1}}), std::pair(6, 7));
        cartridge.switch_off();
        QCOMPARE(banks_after(cartridge, {{0x0000, 0}, {0x4000, 1}}), std::pair(0, 1));
    }

    void an_mbc3_with_no_games_in_it_is_no_m161() {
        QCOMPARE(parse_header(make_rom({.type = 0x10, .banks = 16})).mapper, MapperKind::Mbc3);
    }

    void sachen_scrambles_the_header_only_in_the_first_bank() {
        Bytes rom = make_sachen_rom({.banks = 4, .color = true, .title = "HIDDEN"}, MapperKind::SachenMmc2);
        rom[0x140] = rom[0x4140] = 0x11;
        rom[0x110] = 0x22;
        const Cartridge cartridge(rom);
        QCOMPARE(cartridge.read(0, 0x0101), 0x11);
        QCOMPARE(cartridge.read(0, 0x0102), 0x22);
        QCOMPARE(cartridge.read(0, 0x4140), 0x11);
        const Header& header = cartridge.header();
        QCOMPARE(header.title, "HIDDEN");
        QVERIFY(header.color == ColorSupport::Enhanced && header.logo_valid &&
                header.header_checksum_valid());
    }

    void sachen_gives_a_game_its_share_only_behind_the_key() {
        Cartridge cartridge(make_sachen_rom({.banks = 64}, MapperKind::SachenMmc1));
        QCOMPARE(banks_after(cartridge, {{0x2000, 0}, {0x0000, 0x14}, {0x4000, 0xFC}}), std::pair(0, 1));
        QCOMPARE(banks_after(cartridge, {{0x2000, 0x30}, {0x0000, 0x15}, {0x4000, 0xFC}, {0x2000, 0x0B}}),
                 std::pair(0x14, 0x17));
        QCOMPARE(banks_after(cartridge, {{0x0000, 0}, {0x4000, 0}}), std::pair(0x14, 0x17));
    }
};

QTEST_APPLESS_MAIN(RareBoardsTest)
#include "rare_boards_test.moc"
