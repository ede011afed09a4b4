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
    if (const std::size_t index = index_of(board, address); index != elsewhere) {
        return written_[index] ? Hazard::None : Hazard::UninitialisedRead;
    }
    return locked_out(board, address, value) ? Hazard::LockedRead : Hazard::None;
}

Hazard HazardFinder::before_write(Board& board, u16 address, u8 value) {
    const bool turns_off = address == io::lcdc && board.ppu.enabled() && (value & lcdc::enable) == 0;
    return turns_off && !in_vertical_blank(board) ? Hazard::LcdOffWhileDrawing : Hazard::None;
}

Hazard HazardFinder::after_write(Board& board, u16 address, u8 value) {
    mark_written(board, address);
    return locked_out(board, address, value) ? Hazard::LockedWrite : Hazard::None;
}

}  // namespace dotwire::debug
