// Makes any accesses to a cartridge of any type and size.

#include "tests/fuzz/support/fuzzer.h"

namespace dotwire::test {
namespace {

// The addresses that mappers listen to.
constexpr std::array<u16, 13> landmarks{0x0000, 0x0C00, 0x1000, 0x2000, 0x2800, 0x3000, 0x4000,
                                        0x5555, 0x6000, 0x6AAA, 0xA000, 0xA080, 0x0003};

Cartridge choose_cartridge(Choices& choices) {
    static const auto roms = rom_for_every_mapper({}, true);
    Bytes rom = choices.one_of(roms).second;
    const auto change = choices.number<u8>();
    if (bit(change, 7)) {
        rom[header_offset::ram_size] = change % 8;
        rom.resize(std::size_t{0x2000} << change / 8 % 10);
    }
    return Cartridge(std::move(rom));
}

}  // namespace

void fuzz(std::span<const u8> input) {
    Choices choices(input);
    Cartridge cartridge = choose_cartridge(choices);
    Time now = 0;
    while (!choices.rest().empty()) {
        const auto place = choices.number<u8>();
        const auto value = choices.number<u8>();
        u16 address = bit(place, 7) ? choices.number<u16>() : landmarks[place % landmarks.size()];
        address = address < 0x8000 ? address : 0xA000 + address % 0x2000;
        now += Time{1} << place % 32;
        cartridge.write(now, address, value);
        for (const u16 read : {address, u16{0x3FFF}, u16{0x5FFF}, u16{0x7FFF}, u16{0xBFFF}}) {
            cartridge.read(now, read);
        }
    }

    Cartridge twin = cartridge;
    twin.switch_off();
    for (const MapperWrite& write : cartridge.mapper_writes()) {
        twin.write(now, write.address, write.value);
    }
    expect(bank_at(twin, 0) == bank_at(cartridge, 0), "a mapper's list of writes restores its first bank");
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> all;
    for (u8 mapper = 0; mapper < 18; ++mapper) {
        all.push_back(with_prefix({mapper, 0, 0, 0x0A, 6, 0x40}, noise(100, mapper)));
    }
    return all;
}

}  // namespace dotwire::test
