#pragma once

#include <deque>
#include <optional>
#include <string>

#include "devices/types.h"

namespace dotwire {
class Board;
}

namespace dotwire::debug {

// The last bytes that a console exchanged through its serial port.
class LinkLog {
public:
    static constexpr std::size_t most_transfers = 256;

    struct Transfer {
        Time started = 0;
        u8 sent = 0;
        u8 received = 0;
        bool own_clock = false;
    };

    // For a write to SB or SC.
    void before_write(Board& board, u16 address, u8 value);
    // Notes the transfer that was running, if it has ended.
    void catch_up(Board& board);

    const std::deque<Transfer>& transfers() const { return transfers_; }

private:
    std::deque<Transfer> transfers_;
    std::optional<Transfer> running_;
};

}  // namespace dotwire::debug
