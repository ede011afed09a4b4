#include "core/debug/hazards.h"

#include "core/debug/memory.h"
#include "core/machine/board.h"
#include "core/machine/memory_map.h"

namespace dotwire::debug {
namespace {

// A lock shows as the CPU and the memory disagreeing, which needs no second copy of its timing.
bool locked_out(Board& board, u16 address, u8 value) {
    const Region region = region_of(address);
    const bool lockable =
        region == Region::VideoRam || (region == Region::Oam && low_byte(address) < sizeof(ObjectMemory));
    return lockable && read_memory(board, {address}) != value;
}

Hazard hazard_of_address(Board& board, u16 address) {
    if (address >= 0xA000 && address < 0xC000) {
        const bool answers =
            board.cartridge.shows_infrared(address) || board.cartridge.try_read(board.now, address);
        return answers ? Hazard::None : Hazard::DisabledRam;
    }
    if (address >= 0xE000 && address < 0xFE00) {
        return Hazard::EchoRam;
    }
    return address >= 0xFEA0 && address < 0xFF00 ? Hazard::UnusableArea : Hazard::None;
}

bool in_vertical_blank(Board& board) {
    // The interrupt comes a few dots into the blank.
    constexpr Time lead_dots = 8;
    const Time since = (board.now + lead_dots - board.ppu.next_vblank()) % dots_per_frame;
    return (since + dots_per_frame) % dots_per_frame <
           (lines_per_frame - screen_height) * dots_per_line + lead_dots;
}

}  // namespace

const char* describe(Hazard hazard) {
    switch (hazard) {
    case Hazard::UninitialisedRead: return "read RAM that was never written";
    case Hazard::LockedRead: return "read video memory while it was locked";
    case Hazard::LockedWrite: return "wrote to video memory while it was locked";
    case Hazard::LcdOffWhileDrawing: return "turned the LCD off outside vertical blank";
    case Hazard::FetchDuringDma: return "was read from OAM DMA, which had the bus, in place of the code";
    case Hazard::StackInVariables: return "took the stack into variables";
    case Hazard::DisabledRam: return "used cartridge RAM that is disabled or absent";
    case Hazard::EchoRam: return "used the echo of work RAM";
    case Hazard::UnusableArea: return "used the area from FEA0 to FEFF";
    default: return "";
    }
}

std::size_t HazardFinder::index_of(Board& board, u16 address) {
    switch (region_of(address)) {
    case Region::WorkRam: return &board.work_ram.at(address) - board.work_ram.bytes().data();
    case Region::HighRam: return work_ram_size + address - io::high_ram;
    default: return elsewhere;
    }
}

void HazardFinder::mark_written(Board& board, u16 address) {
    written_[index_of(board, address)] = true;
}

Hazard HazardFinder::after_read(Board& board, u16 address, u8 value) const {
    if (const Hazard hazard = hazard_of_address(board, address); hazard != Hazard::None) {
        return hazard;
    }
    if (const std::size_t index = index_of(board, address); index != elsewhere) {
        return written_[index] ? Hazard::None : Hazard::UninitialisedRead;
    }
    return locked_out(board, address, value) ? Hazard::LockedRead : Hazard::None;
}

Hazard HazardFinder::before_write(Board& board, u16 address, u8 value) {
    const bool turns_off = address == io::lcdc && board.ppu.enabled() && (value & lcdc::enable) == 0;
    return turns_off && !in_vertical_blank(board) ? Hazard::LcdOffWhileDrawing
                                                  : hazard_of_address(board, address);
}

Hazard HazardFinder::after_write(Board& board, u16 address, u8 value) {
    mark_written(board, address);
    return locked_out(board, address, value) ? Hazard::LockedWrite : Hazard::None;
}

}  // namespace dotwire::debug
