#include "core/formats/cheats/active_cheats.h"

#include "core/machine/board.h"
#include "devices/io_registers.h"

namespace dotwire {
namespace {

// The device sees only the address, so a code for 4000-7FFF acts in every switchable bank.
void patch(const RomCheat& cheat, const Cartridge& cartridge, std::vector<u8>& altered) {
    const bool switchable = cheat.address >= rom_bank_size;
    const std::size_t fixed_bank = cartridge.header().boot_bank_offset;
    for (std::size_t bank = 0; bank < altered.size(); bank += rom_bank_size) {
        const std::size_t offset = bank + cheat.address % rom_bank_size;
        const bool matches = !cheat.original || cartridge.rom()[offset] == *cheat.original;
        if (matches && switchable == (bank != fixed_bank)) {
            altered[offset] = cheat.value;
        }
    }
}

// Video RAM, OAM and the registers belong to devices, which must see the write as they see the CPU's.
bool belongs_to_device(u16 address) {
    return address < 0xA000 || (address >= 0xFE00 && address < io::high_ram) || address == 0xFFFF;
}

// Null if the console has no such bank, or the cartridge's RAM is not on the bus.
u8* target_of(const RamCheat& cheat, Board& board) {
    const auto in_bank = [&](std::span<u8> memory, std::size_t bank, std::size_t bank_size) {
        const std::size_t offset = bank * bank_size + cheat.address % bank_size;
        return offset < memory.size() ? &memory[offset] : nullptr;
    };
    if (cheat.address >= io::high_ram) {
        return &board.high_ram[cheat.address - io::high_ram];
    }
    if (cheat.address >= 0xC000) {
        const bool banked = cheat.bank && bit(cheat.address, 12);
        return banked ? in_bank(board.work_ram.bytes(), std::max<u8>(*cheat.bank, 1), WorkRam::bank_size)
                      : &board.work_ram.at(cheat.address);
    }
    if (cheat.bank || board.cartridge.ram().size() <= ram_bank_size) {
        return in_bank(board.cartridge.ram(), cheat.bank.value_or(0), ram_bank_size);
    }
    u8* page = board.cartridge.write_page(cheat.address & 0xF000);
    return page != nullptr ? page + (cheat.address & 0x0FFF) : nullptr;
}

}  // namespace

ActiveCheats::ActiveCheats(std::span<const Cheat> cheats) {
    for (const Cheat& cheat : cheats) {
        for (const CheatCode& code :
             cheat.enabled ? parse_cheat_codes(cheat.codes) : std::vector<CheatCode>()) {
            if (const auto* rom_cheat = std::get_if<RomCheat>(&code)) {
                rom_cheats_.push_back(*rom_cheat);
            } else {
                ram_cheats_.push_back(std::get<RamCheat>(code));
            }
        }
    }
}

void ActiveCheats::patch_rom(Console& console) const {
    Board& board = console.board();
    std::shared_ptr<std::vector<u8>> altered;
    if (!rom_cheats_.empty()) {
        altered =
            std::make_shared<std::vector<u8>>(board.cartridge.rom().begin(), board.cartridge.rom().end());
    }
    for (const RomCheat& cheat : rom_cheats_) {
        patch(cheat, board.cartridge, *altered);
    }
    board.catch_up_oam_dma(board.now);
    board.cartridge.show_rom(std::move(altered));
    board.map_pages();
}

void ActiveCheats::write_ram(Console& console) const {
    Board& board = console.board();
    for (const RamCheat& cheat : ram_cheats_) {
        board.catch_up_oam_dma(board.now);
        if (belongs_to_device(cheat.address)) {
            board.settle();
            board.write(board.now, cheat.address, cheat.value);
            board.settle();
        } else if (u8* target = target_of(cheat, board)) {
            *target = cheat.value;
        }
    }
}

}  // namespace dotwire
