#pragma once

#include "core/machine/board.h"
#include "core/machine/memory_map.h"

namespace dotwire {

// The CPU's bus in its plainest form: every access goes through the address decoder.
class CycleBus {
public:
    explicit CycleBus(Board& board) : board_(&board) {}

    u8 read(u16 address, LastFetch last_fetch) {
        u8 value = decoder::read(*board_, board_->now, address, last_fetch);
        if (board_->observer != nullptr) [[unlikely]] {
            value = board_->observer->after_read(address, value);
        }
        idle();
        return value;
    }

    void write(u16 address, u8 value, u16 pc) {
        board_->cpu.registers.pc = pc;
        if (board_->observer != nullptr) [[unlikely]] {
            write_observed(address, value);
        } else {
            decoder::write(*board_, board_->now, address, value);
        }
        idle();
    }

    void idle_stepping(u16 address) {
        if (region_of(address) == Region::Oam) {
            decoder::put_address(*board_, board_->now, address);
        }
        idle();
    }

    void idle() {
        if (board_->stepwise()) {
            board_->catch_up(board_->now);
        }
        board_->now += board_->divider.dots_per_cycle();
    }

private:
    [[gnu::noinline]] void write_observed(u16 address, u8 value) {
        board_->observer->before_write(address, value);
        decoder::write(*board_, board_->now, address, value);
        board_->observer->after_write(address, value);
    }

    Board* board_;
};

}  // namespace dotwire
