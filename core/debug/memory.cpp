#include "core/debug/memory.h"

#include "core/debug/command_error.h"
#include "core/machine/board.h"
#include "core/machine/memory_map.h"

namespace dotwire::debug {
namespace {

constexpr u16 rom_end = 0x8000;
constexpr u16 oam_start = 0xFE00;

template <typename Byte>
Byte* in_bank(std::span<Byte> memory, std::size_t bank_size, int bank, u16 address) {
    const std::size_t offset = bank * bank_size + address % bank_size;
    return offset < memory.size() ? &memory[offset] : nullptr;
}

const u8* rom_cell(Board& board, Location at) {
    if (at.bank) {
        return in_bank(board.cartridge.shown_rom(), rom_bank_size, *at.bank, at.address);
    }
    const u8* page = board.cartridge.read_page(at.address);
    return page != nullptr ? page + at.address % PageTable::page_size : nullptr;
}

// Null for ROM, for registers, and where nothing is.
u8* ram_cell(Board& board, Location at) {
    switch (region_of(at.address)) {
    case Region::Cartridge: {
        const std::optional<int> bank = at.bank ? at.bank : locate(board, at.address).bank;
        return bank ? in_bank(board.cartridge.ram(), ram_bank_size, *bank, at.address) : nullptr;
    }
    case Region::VideoRam:
        return in_bank(video_ram(board), vram_bank_size, at.bank.value_or(board.ppu.memory().vram_bank()),
                       at.address);
    case Region::WorkRam:
        return at.bank ? in_bank(board.work_ram.bytes(), WorkRam::bank_size, *at.bank, at.address)
                       : &board.work_ram.at(at.address);
    case Region::Oam: return in_bank<u8>(board.ppu.scene().oam, 0x100, 0, at.address);
    case Region::HighRam: return &board.high_ram[at.address - io::high_ram];
    default: return nullptr;
    }
}

// For pages that a mapper may also point at a chip of its own.
std::optional<int> bank_holding(std::span<const u8> memory, std::size_t bank_size, const u8* page) {
    const std::less<> before;
    if (page == nullptr || before(page, memory.data()) || !before(page, memory.data() + memory.size())) {
        return std::nullopt;
    }
    return static_cast<int>((page - memory.data()) / bank_size);
}

}  // namespace

std::span<u8> video_ram(Board& board) {
    return std::span(board.ppu.scene().vram).first(vram_bank_size * board.model.video_ram_banks);
}

Location locate(Board& board, u16 address) {
    const Cartridge& cartridge = board.cartridge;
    switch (address >> 12) {
    case 0x4:
    case 0x5:
    case 0x6:
    case 0x7:
        return {address, bank_holding(cartridge.shown_rom(), rom_bank_size, cartridge.read_page(address))};
    case 0x8:
    case 0x9: return {address, board.ppu.memory().vram_bank()};
    case 0xA:
    case 0xB: return {address, bank_holding(cartridge.ram(), ram_bank_size, cartridge.read_page(address))};
    case 0xD: return {address, std::max(board.work_ram.read_bank() & 7, 1)};
    default: return {address};
    }
}

u8 read_memory(Board& board, Location location) {
    const Region region = region_of(location.address);
    if (region == Region::Registers) {
        return decoder::peek(board, location.address);
    }
    if (region == Region::Cartridge && !location.bank) {
        return board.boot_rom.covers(location.address) ? board.boot_rom.read(location.address)
                                                       : board.cartridge.read(board.now, location.address);
    }
    const u8* cell = location.address < rom_end ? rom_cell(board, location) : ram_cell(board, location);
    return cell != nullptr ? *cell : open_bus;
}

std::array<u8, 3> read_code(Board& board, Location location) {
    const u8* page = board.pages.readable[location.address / PageTable::page_size];
    const unsigned offset = location.address % PageTable::page_size;
    if (!location.bank && page != nullptr && offset + 2 < PageTable::page_size) {
        return {page[offset], page[offset + 1], page[offset + 2]};
    }
    return {read_memory(board, location), read_memory(board, location + 1), read_memory(board, location + 2)};
}

std::string read_text(Board& board, Location start, int longest) {
    std::string text;
    for (int index = 0; index < longest && read_memory(board, start + index) != 0; ++index) {
        text += static_cast<char>(read_memory(board, start + index));
    }
    return text;
}

void write_memory(Board& board, Location start, std::span<const u8> bytes) {
    const std::span<const u8> rom = board.cartridge.shown_rom();
    const auto rom_offset = [&](Location at) { return bank_holding(rom, 1, rom_cell(board, at)); };
    for (i64 index = 0; index < std::ssize(bytes); ++index) {
        const Location at = start + index;
        const bool exists = at.address < rom_end ? rom_offset(at).has_value()
                                                 : region_of(at.address) == Region::Registers ||
                                                       ram_cell(board, at) != nullptr;
        if (!exists) {
            throw CommandError("there is no memory at {}", at.text());
        }
    }

    std::shared_ptr<std::vector<u8>> patched;
    board.settle();
    for (i64 index = 0; index < std::ssize(bytes); ++index) {
        const Location at = start + index;
        if (at.address < rom_end) {
            patched = patched ? patched : std::make_shared<std::vector<u8>>(rom.begin(), rom.end());
            (*patched)[rom_offset(at).value_or(0)] = bytes[index];
        } else if (u8* cell = ram_cell(board, at)) {
            *cell = bytes[index];
        } else {
            decoder::write(board, board.now, at.address, bytes[index]);
            board.settle();
        }
    }
    if (patched) {
        board.cartridge.show_rom(std::move(patched));
    }
    board.restored();
}

std::vector<Area> areas_of(Board& board) {
    std::vector<Area> areas;
    const auto add = [&](std::string_view name, std::size_t total, std::size_t size, u16 first, u16 others) {
        for (int bank = 0; bank * size < total; ++bank) {
            areas.push_back(
                {name, bank, Location::banked(bank, bank == 0 ? first : others), std::min(size, total)});
        }
    };
    add("rom", board.cartridge.rom().size(), rom_bank_size, 0x0000, 0x4000);
    add("vram", video_ram(board).size(), vram_bank_size, 0x8000, 0x8000);
    add("sram", board.cartridge.ram().size(), ram_bank_size, 0xA000, 0xA000);
    add("wram", board.work_ram.bytes().size(), WorkRam::bank_size, 0xC000, 0xD000);
    areas.push_back({"oam", 0, {oam_start}, sizeof(ObjectMemory)});
    areas.push_back({"io", 0, {io::p1}, 0x80});
    areas.push_back({"hram", 0, {io::high_ram}, board.high_ram.size()});
    return areas;
}

std::vector<u8> read_area(Board& board, const Area& area) {
    std::vector<u8> bytes(area.size);
    for (i64 index = 0; index < std::ssize(bytes); ++index) {
        bytes[index] = read_memory(board, area.start + index);
    }
    return bytes;
}

}  // namespace dotwire::debug
