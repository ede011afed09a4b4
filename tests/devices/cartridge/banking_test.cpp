#include <QTest>
#include <random>

#include "tests/support/rom_image.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

void write(Cartridge& cartridge, const std::vector<MapperWrite>& writes) {
    for (const auto [address, value] : writes) {
        cartridge.write(0, address, value);
    }
}

std::pair<int, int> banks_after(Cartridge& cartridge, const std::vector<MapperWrite>& writes) {
    write(cartridge, writes);
    return {bank_at(cartridge, 0x0000), bank_at(cartridge, 0x4000)};
}

Cartridge cartridge_with(std::string_view mapper) {
    const auto roms = rom_for_every_mapper({}, false);
    return Cartridge(
        std::ranges::find_if(roms, [&](const auto& rom) { return rom.first == mapper; })->second);
}

}  // namespace

class BankingTest : public QObject {
    Q_OBJECT

private slots:
    void a_trimmed_rom_is_padded_and_then_mirrored() {
        Bytes rom = make_rom({.type = 0x19, .banks = 4});
        rom.resize(3 * rom_bank_size);
        Cartridge cartridge(rom);
        QCOMPARE(banks_after(cartridge, {{0x2000, 3}}).second, 0xFFFF);
        QCOMPARE(banks_after(cartridge, {{0x2000, 6}}).second, 2);
    }

    void mbc1_skips_bank_zero_and_banks_the_low_area_in_mode_1() {
        Cartridge cartridge(make_rom({.type = 0x01, .banks = 128}));
        QCOMPARE(banks_after(cartridge, {{0x2000, 0x20}, {0x4000, 2}}), std::pair(0, 0x41));
        QCOMPARE(banks_after(cartridge, {{0x6000, 1}}), std::pair(0x40, 0x41));
    }

    void a_multicart_has_one_low_bank_bit_fewer() {
        Cartridge cartridge = cartridge_with("MBC1 multicart");
        QCOMPARE(banks_after(cartridge, {{0x2000, 0x10}, {0x4000, 2}, {0x6000, 1}}), std::pair(0x20, 0x20));
    }

    void ram_answers_only_while_it_is_enabled() {
        Cartridge cartridge(make_rom({.type = 0x03, .ram_code = 3}));
        write(cartridge, {{0xA000, 1}, {0x0000, 0x1A}, {0x6000, 1}, {0x4000, 2}, {0xB001, 7}});
        QCOMPARE(cartridge.ram()[0], 0xFF);
        QCOMPARE(cartridge.ram()[0x5001], 7);
        QCOMPARE(cartridge.read(0, 0xB001), 7);
        write(cartridge, {{0x0000, 0}});
        QCOMPARE(cartridge.read(0, 0xB001), 0xFF);
    }

    void a_small_ram_repeats() {
        Cartridge cartridge(make_rom({.type = 0x03, .ram_code = 1}));
        write(cartridge, {{0x0000, 0x0A}, {0xA001, 7}});
        QCOMPARE(cartridge.read(0, 0xB801), 7);
    }

    void mbc2_picks_its_register_by_address_and_keeps_half_bytes() {
        Cartridge cartridge = cartridge_with("MBC2");
        QCOMPARE(banks_after(cartridge, {{0x0100, 3}, {0x2000, 0x0A}, {0xA001, 0x25}}).second, 3);
        QCOMPARE(cartridge.read(0, 0xA201), 0xF5);
    }

    void mbc30_has_one_more_line_for_each_chip() {
        Cartridge cartridge(make_rom({.type = 0x10, .banks = 256, .ram_code = 5}));
        QCOMPARE(banks_after(cartridge, {{0x2000, 0x80}, {0x0000, 0x0A}, {0x4000, 7}, {0xA000, 9}}).second,
                 0x80);
        QCOMPARE(cartridge.ram()[7 * ram_bank_size], 9);
    }

    void mbc5_reaches_bank_zero_and_the_ninth_bit() {
        Cartridge cartridge(make_rom({.type = 0x19, .banks = 512}));
        QCOMPARE(banks_after(cartridge, {{0x2000, 0}}).second, 0);
        QCOMPARE(banks_after(cartridge, {{0x3000, 1}, {0x2000, 5}}).second, 0x105);
    }

    void only_a_rumble_board_gives_a_ram_line_to_the_motor() {
        for (const bool rumble : {false, true}) {
            Cartridge cartridge(make_rom({.type = static_cast<u8>(rumble ? 0x1E : 0x1B), .ram_code = 4}));
            write(cartridge, {{0x0000, 0x0A}, {0x4000, 9}, {0xA000, 7}});
            QCOMPARE(cartridge.take_motor_duty(100), rumble ? 1.0F : 0.0F);
            QCOMPARE(cartridge.ram()[(rumble ? 1 : 9) * ram_bank_size], 7);
        }
    }

    void mbc6_switches_each_half_of_the_rom_and_ram_areas() {
        Cartridge cartridge = cartridge_with("MBC6");
        write(cartridge, {{0x2000, 7}, {0x3000, 11}, {0x0000, 0x0A}, {0x0400, 5}, {0x0800, 5}, {0xA001, 9}});
        QCOMPARE(cartridge.read(0, 0x5FFE), 3);
        QCOMPARE(cartridge.read(0, 0x7FFE), 5);
        QCOMPARE(cartridge.read(0, 0xB001), 9);
    }

    void mbc6_flash_is_identified_programmed_and_erased() {
        Cartridge cartridge = cartridge_with("MBC6");
        const std::vector<MapperWrite> keys{
            {0x2000, 2}, {0x5555, 0xAA}, {0x2000, 1}, {0x4AAA, 0x55}, {0x2000, 2}};
        const auto command = [&](u16 address, u8 value) {
            write(cartridge, keys);
            cartridge.write(0, address, value);
        };
        write(cartridge, {{0x0C00, 1}, {0x2800, 8}, {0x3800, 8}, {0x3000, 0x20}});
        command(0x5555, 0x90);
        QCOMPARE(cartridge.read(0, 0x4001), 0x81);
        command(0x5555, 0xA0);
        for (u8 offset = 0; offset < 128; ++offset) {
            cartridge.write(0, 0x6000 + offset, offset);
        }
        write(cartridge, {{0x607F, 0}, {0x6000, 0xF0}});
        QCOMPARE(cartridge.read(0, 0x607F), 0x7F);
        QCOMPARE(cartridge.ram()[0x8000 + 0x40005], 5);
        command(0x5555, 0x80);
        command(0x6000, 0x30);
        write(cartridge, {{0x6000, 0xF0}});
        QCOMPARE(cartridge.read(0, 0x607F), 0xFF);
    }

    void mbc7_latches_the_tilt_once_for_each_erase() {
        Cartridge cartridge = cartridge_with("MBC7");
        const auto x = [&] { return cartridge.read(0, 0xA020) | cartridge.read(0, 0xA030) << 8; };
        cartridge.mapper<Mbc7>()->set_tilt({.right = full_tilt});
        write(cartridge, {{0x0000, 0x0A}, {0x4000, 0x40}, {0xA000, 0x55}, {0xA010, 0xAA}});
        cartridge.mapper<Mbc7>()->set_tilt({});
        write(cartridge, {{0xA010, 0xAA}});
        QCOMPARE(x(), 0x8160);
        write(cartridge, {{0xA000, 0x55}, {0xA010, 0xAA}});
        QCOMPARE(x(), 0x81D0);
    }

    void mbc7_stores_a_word_only_after_writing_is_enabled() {
        Cartridge cartridge = cartridge_with("MBC7");
        // Returns the last 16 bits that came out.
        const auto send = [&](u32 bits, int count) {
            u16 answer = 0;
            write(cartridge, {{0x0000, 0x0A}, {0x4000, 0x40}, {0xA080, 0}});
            while (count-- > 0) {
                const u8 pins = bit(bits, count) ? 0x82 : 0x80;
                write(cartridge, {{0xA080, pins}, {0xA080, static_cast<u8>(pins | 0x40)}});
                answer = answer << 1 | (cartridge.read(0, 0xA080) & 1);
            }
            return answer;
        };
        constexpr u32 write_word_3 = 0b1'01'00000011 << 16 | 0x1234;
        constexpr u32 read_word_3 = 0b1'10'00000011 << 16;
        send(write_word_3, 27);
        QCOMPARE(send(read_word_3, 27), 0xFFFF);
        send(0b1'00'11000000, 11);
        send(write_word_3, 27);
        QCOMPARE(send(read_word_3, 27), 0x1234);
        QCOMPARE(cartridge.ram()[6], 0x34);
    }

    void mmm01_starts_in_its_menu_and_locks_the_game_in() {
        Cartridge cartridge = cartridge_with("MMM01");
        QCOMPARE(banks_after(cartridge, {}), std::pair(6, 7));
        QCOMPARE(banks_after(cartridge, {{0x2000, 4}, {0x6000, 0x3C}, {0x0000, 0x40}}), std::pair(4, 5));
        QCOMPARE(banks_after(cartridge, {{0x0000, 0}, {0x6000, 0}, {0x2000, 2}}), std::pair(4, 5));
        cartridge.switch_off();
        QCOMPARE(banks_after(cartridge, {}), std::pair(6, 7));
    }

    void huc1_swaps_its_ram_for_the_infrared_port() {
        Cartridge cartridge = cartridge_with("HuC1");
        write(cartridge, {{0xA000, 7}, {0x0000, 0x0E}, {0xA000, 1}});
        QCOMPARE(cartridge.read(0, 0xA000), 0xC0);
        write(cartridge, {{0x0000, 0}});
        QCOMPARE(cartridge.read(0, 0xA000), 7);
    }

    void wisdom_tree_takes_the_bank_from_the_address() {
        Cartridge cartridge = cartridge_with("Wisdom Tree");
        QCOMPARE(banks_after(cartridge, {{0x0002, 0xFF}}), std::pair(4, 5));
    }

    void a_copy_has_its_own_ram() {
        const Cartridge original(make_rom({.type = 0x09, .ram_code = 2}));
        Cartridge copy = original;
        copy.write_page(0xA000)[0] = 7;
        QCOMPARE(copy.read(0, 0xA000), 7);
        QCOMPARE(original.read(0, 0xA000), 0xFF);
    }

    void its_listed_writes_bring_a_new_mapper_to_the_same_banks() {
        std::minstd_rand random(1);
        for (const auto& [name, rom] : rom_for_every_mapper({}, false)) {
            Cartridge used(rom);
            std::ranges::copy(noise(used.ram().size()), used.ram().begin());
            for (int round = 0; round < 50; ++round) {
                used.write(0, (random() % 32) << 10 | (random() & 0x103),
                           random() % 2 == 0 ? 0x0A : random());
                Cartridge fresh = used;
                fresh.switch_off();
                write(fresh, used.mapper_writes());
                for (const u16 address : {0x3FFE, 0x5FFE, 0x7FFE, 0xA123, 0xB123}) {
                    QVERIFY2(fresh.read(0, address) == used.read(0, address), name.c_str());
                }
            }
        }
    }
};

QTEST_APPLESS_MAIN(BankingTest)
#include "banking_test.moc"
