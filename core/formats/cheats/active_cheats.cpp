#include "core/formats/cheats/active_cheats.h"

#include "core/machine/console.h"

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
    const Cartridge& cartridge = console.cartridge();
    std::shared_ptr<std::vector<u8>> altered;
    if (!rom_cheats_.empty()) {
        altered = std::make_shared<std::vector<u8>>(cartridge.rom().begin(), cartridge.rom().end());
    }
    for (const RomCheat& cheat : rom_cheats_) {
        patch(cheat, cartridge, *altered);
    }
    console.memory().show_rom(std::move(altered));
}

void ActiveCheats::write_ram(Console& console) const {
    for (const RamCheat& cheat : ram_cheats_) {
        console.memory().poke(cheat.address, cheat.value, cheat.bank);
    }
}

}  // namespace dotwire
