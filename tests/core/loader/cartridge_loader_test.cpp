#include "core/loader/cartridge_loader.h"

#include <QTest>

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

    void a_missing_mapper_is_named() {
        VERIFY_SAYS(refusal_of("camera.gb", make_rom({.type = 0xFC})),
                    "camera.gb needs the Pocket Camera mapper");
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
