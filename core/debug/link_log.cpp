#include "core/debug/link_log.h"

#include "core/machine/board.h"
#include "devices/io_registers.h"

namespace dotwire::debug {

void LinkLog::before_write(Board& board, u16 address, u8 value) {
    catch_up(board);
    if (address == io::sc) {
        running_.reset();
        if (bit(value, 7)) {
            running_ = {
                .started = board.now, .sent = board.serial.read_data(board.now), .own_clock = bit(value, 0)};
        }
    } else if (running_) {
        running_->sent = value;
    }
}

void LinkLog::catch_up(Board& board) {
    if (!running_ || bit(board.serial.read_control(board.now), 7)) {
        return;
    }
    running_->received = board.serial.read_data(board.now);
    transfers_.push_back(*running_);
    running_.reset();
    if (transfers_.size() > most_transfers) {
        transfers_.pop_front();
    }
}

}  // namespace dotwire::debug
