// Opens any bytes as a cartridge's file.

#include "core/formats/cartridge/cartridge_loader.h"
#include "core/text/plain_text.h"
#include "tests/fuzz/support/fuzzer.h"

namespace dotwire::test {

// The first bytes say how often the rest is repeated, and at what distance: some boards are told
// by a second header far into the ROM.
void fuzz(std::span<const u8> input) {
    Choices choices(input);
    const std::size_t copies = 1 + choices.number<u8>() % 8;
    const std::size_t distance = (std::size_t{0x200} << choices.number<u8>() % 10);
    Bytes rom;
    for (std::size_t copy = 0; copy < copies; ++copy) {
        rom.resize(copy * distance);
        ByteWriter(rom).bytes(choices.rest());
    }
    rom.resize(copies > 1 ? copies * distance : rom.size());

    const Header header = parse_header(rom);
    expect(printable(header.title + header.licensee) == header.title + header.licensee,
           "a title is plain text");
    compute_global_checksum(rom, header);
    succeeds([&] { load_cartridge(scratch_file("game.gb", rom), {.patch = false}).cartridge.boot_bank(); });
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> all;
    for (const auto& [name, rom] : rom_for_every_mapper({}, true)) {
        all.push_back(with_prefix({0, 0}, std::span(rom).first(header_offset::end)));
        all.push_back(
            with_prefix({3, static_cast<u8>(all.size() / 2)}, std::span(rom).first(header_offset::end)));
    }
    Bytes gbx = with_prefix({0, 0}, std::span<const u8>(make_rom()).first(header_offset::end));
    ByteWriter(gbx).text("MBC5" + std::string(47, 0) + std::string("@\0\0\0\1\0\0\0\0GBX!", 13));
    all.push_back(gbx);
    return all;
}

}  // namespace dotwire::test
