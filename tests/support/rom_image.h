#pragma once

#include <span>
#include <string>
#include <vector>

#include "devices/cartridge/cartridge.h"

namespace dotwire::test {

using Bytes = std::vector<u8>;

struct RomSpec {
    u8 type = 0x00;
    std::size_t banks = 2;
    u8 ram_code = 0;
    bool color = false;
    std::string title = "TEST";
    // Put at 0150. By default, an endless loop.
    Bytes program{0x18, 0xFE};
};

// A ROM with a right header. Every bank holds the program and ends in its own number, and every
// interrupt returns at once.
Bytes make_rom(const RomSpec& spec = {});
// Gives the bank at `offset` the header that make_rom() gives the first.
void put_header(Bytes& rom, std::size_t offset, const RomSpec& spec);

// `ram_code` is the TPP1's own, and `features` its byte of flags: by default, all of them.
Bytes make_tpp1_rom(RomSpec spec, u8 features = 0x0F);
Bytes make_m161_rom(const RomSpec& spec);
// The program is at 0200, behind both logos. The maker's logo is all 5A.
Bytes make_sachen_rom(const RomSpec& spec, MapperKind mapper);

// The number of the bank that is mapped at 0000 or 4000.
int bank_at(const Cartridge& cartridge, u16 address);

// A ROM for each mapper, by the name of that mapper.
std::vector<std::pair<std::string, Bytes>> rom_for_every_mapper(const Bytes& program, bool color);

// A program that never stops writing to the hardware registers and the mapper, and that keeps what
// it reads from them.
Bytes restless_program(unsigned seed);

// Bytes that repeat no short pattern.
Bytes noise(std::size_t size, unsigned seed = 1);

}  // namespace dotwire::test
