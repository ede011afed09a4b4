#pragma once

#include "core/console/board.h"

namespace dotwire {

// The CPU's bus in its plainest form: every access goes through the address decoder.
class CycleBus {
public:
    explicit CycleBus(Board& board) : board_(&board) {}

    u8 read(u16 address) {
        const u8 value = board_->read(board_->now, address);
        idle();
        return value;
    }

    void write(u16 address, u8 value, u16 pc) {
        board_->cpu.registers.pc = pc;
        board_->write(board_->now, address, value);
        idle();
    }

    void idle_stepping(u16 address) {
        board_->put_address(board_->now, address);
        idle();
    }

    void idle() {
        if (board_->stepwise()) {
            board_->catch_up(board_->now);
        }
        board_->now += board_->divider.dots_per_cycle();
    }

private:
    Board* board_;
};

}  // namespace dotwire
