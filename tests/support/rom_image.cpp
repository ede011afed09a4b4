#include "tests/support/rom_image.h"

#include <algorithm>
#include <bit>
#include <random>
#include <utility>

#include "core/platform/file_io.h"
#include "tests/support/paths.h"

namespace dotwire::test {
namespace {

namespace at = header_offset;

constexpr u8 reti = 0xD9;

// The tool that links our own cartridges supplies it.
std::span<const u8> logo() {
    static const Bytes demo = read_file(build_path("cartridges/demo.gb"), std::size_t{1} << 20);
    return std::span(demo).subspan(at::logo, at::title - at::logo);
}

}  // namespace

void put_header(Bytes& rom, std::size_t offset, const RomSpec& spec) {
    const std::span<u8> bank = std::span(rom).subspan(offset);
    std::ranges::fill(bank.subspan(at::title, at::end - at::title), 0);
    copy_what_fits(Bytes{0x00, 0xC3, 0x50, 0x01}, bank.subspan(0x100));
    copy_what_fits(logo(), bank.subspan(at::logo));
    copy_what_fits(bytes_of(spec.title), bank.subspan(at::title));
    bank[at::cgb_flag] = spec.color ? 0x80 : 0;
    bank[at::type] = spec.type;
    bank[at::rom_size] = std::countr_zero(spec.banks) - 1;
    bank[at::ram_size] = spec.ram_code;
    for (std::size_t index = at::title; index < at::header_checksum; ++index) {
        bank[at::header_checksum] -= bank[index] + 1;
    }
}

Bytes make_rom(const RomSpec& spec) {
    Bytes rom(spec.banks * rom_bank_size);
    for (std::size_t number = 0; number < spec.banks; ++number) {
        const std::span<u8> bank = std::span(rom).subspan(number * rom_bank_size, rom_bank_size);
        std::ranges::fill(bank.first(0x100), reti);
        copy_what_fits(spec.program, bank.subspan(at::end));
        copy_what_fits(Bytes{static_cast<u8>(number), static_cast<u8>(number >> 8)}, bank.last(2));
    }
    put_header(rom, 0, spec);
    return rom;
}

Bytes make_tpp1_rom(RomSpec spec, u8 features) {
    const u8 ram_code = std::exchange(spec.ram_code, 0xC1);
    spec.type = 0xBC;
    // The header goes on where the program would start. These four bytes run as harmless instructions.
    spec.program.insert(spec.program.begin(), {1, 0, ram_code, features});
    Bytes rom = make_rom(spec);
    rom[at::destination] = 0x65;
    rom[at::header_checksum] -= 0x65;
    return rom;
}

Bytes make_m161_rom(const RomSpec& spec) {
    Bytes rom = make_rom({0x10, 16, 0, spec.color, spec.title, spec.program});
    for (std::size_t game = smallest_rom_size; game < rom.size(); game += smallest_rom_size) {
        put_header(rom, game, {});
    }
    return rom;
}

Bytes make_sachen_rom(const RomSpec& spec, MapperKind mapper) {
    const bool mmc1 = mapper == MapperKind::SachenMmc1;
    Bytes rom = make_rom(spec);
    for (std::size_t offset = 0; offset < rom.size(); offset += rom_bank_size) {
        Bytes plain(0x200);
        put_header(plain, 0, spec);
        copy_what_fits(Bytes{0xC3, 0x00, 0x02}, std::span(plain).subspan(at::end));
        copy_what_fits(logo(), std::span(plain).subspan(0x184));
        std::fill_n(&plain[mmc1 ? 0x184 : 0x104], logo().size(), 0x5A);
        for (u16 address = 0x100; address < 0x200; ++address) {
            rom[offset + Sachen::scrambled(address)] = plain[address];
        }
        copy_what_fits(spec.program, std::span(rom).subspan(offset + 0x200));
    }
    return rom;
}

int bank_at(const Cartridge& cartridge, u16 address) {
    return cartridge.read(0, address + rom_bank_size - 2) | cartridge.read(0, address + rom_bank_size - 1)
                                                                << 8;
}

std::vector<std::pair<std::string, Bytes>> rom_for_every_mapper(const Bytes& program, bool color) {
    const auto spec = [&](u8 type, std::size_t banks, u8 ram_code) {
        return RomSpec{type, banks, ram_code, color, "TEST", program};
    };
    std::vector<Bytes> roms;
    for (const RomSpec& plain :
         {spec(0x09, 2, 2), spec(0x03, 8, 3), spec(0x06, 8, 0), spec(0x10, 8, 3), spec(0x10, 8, 5),
          spec(0x1E, 8, 3), spec(0x20, 8, 3), spec(0x22, 8, 0), spec(0xFF, 8, 3), spec(0xFE, 8, 3)}) {
        roms.push_back(make_rom(plain));
    }
    put_header(roms.emplace_back(make_rom(spec(0x01, 64, 0))), 16 * rom_bank_size, spec(0x01, 16, 0));
    put_header(roms.emplace_back(make_rom(spec(0x01, 8, 0))), 6 * rom_bank_size, spec(0x0D, 8, 3));
    copy_what_fits(bytes_of("WISDOM TREE"),
                   std::span(roms.emplace_back(make_rom(spec(0x00, 8, 0)))).last(0x20));
    roms.insert(roms.end(),
                {make_rom(spec(0xFC, 8, 4)), make_tpp1_rom(spec(0, 8, 3)), make_m161_rom(spec(0, 0, 0)),
                 make_sachen_rom(spec(0, 8, 0), MapperKind::SachenMmc1),
                 make_sachen_rom(spec(0, 8, 0), MapperKind::SachenMmc2)});

    std::vector<std::pair<std::string, Bytes>> named;
    for (Bytes& rom : roms) {
        std::string name(name_of(parse_header(rom).mapper));
        named.emplace_back(std::move(name), std::move(rom));
    }
    return named;
}

Bytes restless_program(unsigned seed) {
    std::minstd_rand random(seed);
    const auto below = [&](unsigned limit) { return static_cast<u16>(random() % limit); };
    const auto one_of = [&](std::initializer_list<u16> values) {
        return values.begin()[below(values.size())];
    };
    Bytes code;
    const auto access = [&](u8 opcode, u16 address) {
        code.insert(code.end(), {opcode, static_cast<u8>(address), static_cast<u8>(address >> 8)});
    };
    const auto write = [&](u16 address, u16 value) {
        code.insert(code.end(), {0x3E, static_cast<u8>(value)});  // ld a,n
        access(0xEA, address);                                    // ld [nn],a
    };

    write(0xFF07, 0x05);
    write(0xFFFF, 0x0F);
    code.push_back(0xFB);  // ei
    for (int step = 0; step < 1000; ++step) {
        // Drawn first, since compilers evaluate arguments in different orders.
        const u16 value = below(0x100);
        const u16 place = below(0xA0);
        switch (below(12)) {
        case 0: write(place % 0x10 << 11, one_of({0x0A, 0x0A, 0x0B, 0x0D, 0x08, 0x40, value})); break;
        case 1:
            write(std::array<u16, 4>{0xA000, 0xA010, 0xA080, 0xB000}[place % 4],
                  one_of({0x55, 0xAA, 0x82, 0xC2, 0xC0, value}));
            break;
        case 2: write(0xFF10 + below(0x16), value); break;
        case 3: write(0xFF30 + below(0x10), value); break;
        case 4:
            write(one_of({0xFF41, 0xFF42, 0xFF43, 0xFF45, 0xFF47, 0xFF48, 0xFF4A, 0xFF4B, 0xFF4F, 0xFF69,
                          0xFF6B}),
                  value);
            break;
        case 5: write(one_of({0xFF00, 0xFF01, 0xFF02, 0xFF04, 0xFF05, 0xFF06, 0xFF56, 0xFF70}), value); break;
        case 6: write(one_of({0x8000, 0x9800, 0xFE00}) + place, value); break;
        case 7: write(0xFF40, 0x80 | value); break;
        // From video RAM, so that the transfer leaves the program's own bus alone.
        case 8: below(8) == 0 ? write(0xFF46, 0x80) : write(0xFF55, value & 0x83); break;
        case 9: code.insert(code.end(), {0x76, 0x00}); break;  // halt
        default:
            access(0xFA, one_of({0x7FFE, 0xA000, 0xA020, 0xA080, 0xFF01, 0xFF05, 0xFF26, 0xFF41, 0xFF56,
                                 0xFF76}));  // ld a,[nn]
            access(0xEA, 0xC000 + below(0x2000));
            break;
        }
    }
    access(0xC3, at::end);  // jp
    return code;
}

Bytes noise(std::size_t size, unsigned seed) {
    std::mt19937 random(seed);
    Bytes bytes(size);
    std::ranges::generate(bytes, [&] { return static_cast<u8>(random()); });
    return bytes;
}

}  // namespace dotwire::test
