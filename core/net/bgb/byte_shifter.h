#pragma once

#include "devices/serial.h"

namespace dotwire::bgb {

// A byte, and the clock that sends it.
struct Transfer {
    u8 data = 0;
    Time bit_dots = 0;
};

// The protocol trades whole bytes, and this moves their bits into the console, by either side's clock.
class ByteShifter {
public:
    // What the console's own clock brings in.
    void answer(Serial& serial, Time now, u8 data);
    // Starts the peer's clock.
    void clock_in(Time now, Transfer transfer);
    bool clocking() const { return edges_done_ < edges_per_byte; }
    Time clock_ends_at() const { return time_of_edge(edges_per_byte - 1); }

    // As in Link.
    void catch_up(Serial& serial, Time now);
    void follow_own_clock(Serial& serial, Time when);
    Time earliest_pulse(int count) const;

private:
    static constexpr int edges_per_byte = 16;

    // Even edges are falls.
    Time time_of_edge(int edge) const { return started_at_ + edge * incoming_.bit_dots / 2; }

    Transfer incoming_{0xFF, 0};
    Time started_at_ = 0;
    int edges_done_ = edges_per_byte;
    bool own_clock_high_ = true;
};

}  // namespace dotwire::bgb
