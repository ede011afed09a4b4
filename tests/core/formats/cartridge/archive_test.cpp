#include <QTest>
#include <numeric>

#include "core/formats/cartridge/cartridge_loader.h"
#include "tests/support/archives.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;
using namespace std::string_view_literals;

namespace {

using Members = std::vector<std::pair<std::string, Bytes>>;

Bytes zip(const Members& members) {
    return make_archive("zip", members);
}

Bytes packed(const char* format, const Bytes& content) {
    return make_archive(format, {{"inner", content}});
}

Bytes ips(char value) {
    const std::string text = std::string("PATCH\0\x20\0\0\1"sv) + value + "EOF";
    return {text.begin(), text.end()};
}

enum ZipField : u8 { Flags = 0, Method = 2 };

// Changes the first member's field, in its own header and in the directory.
Bytes with_field(Bytes zip, ZipField field, u8 bits) {
    zip[6 + field] |= bits;
    zip[text_of(zip).find("PK\1\2") + 8 + field] |= bits;
    return zip;
}

Bytes stored_lzh(const Bytes& content) {
    u16 crc = 0;
    for (const u8 byte : content) {
        crc ^= byte;
        for (int count = 0; count < 8; ++count) {
            crc = crc >> 1 ^ (bit(crc, 0) ? 0xA001 : 0);
        }
    }
    Bytes file(2);
    ByteWriter out(file);
    out.text("-lh0-");
    out.number<u32>(content.size());
    out.number<u32>(content.size());
    out.text("\0\0\x21\x28\x20\0\4a.gb"sv);
    out.number<u16>(crc);
    file[0] = file.size() - 2;
    file[1] = std::accumulate(file.begin() + 2, file.end(), 0);
    out.bytes(content);
    out.number<u8>(0);
    return file;
}

// Noise is stored as it is, so a changed byte is found only by a checksum.
Bytes noisy_rom() {
    Bytes rom = noise(0x8000);
    put_header(rom, 0, {});
    return rom;
}

}  // namespace

class ArchiveTest : public QObject {
    Q_OBJECT

    const Bytes rom_ = noisy_rom();
    const Bytes other_ = make_rom({.title = "OTHER"});
    Scratch folder_;

    LoadedCartridge opened(const Bytes& file, const std::string& member = {}) {
        return load_cartridge(folder_.write("pack.zip", file), {.member = member});
    }
    bool opens(const Bytes& file) { return std::ranges::equal(opened(file).cartridge.rom(), rom_); }
    QString refusal(const Bytes& file, const std::string& member = {}) {
        return error_of([&] { opened(file, member); });
    }

private slots:
    void every_wrapper_opens_and_is_refused_with_one_byte_changed() {
        std::vector<Bytes> files{stored_lzh(rom_), with_field(packed("zip", rom_), Method, 9)};
        for (const char* format : {"raw", "xz", "bzip2", "zstd", "zip", "7zip", "ustar"}) {
            files.push_back(packed(format, rom_));
        }
        for (Bytes& file : files) {
            QVERIFY(opens(file));
            file[20'000] ^= 1;
            // libarchive writes no checksum into a zst.
            if (file[0] != 0x28) {
                VERIFY_SAYS(refusal(file), "damaged");
            }
        }
    }

    void wrappers_nest_in_any_order_up_to_one_depth() {
        for (const auto& formats :
             {std::array{"zip", "zip", "zip", "zip"}, std::array{"raw", "raw", "raw", "raw"},
              std::array{"xz", "xz", "xz", "xz"}, std::array{"raw", "7zip", "bzip2", "zip"}}) {
            Bytes file = rom_;
            for (const char* format : formats) {
                file = packed(format, file);
                QVERIFY(opens(file));
            }
            VERIFY_SAYS(refusal(packed(formats[0], file)), "more than 4 layers deep");
        }
    }

    void all_layers_and_members_share_one_budget() {
        const Bytes large = packed("zstd", Bytes(std::size_t{15} << 20));
        VERIFY_SAYS(refusal(zip(Members(3, {"a.zip", zip(Members(6, {"b.zst", large}))}))),
                    "more than 256 MiB");
    }

    void an_inner_archive_is_opened_only_for_want_of_a_cartridge_or_by_name() {
        const Bytes file = zip({{"old.zip", zip({{"b.gb", other_}})}, {"a.gb", rom_}});
        QVERIFY(opens(file));
        QCOMPARE(opened(file).stem, folder_ / "pack");
        QCOMPARE(opened(file, "old.zip/b.gb").cartridge.header().title, "OTHER");
        VERIFY_SAYS(refusal(zip({{"a.zip", zip({{"a.gb", rom_}})}, {"b.gb.gz", packed("raw", other_)}})),
                    "several cartridges: a.zip/a.gb, b.gb.gz");
    }

    void copies_of_one_cartridge_are_no_choice_and_keep_their_names() {
        const Bytes file = zip({{"a.gb", rom_}, {"web/a.gb", rom_}});
        QVERIFY(opens(file));
        QCOMPARE(opened(file).stem, folder_ / "pack - a.gb");
        QCOMPARE(opened(file, "web/a.gb").stem, folder_ / "pack - web a.gb");
    }

    void a_member_that_cannot_be_read_costs_only_itself() {
        const Bytes with_readme = zip({{"readme.txt", noise(500)}, {"a.gb", rom_}});
        Bytes damaged = with_readme;
        damaged[200] ^= 1;
        for (const Bytes& file :
             {damaged, with_field(with_readme, Flags, 1), with_field(with_readme, Method, 0x40)}) {
            QVERIFY(opens(file) && opened(file).notes.empty());
        }
        const Bytes two = with_field(zip({{"b.gb", other_}, {"a.gb", rom_}}), Flags, 1);
        VERIFY_SAYS(joined(opened(two).notes), "b.gb cannot be unpacked");
        VERIFY_SAYS(refusal(two, "b.gb"), "needs a password");
        VERIFY_SAYS(refusal(with_field(zip({{"a.gb", rom_}, {"readme", {'x'}}}), Flags, 1)),
                    "needs a password");
    }

    void a_message_lists_only_the_first_of_many_cartridges() {
        Members members;
        for (int number = 0; number < 500; ++number) {
            members.emplace_back(std::to_string(number) + ".gb", make_rom({.title = std::to_string(number)}));
        }
        const QString message = refusal(zip(members));
        VERIFY_SAYS(message, "19.gb, ... (500)");
        QCOMPARE(opened(zip(members), "499.gb").cartridge.header().title, "499");
    }

    void a_patch_is_found_by_the_members_name_beside_the_archive_or_in_it() {
        const auto patched = [&](const Members& members, const std::string& member = {}) {
            return opened(zip(members), member).cartridge.rom()[0x2000];
        };
        QCOMPARE(patched({{"hacks/QUEST.IPS", ips('i')}, {"roms/Quest.gb", rom_}}), 'i');
        QCOMPARE(patched({{"Quest.gb", rom_}, {"pack.ips", ips('p')}}), 'p');
        QCOMPARE(patched({{"a.zip", zip({{"Quest.gb", rom_}})}, {"Quest.gb.ips", ips('o')}}), 'o');
        QCOMPARE(patched({{"a.gb", other_}, {"a.ips", ips('a')}, {"b.gb", rom_}}, "b.gb"), rom_[0x2000]);
        VERIFY_SAYS(joined(opened(zip({{"a.gb", rom_}, {"hard mode.ips", ips('h')}})).notes),
                    "hard mode.ips was not applied");
        folder_.write("Quest.ips", ips('b'));
        QCOMPARE(patched({{"roms/Quest.gb", rom_}, {"Quest.ips", ips('i')}}), 'b');
    }
};

QTEST_APPLESS_MAIN(ArchiveTest)
#include "archive_test.moc"
