#include "core/machine/console_memory.h"

#include <utility>

#include "core/machine/board.h"
#include "devices/io_registers.h"

namespace dotwire {
namespace {

// Video RAM, OAM and the registers belong to devices, which must see the write as they see the CPU's.
bool belongs_to_device(u16 address) {
    return address < 0xA000 || (address >= 0xFE00 && address < io::high_ram) || address == 0xFFFF;
}

// Null if the console has no such bank, or the cartridge's RAM is not on the bus.
u8* ram_at(Board& board, u16 address, std::optional<u8> bank) {
    const auto in_bank = [&](std::span<u8> memory, std::size_t number, std::size_t bank_size) {
        const std::size_t offset = number * bank_size + address % bank_size;
        return offset < memory.size() ? &memory[offset] : nullptr;
    };
    if (address >= io::high_ram) {
        return &board.high_ram[address - io::high_ram];
    }
    if (address >= 0xC000) {
        const bool banked = bank && bit(address, 12);
        return banked ? in_bank(board.work_ram.bytes(), std::max<u8>(*bank, 1), WorkRam::bank_size)
                      : &board.work_ram.at(address);
    }
    if (bank || board.cartridge.ram().size() <= ram_bank_size) {
        return in_bank(board.cartridge.ram(), bank.value_or(0), ram_bank_size);
    }
    u8* page = board.cartridge.write_page(address & 0xF000);
    return page != nullptr ? page + (address & 0x0FFF) : nullptr;
}

}  // namespace

u8 ConsoleMemory::peek(u16 address) const {
    return decoder::peek(*board_, address);
}

void ConsoleMemory::poke(u16 address, u8 value, std::optional<u8> bank) const {
    Board& board = *board_;
    board.catch_up_oam_dma(board.now);
    if (belongs_to_device(address)) {
        board.settle();
        decoder::write(board, board.now, address, value);
        board.settle();
    } else if (u8* target = ram_at(board, address, bank)) {
        *target = value;
    }
}

void ConsoleMemory::show_rom(std::shared_ptr<const std::vector<u8>> rom) const {
    board_->catch_up_oam_dma(board_->now);
    board_->cartridge.show_rom(std::move(rom));
    decoder::map_pages(*board_);
}

}  // namespace dotwire
