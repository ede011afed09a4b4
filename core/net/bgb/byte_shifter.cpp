#include "core/net/bgb/byte_shifter.h"

namespace dotwire::bgb {

void ByteShifter::answer(Serial& serial, Time now, u8 data) {
    incoming_.data = data;
    edges_done_ = edges_per_byte;
    serial.set_inputs(now, true, bit(data, 7));
}

void ByteShifter::clock_in(Time now, Transfer transfer) {
    incoming_ = transfer;
    started_at_ = now;
    edges_done_ = 0;
}

void ByteShifter::catch_up(Serial& serial, Time now) {
    for (; clocking() && time_of_edge(edges_done_) <= now; ++edges_done_) {
        serial.set_inputs(time_of_edge(edges_done_), edges_done_ % 2 == 1,
                          bit(incoming_.data, 7 - edges_done_ / 2));
    }
    while (serial.next_toggle() <= now) {
        const Time when = serial.next_toggle();
        serial.toggle();
        follow_own_clock(serial, when);
    }
}

// Each rise has taken a bit. After the last, the line is pulled up.
void ByteShifter::follow_own_clock(Serial& serial, Time when) {
    if (serial.clock_out() && !own_clock_high_) {
        answer(serial, when, static_cast<u8>(incoming_.data << 1 | 1));
    }
    own_clock_high_ = serial.clock_out();
}

Time ByteShifter::earliest_pulse(int count) const {
    const int edge = (edges_done_ | 1) + 2 * (count - 1);
    return edge < edges_per_byte ? time_of_edge(edge) : never;
}

}  // namespace dotwire::bgb
