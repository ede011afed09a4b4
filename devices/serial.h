#pragma once

#include "devices/divider.h"
#include "devices/interrupts.h"
#include "devices/link.h"
#include "devices/model.h"
#include "devices/serial_log.h"

namespace dotwire {

// SB and SC. While a transfer runs, a fall of the clock puts the top bit of SB on the output and a
// rise shifts the input in. The console's own clock is a flip-flop that the divider toggles.
class Serial {
public:
    // The fastest clock that a console makes. A port misses a pulse that comes any sooner.
    static constexpr Time shortest_pulse_dots = 8;
    static constexpr Time slow_toggle_clocks = 256;
    static constexpr Time fast_toggle_clocks = 8;

    Serial(const ModelTraits& model, const Divider& divider, Interrupts& interrupts, SerialLog& log)
        : divider_(divider),
          interrupts_(interrupts),
          clock_lead_(model.serial_clock_lead),
          has_socket_(model.has_link_port),
          log_(log) {}

    // Only a CGB in its own mode has the fast clock.
    void set_has_fast_clock(bool has_fast_clock) { has_fast_clock_ = has_fast_clock; }

    void catch_up(Time now);
    // On the other console's clock this is only a bound: there may be nothing to do by then.
    Time next_interrupt() const;

    u8 read_data(Time now);
    u8 read_control(Time now);
    void write_data(Time now, u8 value);
    void write_control(Time now, u8 value);

    // The clock stands still from a reset of the divider until resume(), which follows at once
    // unless the reset is that of STOP.
    void before_divider_reset(Time now);
    void resume(Time now);

    // The cable's side. While there is a link, it is the link that calls toggle().
    void connect(Link* link) { link_ = link; }
    bool linked() const { return link_ != nullptr; }
    bool has_fast_clock() const { return has_fast_clock_; }
    bool driving() const { return running_ && own_clock_; }
    bool listening() const { return running_ && !own_clock_; }
    bool clock_out() const { return !(driving() && own_clock_low_ && has_socket_); }
    bool data_out() const { return data_out_ || !has_socket_; }
    void set_inputs(Time when, bool clock, bool data);
    Time next_toggle() const { return next_toggle_; }
    void toggle();
    // When the `count`th pulse from now ends on the own clock, if nothing is written until then.
    Time time_of_pulse(int count) const;
    int pulses_until(Time when) const;

    void visit(auto& field) {
        field("data", data_);
        field("running", running_);
        field("own_clock", own_clock_);
        field("fast", fast_);
        field("bits_done", bits_done_, 7);
        field("own_clock_low", own_clock_low_);
        field("next_toggle", next_toggle_);
        field("clock_in", clock_in_);
        field("data_in", data_in_);
        field("data_out", data_out_);
        field("sending", sending_);
        field("data_before_shift", data_before_shift_);
        field("shifted_at", shifted_at_);
        field("finished_at", finished_at_);
    }
    void restored() { next_toggle_ = driving() ? next_toggle_ : never; }

private:
    bool clock() const { return !running_ || (own_clock_ ? !own_clock_low_ : clock_in_); }
    Time toggle_clocks() const { return fast_ ? fast_toggle_clocks : slow_toggle_clocks; }
    Time toggle_dots() const { return toggle_clocks() / divider_.clocks_per_dot(); }
    void move_bits(Time now);
    void follow_clock(Time when, bool was_high);
    void shift(Time when);

    const Divider& divider_;
    Interrupts& interrupts_;
    // A CGB's clock toggles half a cycle before the CPU sees the divider change, soon enough for
    // interrupt entry in that cycle to clear the request.
    // Evidence: gambatte serial/start_wait_trigger_int8_read_if.
    const int clock_lead_;
    // Without one, both sides see only their pull-ups.
    const bool has_socket_;
    bool has_fast_clock_ = false;
    Link* link_ = nullptr;
    SerialLog& log_;

    u8 data_ = 0;
    bool running_ = false;
    bool own_clock_ = false;
    bool fast_ = false;
    u8 bits_done_ = 0;
    bool own_clock_low_ = false;
    Time next_toggle_ = never;
    // The inputs are pulled up.
    bool clock_in_ = true;
    bool data_in_ = true;
    bool data_out_ = false;
    u8 sending_ = 0;
    // The other console can take the port a few dots past this CPU, which must not see that yet.
    u8 data_before_shift_ = 0;
    Time shifted_at_ = -never;
    Time finished_at_ = never;
};

}  // namespace dotwire
