#pragma once

#include <bitset>

#include "devices/types.h"

namespace dotwire {
class Board;
}

namespace dotwire::debug {

enum class Hazard : u8 {
    None,
    UninitialisedRead,
    LockedRead,
    LockedWrite,
    LcdOffWhileDrawing,
    FetchDuringDma,
    StackInVariables,
    DisabledRam,
    EchoRam,
    UnusableArea,
};

const char* describe(Hazard hazard);

// Finds the accesses that real hardware won't forgive.
class HazardFinder {
public:
    // For a console that has run unseen.
    void assume_all_written() { written_.set(); }
    void mark_written(Board& board, u16 address);

    Hazard after_read(Board& board, u16 address, u8 value) const;
    static Hazard before_write(Board& board, u16 address, u8 value);
    Hazard after_write(Board& board, u16 address, u8 value);

private:
    static constexpr std::size_t work_ram_size = 0x8000;
    static constexpr std::size_t elsewhere = work_ram_size + 0x80;

    static std::size_t index_of(Board& board, u16 address);

    // All banks of work RAM, then high RAM.
    std::bitset<elsewhere + 1> written_;
};

}  // namespace dotwire::debug
