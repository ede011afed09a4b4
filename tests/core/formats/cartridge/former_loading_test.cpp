#include <zlib.h>

#include <QTest>

#include "core/formats/cartridge/cartridge_loader.h"
#include "core/formats/state/state_file.h"
#include "tests/support/archives.h"
#include "tests/support/paths.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;
using namespace std::string_view_literals;

// The fixtures are states that Dotwire 0.2.0 saved of these files after 10 frames.
class FormerLoadingTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> folder_;

    // It counts in its save RAM.
    static Bytes counter(u8 type = 0x03) {
        Bytes rom(0x10000);
        const auto put = [&](std::size_t offset, std::string_view bytes) {
            std::ranges::copy(bytes, rom.data() + offset);
        };
        put(0x100, "\x00\xC3\x50\x01"sv);
        put(0x148, "\x01\x02");
        put(0x150, "\x3E\x0A\xEA\x00\x00\x21\x00\xA0\x34\x18\xFD"sv);
        rom[header_offset::type] = type;
        rom[header_offset::header_checksum] = 0xE4 - type;
        return rom;
    }

    static Bytes as_gbx(Bytes rom) {
        ByteWriter out(rom);
        out.text("MBC1\1\0\0\0\0\1\0\0\0\0\x20\0"sv);
        out.bytes(Bytes(32));
        out.text("\0\0\0\x40\0\0\0\1\0\0\0\0GBX!"sv);
        return rom;
    }

    LoadedCartridge load(const char* name, const Bytes& bytes) {
        return load_cartridge(folder_->write(name, bytes));
    }

    // Gives the notes, or the error.
    static QString load_fixture(const LoadedCartridge& loaded, const std::string& name) {
        Session session(std::make_unique<Console>(loaded.cartridge, ConsoleOptions{}));
        const Bytes state = read_file(source_path("tests/fixtures/files/0.2.0/" + name), largest_state_file);
        Notes notes;
        const QString error = error_of([&] { notes = load_state(session, state, name); });
        return session.console(0).now() / dots_per_frame == 10 ? "loaded " + joined(notes) : error;
    }

private slots:
    void init() { folder_.emplace(); }

    void a_state_of_a_gbx_with_its_footer_loads_without_a_note() {
        QCOMPARE(load_fixture(load("a.gbx", as_gbx(counter())), "gbx.state"), "loaded ");
        Bytes other = counter();
        other[0x4000] = 1;
        VERIFY_SAYS(load_fixture(load("a.gbx", as_gbx(other)), "gbx.state"), "another game");
    }

    void a_state_from_before_the_menu_was_moved_loads_with_a_note() {
        const QString outcome = load_fixture(load("a.gb", counter(0x0D)), "menu-first.state");
        VERIFY_SAYS(outcome, "loaded menu-first.state was saved before");
    }

    void only_a_patch_that_was_not_found_then_lets_an_unpatched_state_load() {
        const Bytes zip = make_archive("zip", {{"game.gb", counter()}});
        const std::string_view patch = "PATCH\0\x40\0\0\1UEOF"sv;
        folder_->write("game.ips", patch);
        VERIFY_SAYS(load_fixture(load("a.zip", zip), "unpatched.state"),
                    "loaded unpatched.state was saved before");
        folder_->write("a.ips", patch);
        VERIFY_SAYS(load_fixture(load("a.zip", zip), "unpatched.state"), "another game");
    }

    void a_patch_for_a_whole_gbx_file_still_applies() {
        const Bytes before = as_gbx(counter());
        Bytes after = before;
        after[0] = 0x55;
        Bytes patch;
        ByteWriter out(patch);
        // Both sizes are 65,600; then one byte differs, at the start.
        out.text("UPS1\x40\x7F\x82\x40\x7F\x82\x80\x55\0"sv);
        out.number<u32>(crc32_z(0, before.data(), before.size()));
        out.number<u32>(crc32_z(0, after.data(), after.size()));
        out.number<u32>(crc32_z(0, patch.data(), patch.size()));
        folder_->write("a.gbx.ups", patch);
        const Cartridge cartridge = load("a.gbx.gz", make_archive("raw", {{"a.gbx", before}})).cartridge;
        QCOMPARE(cartridge.rom()[0], 0x55);
        QCOMPARE(cartridge.rom().size(), counter().size());
        QVERIFY(std::ranges::equal(cartridge.former_rom().first(after.size()), after));
    }

    void a_file_under_the_former_name_comes_first() {
        const LoadedCartridge gbx = load("a.gbx", as_gbx(counter()));
        QCOMPARE(gbx.file_with(".sym"), *folder_ / "a.sym");
        folder_->write("a.sym", "");
        folder_->write("a.gbx.sym", "");
        QCOMPARE(gbx.file_with(".sym"), *folder_ / "a.gbx.sym");

        const LoadedCartridge txz = load("b.txz", make_archive("xz", {{"b", counter()}}));
        folder_->write("b.txz.sym", "");
        QCOMPARE(txz.file_with(".sym"), *folder_ / "b.txz.sym");
    }

    void the_files_of_a_copy_that_is_no_longer_offered_are_found() {
        const LoadedCartridge loaded =
            load("a.zip", make_archive("zip", {{"one.gb", counter()}, {"two.gb", counter()}}));
        folder_->write("a - two.gb.sym", "");
        QCOMPARE(loaded.file_with(".sym"), *folder_ / "a - two.gb.sym");
        folder_->write("a - one.gb.sym", "");
        QCOMPARE(loaded.file_with(".sym"), *folder_ / "a - one.gb.sym");
    }
};

QTEST_GUILESS_MAIN(FormerLoadingTest)
#include "former_loading_test.moc"
