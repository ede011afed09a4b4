#pragma once

#include <array>
#include <span>

#include "devices/types.h"

namespace dotwire {

// The printer's end of the cable. It finds packets in the bits that it is sent, and answers each with two
// bytes:   88 33, command, compression, length (2), data, checksum (2), then 81 and the status.
class PacketReceiver {
public:
    // Of compressed data. More is counted into the checksum, but not kept.
    static constexpr u16 most_data = 0x3FF;

    // The level that the next pulse of the clock sends.
    bool data_out() const { return bit(answer_, 7); }
    // Returns true if this bit ends a packet's checksum. set_status() must then follow.
    bool shift(bool data_in);
    void set_status(u8 status) { status_ = status; }

    u8 command() const { return command_; }
    bool compressed() const { return bit(compression_, 0); }
    bool too_long() const { return length_ > most_data; }
    std::span<const u8> data() const { return std::span(data_).first(too_long() ? 0 : length_); }
    bool checksum_matches() const { return sum_ == 0; }

    void visit(auto& field) {
        field("part", part_, Part::Status);
        field("incoming", incoming_);
        field("bits", bits_, 15);
        field("answer", answer_);
        field("command", command_);
        field("compression", compression_);
        field("length", length_);
        field("received", received_);
        field("data", data_);
        field("sum", sum_);
        field("status", status_);
    }

private:
    enum class Part : u8 { Magic, Command, Compression, Length, Data, Checksum, Device, Status };

    void end_part();

    Part part_ = Part::Magic;
    u16 incoming_ = 0;
    u8 bits_ = 0;
    u8 answer_ = 0;
    u8 command_ = 0;
    u8 compression_ = 0;
    u16 length_ = 0;
    u16 received_ = 0;
    std::array<u8, most_data> data_{};
    u16 sum_ = 0;
    u8 status_ = 0;
};

}  // namespace dotwire
