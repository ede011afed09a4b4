// Opens any bytes as an archive.

#include "core/formats/cartridge/cartridge_loader.h"
#include "tests/fuzz/support/fuzzer.h"
#include "tests/support/archives.h"

namespace dotwire::test {

// The input is taken both as an archive and as the name and the content of a member of one.
void fuzz(std::span<const u8> input) {
    static const Bytes game = with_prefix({}, std::span<const u8>(make_rom()).first(0x200));
    Choices choices(input);
    std::string name = "m" + std::string(text_of(choices.bytes(12))) + ".gb";
    std::erase_if(name, [](char letter) { return letter <= 0; });
    const Bytes zip = make_archive("zip", {{name, with_prefix({}, choices.rest())}, {"game.gb", game}});
    for (const std::span<const u8> archive : {input, std::span(zip)}) {
        const std::filesystem::path file = scratch_file("games.zip", archive);
        succeeds([&] {
            try {
                load_cartridge(file);
            } catch (const SeveralCartridges& several) {
                const LoadedCartridge loaded = load_cartridge(file, {.member = several.members().front()});
                expect(loaded.stem.parent_path() == file.parent_path(), "a save stays beside its archive");
            }
        });
    }
}

std::vector<Bytes> seeds() {
    Bytes rom = make_rom();
    rom.resize(0x200);
    std::vector<Bytes> all{make_archive("raw", {{"a.gb", rom}}), with_prefix(Bytes(12, '/'), rom)};
    for (const char* format : {"zip", "7zip", "ustar"}) {
        all.push_back(make_archive(format, {{"a.gb", rom}, {"more/b.gbc", rom}, {"readme.txt", {'x'}}}));
    }
    for (const char* format : {"xz", "bzip2", "zstd", "zip"}) {
        all.push_back(make_archive(
            format, {{"a.zip", make_archive("zip", {{"a.gb", rom},
                                                    {"a.ips", with_prefix({}, bytes_of("PATCHEOF"))}})}}));
    }
    return all;
}

}  // namespace dotwire::test
