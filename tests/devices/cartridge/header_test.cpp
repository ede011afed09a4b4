#include "devices/cartridge/header.h"

#include <QTest>
#include <set>

#include "tests/support/rom_image.h"

using namespace dotwire;
using namespace dotwire::test;

class HeaderTest : public QObject {
    Q_OBJECT

private slots:
    void the_type_gives_the_mapper_and_its_parts() {
        const Header header =
            parse_header(make_rom({.type = 0x10, .banks = 8, .ram_code = 3, .color = true}));
        QCOMPARE(header.title, "TEST");
        QCOMPARE(header.mapper, MapperKind::Mbc3);
        QVERIFY(header.has_battery && header.has_clock && !header.has_rumble);
        QCOMPARE(header.ram_size, 0x8000U);
        QCOMPARE(header.declared_rom_size, 0x20000U);
        QCOMPARE(header.preferred_model(), Model::CgbE);
        QVERIFY(header.logo_valid && header.header_checksum_valid());
    }

    void a_changed_byte_spoils_the_logo_or_the_checksum() {
        Bytes rom = make_rom();
        rom[0x133] ^= 1;
        QVERIFY(!has_valid_logo(rom) && has_valid_header_checksum(rom));
        rom[0x134] ^= 1;
        QVERIFY(!has_valid_header_checksum(rom));
    }

    void the_global_checksum_leaves_itself_out() {
        Bytes rom(0x8000, 0);
        rom[0] = rom[0x7FFF] = 0xFF;
        rom[header_offset::global_checksum] = 0x12;
        QCOMPARE(compute_global_checksum(rom, parse_header(rom)), 0x1FE);
    }

    void a_title_holds_nothing_that_a_terminal_would_act_on() {
        QCOMPARE(parse_header(make_rom({.title = "A\x1B[2J\n\xFF  "})).title, "A?[2J??");
    }

    void boards_that_the_header_does_not_announce_are_told_by_content() {
        std::set<std::string> found;
        for (const auto& [name, rom] : rom_for_every_mapper({}, false)) {
            found.insert(name);
        }
        QCOMPARE(found,
                 std::set<std::string>({"none", "MBC1", "MBC1 multicart", "MBC2", "MBC3", "MBC30", "MBC5",
                                        "MBC6", "MBC7", "MMM01", "HuC1", "HuC3", "Wisdom Tree",
                                        "Pocket Camera", "TPP1", "M161", "Sachen MMC1", "Sachen MMC2"}));
        QCOMPARE(parse_header(make_rom({.type = 0x01, .banks = 64})).mapper, MapperKind::Mbc1);
        QCOMPARE(parse_header(make_rom({.type = 0x11, .banks = 256})).mapper, MapperKind::Mbc30);
    }

    void banked_homebrew_with_a_blank_type_gets_a_mapper_but_an_overdump_does_not() {
        QCOMPARE(parse_header(make_rom({.banks = 8})).mapper, MapperKind::Mbc5);
        Bytes overdump = make_rom();
        overdump.resize(0x10000, 0xFF);
        QCOMPARE(parse_header(overdump).mapper, MapperKind::None);
        std::copy_n(overdump.begin(), 0x8000, overdump.begin() + 0x8000);
        QCOMPARE(parse_header(overdump).mapper, MapperKind::None);
    }

    void a_type_with_ram_gets_some_when_the_size_says_none() {
        QCOMPARE(parse_header(make_rom({.type = 0x03})).ram_size, 0x2000U);
        QCOMPARE(parse_header(make_rom({.type = 0x01})).ram_size, 0U);
    }

    void a_file_shorter_than_a_header_has_a_blank_one() {
        QVERIFY(!parse_header({}).logo_valid);
        QCOMPARE(Cartridge(Bytes{0x42}).read(0, 0x0000), 0x42);
    }
};

QTEST_APPLESS_MAIN(HeaderTest)
#include "header_test.moc"
