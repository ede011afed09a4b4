#pragma once

#include <optional>

#include "core/machine/board.h"
#include "core/machine/memory_map.h"

namespace dotwire::jit {

// A stretch of plain memory that code runs from: a page of the page table, or high RAM.
struct CodePage {
    enum class Kind : u8 { Rom, Ram, HighRam };

    const u8* bytes = nullptr;
    u16 start = 0;
    u16 size = 0;
    Kind kind = Kind::Rom;

    // Nothing where a fetch needs the address decoder, as it does anywhere but in high RAM during
    // OAM DMA.
    static std::optional<CodePage> at(const Board& board, u16 address) {
        if (is_high_ram(address)) {
            return CodePage{board.high_ram.data(), io::high_ram, sizeof(board.high_ram), Kind::HighRam};
        }
        const u8* page = board.pages.readable[address / PageTable::page_size];
        if (page == nullptr) {
            return std::nullopt;
        }
        const std::vector<u8>& rom = *board.cartridge.shared_shown_rom();
        const bool in_rom = !std::less()(page, rom.data()) && std::less()(page, rom.data() + rom.size());
        return CodePage{page, static_cast<u16>(address - address % PageTable::page_size),
                        PageTable::page_size, in_rom ? Kind::Rom : Kind::Ram};
    }

    bool is_rom() const { return kind == Kind::Rom; }
    bool holds(unsigned address) const { return address - start < size; }
    const u8* from(u16 address) const { return bytes + (address - start); }
};

// How compiled code reaches a byte in memory.
enum class Route : u8 {
    Fixed,    // it is always at the same place in the board
    Paged,    // through the page table, or the decoder if the page is missing
    Decoder,  // always through the decoder
};

// Code outside high RAM is never run compiled during OAM DMA, so it has work RAM to itself.
inline Route route_to(u16 address, const CodePage& code, const ModelTraits& model) {
    const bool unbanked = address >= 0xC000 && address < (model.work_ram_banks > 2 ? 0xD000 : 0xE000);
    if (is_high_ram(address) || (unbanked && code.kind != CodePage::Kind::HighRam)) {
        return Route::Fixed;
    }
    return address >= 0xF000 || region_of(address) == Region::VideoRam ? Route::Decoder : Route::Paged;
}

// A look at the link lets the other console catch up, which can bring the end of the run forward.
constexpr bool read_may_end_run(u16 address) {
    return address == io::sb || address == io::sc || address == io::interrupt_flags || address == io::rp;
}

}  // namespace dotwire::jit
