#include "core/formats/cartridge/cartridge_loader.h"

#include <QTest>

#include "core/formats/cartridge/boot_rom_file.h"
#include "core/formats/cartridge/patch.h"
#include "tests/support/archives.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

bool holds(const LoadedCartridge& loaded, const Bytes& rom) {
    return std::ranges::equal(loaded.cartridge.rom(), rom);
}

Bytes with(Bytes bytes, std::size_t offset, std::string_view text) {
    copy_what_fits(bytes_of(text), std::span(bytes).subspan(offset));
    return bytes;
}

}  // namespace

class CartridgeLoaderTest : public QObject {
    Q_OBJECT

    const Bytes rom_ = make_rom();
    Scratch folder_;

    QString refusal_of(const std::string& name, const Bytes& bytes) {
        return error_of([&] { load_cartridge(folder_.write(name, bytes)); });
    }

private slots:
    void content_decides_and_not_the_name() {
        const std::pair<const char*, const char*> names_and_stems[]{
            {"Pokémon ゲーム 1.GB", "Pokémon ゲーム 1"},
            {"a.cgb", "a"},
            {"b.bin", "b"},
            {"c", "c"},
            {"Quest v1.1", "Quest v1.1"},
            {"d.zip", "d"},
            {"e.sav", "e.sav"}};
        for (const auto& [name, stem] : names_and_stems) {
            const LoadedCartridge loaded = load_cartridge(folder_.write(name, rom_));
            QVERIFY(holds(loaded, rom_));
            QCOMPARE(loaded.stem, folder_ / stem);
            QCOMPARE(joined(loaded.notes), "");
        }
    }

    void the_cartridge_is_found_among_the_other_members_of_an_archive() {
        for (const char* format : {"zip", "7zip", "ustar"}) {
            const Bytes archive = make_archive(format, {{"read me.txt", noise(2000)},
                                                        {"docs/", {}},
                                                        {"__MACOSX/._ゲーム.gb", rom_},
                                                        {"game.sav", Bytes(0x8000, 0)},
                                                        {"docs/ゲーム.gb", rom_}});
            const LoadedCartridge loaded = load_cartridge(folder_.write("pack.7Z", archive));
            QVERIFY(holds(loaded, rom_));
            QCOMPARE(loaded.stem, folder_ / "pack");
        }
    }

    void a_gzipped_cartridge_shares_the_save_of_the_plain_one() {
        const LoadedCartridge loaded =
            load_cartridge(folder_.write("game.gb.gz", make_archive("raw", {{"game.gb", rom_}})));
        QVERIFY(holds(loaded, rom_));
        QCOMPARE(loaded.stem, folder_ / "game");
    }

    void several_cartridges_are_listed_and_each_has_its_own_save() {
        const Bytes other = make_rom({.title = "OTHER"});
        const auto file =
            folder_.write("two.zip", make_archive("zip", {{"é.gb", rom_}, {"more/b.gb", other}}));
        std::vector<std::string> members;
        try {
            load_cartridge(file);
        } catch (const SeveralCartridges& several) {
            members = several.members();
        }
        QCOMPARE(members, std::vector<std::string>({"é.gb", "more/b.gb"}));
        const LoadedCartridge second = load_cartridge(file, {.member = members[1]});
        QVERIFY(holds(second, other));
        QCOMPARE(second.stem, folder_ / "two - more b.gb");
        VERIFY_SAYS(error_of([&] { load_cartridge(file, {.member = "c.gb"}); }), "no cartridge named c.gb");
    }

    void an_archive_that_is_of_no_use_says_why() {
        VERIFY_SAYS(refusal_of("a.zip", make_archive("zip", {{"a.txt", noise(999)}})),
                    "a.zip holds no Game Boy cartridge");
        VERIFY_SAYS(refusal_of("a.zip", make_archive("zip", {{"a.nes", with(noise(999), 0, "NES\x1A")}})),
                    "a.nes is an NES");
        for (const char* format : {"zip", "7zip", "raw"}) {
            Bytes cut = make_archive(format, {{"a.gb", make_rom({.program = noise(9000)})}});
            cut.resize(5000);
            VERIFY_SAYS(refusal_of("cut.zip", cut), "cut.zip is a damaged archive");
        }
    }

    void a_wrong_logo_and_checksum_are_only_noted() {
        const Bytes hack = with(with(rom_, header_offset::logo, "x"), header_offset::title, "HACK");
        const LoadedCartridge loaded = load_cartridge(folder_.write("hack.gb", hack));
        QVERIFY(holds(loaded, hack));
        VERIFY_SAYS(joined(loaded.notes), "wrong logo");
        VERIFY_SAYS(joined(loaded.notes), "wrong header checksum");
    }

    void a_program_with_no_header_at_all_runs() {
        const Bytes bare = with(Bytes(0x8000, 0), 0x100, "\x3E\x01\x40");
        QVERIFY(holds(load_cartridge(folder_.write("bare.gb", bare)), bare));
    }

    void the_size_of_the_file_counts_for_more_than_the_header() {
        Bytes rom = make_rom({.type = 0x19, .banks = 8});
        put_header(rom, 0, {.type = 0x19, .banks = 2});
        const LoadedCartridge loaded = load_cartridge(folder_.write("long.gb", rom));
        QVERIFY(holds(loaded, rom));
        VERIFY_SAYS(joined(loaded.notes), "has 131072 bytes, though its header says 32768");
    }

    void a_copier_header_is_skipped() {
        for (Bytes file : {Bytes(512, 0), noise(512)}) {
            file.insert(file.end(), rom_.begin(), rom_.end());
            QVERIFY(holds(load_cartridge(folder_.write("copied.gb", file)), rom_));
            QVERIFY(
                holds(load_cartridge(folder_.write("copied.gz", make_archive("raw", {{"a", file}}))), rom_));
        }
    }

    void other_files_are_named_for_what_they_are() {
        VERIFY_SAYS(refusal_of("x.gb", with(with(noise(0x8000), 3, "\xEA"), 0xB2, "\x96")),
                    "x.gb is a Game Boy Advance");
        VERIFY_SAYS(refusal_of("x.gb", with(Bytes(0x8000, 0), 0, "NES\x1A")), "x.gb is an NES");
        VERIFY_SAYS(refusal_of("x.gb", with(noise(99), 0, "BPS1")), "x.gb is a patch");
        VERIFY_SAYS(refusal_of("x.gb", with(noise(9999), 9995, "BESS")), "x.gb is a save state");
        VERIFY_SAYS(refusal_of("x.sav", with(Bytes(0x8000, 0), 9, "ASH")), "x.sav is a battery save");
        VERIFY_SAYS(refusal_of("x.gb", noise(0x2000 + 48)), "battery save");
        VERIFY_SAYS(refusal_of("x.gb", noise(0xC000)), "x.gb is not a Game Boy cartridge");
        VERIFY_SAYS(refusal_of("x.gb", noise(20)), "x.gb is too short");
        VERIFY_SAYS(refusal_of("x.gb", {}), "x.gb is empty");
        VERIFY_SAYS(error_of([&] { load_cartridge(folder_ / "."); }), "is a folder");
        VERIFY_SAYS(error_of([&] { load_cartridge(folder_ / "none.gb"); }), "none.gb does not exist");
    }

    void a_build_for_the_analogue_pocket_is_named() {
        using namespace std::string_view_literals;
        const Bytes pocket = with(rom_, header_offset::logo, "\x01\x10\xCE\xEF\0\0\x44\xAA"sv);
        VERIFY_SAYS(refusal_of("x.gb", pocket), "x.gb is a build for the Analogue Pocket");
        const auto both =
            folder_.write("both.zip", make_archive("zip", {{"a.pocket", pocket}, {"a.gb", rom_}}));
        QCOMPARE(load_cartridge(both).stem, folder_ / "both - a.gb");
    }

    void half_a_logo_is_noted_only_for_a_console_that_checks_it_all() {
        const auto file = folder_.write("half.gb", with(make_rom({.color = true}), 0x11C, "other bytes"));
        QCOMPARE(joined(load_cartridge(file).notes), "");
        VERIFY_SAYS(joined(load_cartridge(file, {.member = {}, .model = Model::Dmg}).notes),
                    "half of its logo");
    }

    void a_cartridge_may_end_with_its_header_checksum() {
        Bytes tiny = rom_;
        tiny.resize(334);
        QCOMPARE(load_cartridge(folder_.write("tiny.gb", tiny)).cartridge.header().file_size, 334U);
        tiny.pop_back();
        VERIFY_SAYS(refusal_of("tiny.gb", tiny), "too short");
    }

    void a_gbx_footer_overrules_the_header() {
        const Bytes rom = make_rom({.type = 0x01, .banks = 4});
        const auto gbx = [&](std::string_view mapper, char version = 1) {
            Bytes footer(64);
            footer[4] = footer[6] = footer[9] = 1;
            footer[14] = 0x80;
            footer[51] = 64;
            footer[55] = version;
            Bytes file = rom;
            ByteWriter(file).bytes(with(with(footer, 0, mapper), 60, "GBX!"));
            return file;
        };
        const LoadedCartridge loaded = load_cartridge(folder_.write("a.gbx", gbx("MBC3")));
        const Header& header = loaded.cartridge.header();
        QVERIFY(holds(loaded, rom) && loaded.notes.empty() && loaded.stem == folder_ / "a");
        QVERIFY(header.mapper == MapperKind::Mbc3 && header.has_battery && header.has_clock &&
                !header.has_rumble);
        QCOMPARE(header.ram_size, 0x8000U);
        VERIFY_SAYS(refusal_of("a.gbx", gbx("BBD")), "needs the BBD mapper");
        VERIFY_SAYS(refusal_of("a.gbx", gbx("MBC3", 2)), "unknown version");
    }

    void an_mmm01_starts_from_its_menu_wherever_the_dump_has_it() {
        for (const std::size_t banks : {6, 8}) {
            for (const std::size_t menu : {std::size_t{0}, banks - 2}) {
                Bytes rom = make_rom({.type = 0x01, .banks = 8});
                rom.resize(banks * rom_bank_size);
                put_header(rom, menu * rom_bank_size, {.type = 0x0B, .title = "MENU"});
                const Cartridge cartridge = load_cartridge(folder_.write("multi.gb", rom)).cartridge;
                QCOMPARE(cartridge.header().title, "MENU");
                QCOMPARE(cartridge.read_page(0)[header_offset::title], 'M');
            }
        }
    }

    void a_boot_rom_of_any_wrong_size_is_told_the_right_one() {
        const auto file = folder_.write("boot.bin", Bytes(std::size_t{2} << 20));
        VERIFY_SAYS(error_of([&] { read_boot_rom(file, Model::Dmg); }), "has 256");
    }

    void an_ips_record_at_the_offset_that_spells_its_end_marker_is_applied() {
        using namespace std::string_view_literals;
        const Bytes patched = apply_patch(rom_, bytes_of("PATCHEOF\0\1U\0\x20\0\0\1VEOF"sv), "a.ips");
        QVERIFY(patched.at(0x454F46) == 'U' && patched[0x2000] == 'V');
        VERIFY_SAYS(error_of([&] { apply_patch(rom_, bytes_of("PATCHEOF\0\1U\0\x20"sv), "a.ips"); }),
                    "damaged");
        for (const std::string_view patch :
             {"PATCHEOF\0\0\0"sv, "PATCHEOF\0\0\0\0\0\0"sv, "PATCHEOFby me\r\n"sv}) {
            QCOMPARE(apply_patch(rom_, bytes_of(patch), "a.ips"), rom_);
        }
    }

    void a_missing_mapper_is_named() {
        VERIFY_SAYS(refusal_of("tama.gb", make_rom({.type = 0xFD})), "tama.gb needs the TAMA5 mapper");
        VERIFY_SAYS(refusal_of("odd.gb", make_rom({.type = 0x42, .banks = 4})), "cartridge type $42");
    }

    void a_file_or_a_member_over_the_limit_is_refused() {
        Bytes huge = rom_;
        huge.resize(largest_cartridge_file + 1);
        for (const char* format : {"zip", "raw"}) {
            VERIFY_SAYS(refusal_of("huge.zip", make_archive(format, {{"huge.gb", huge}})),
                        "too large when unpacked: the limit is 16 MiB");
        }
        const auto sparse = folder_.write("huge.gb", rom_);
        std::filesystem::resize_file(sparse, u64{1} << 32);
        VERIFY_SAYS(error_of([&] { load_cartridge(sparse); }), "huge.gb is too large");
        VERIFY_SAYS(error_of([&] { load_cartridge("/dev/zero"); }), "too large");
    }

    void a_patch_beside_the_cartridge_is_applied_in_memory() {
        using namespace std::string_view_literals;
        const auto file = folder_.write("patched.gb", rom_);
        folder_.write("patched.ips", "PATCH\0\x20\0\0\2hiEOF"sv);
        const LoadedCartridge loaded = load_cartridge(file);
        QVERIFY(holds(loaded, with(rom_, 0x2000, "hi")));
        VERIFY_SAYS(joined(loaded.notes), "Applied the patch");
        QCOMPARE(folder_.read("patched.gb"), rom_);
        QVERIFY(holds(load_cartridge(file, {.member = {}, .patch = false}), rom_));
    }

    void a_patch_that_cannot_be_applied_is_left_out_with_a_note() {
        folder_.write("plain.gb.ips", "PATCH\1");
        const LoadedCartridge loaded = load_cartridge(folder_.write("plain.gb", rom_));
        QVERIFY(holds(loaded, rom_));
        VERIFY_SAYS(joined(loaded.notes), "plain.gb.ips was not applied: it is damaged");
    }
};

QTEST_APPLESS_MAIN(CartridgeLoaderTest)
#include "cartridge_loader_test.moc"
