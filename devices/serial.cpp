#include "devices/serial.h"

#include <algorithm>

namespace dotwire {

namespace {

constexpr int bits_per_transfer = 8;

}  // namespace

void Serial::move_bits(Time now) {
    if (link_ != nullptr) {
        link_->catch_up(now);
    } else {
        while (next_toggle_ <= now) {
            toggle();
        }
    }
    if (finished_at_ <= now) {
        finished_at_ = never;
        interrupts_.request(Interrupt::Serial);
    }
}

// Until the transfer can end there is no need to disturb the other console.
void Serial::catch_up(Time now) {
    if (link_ == nullptr || now >= next_interrupt()) {
        move_bits(now);
    }
}

Time Serial::next_interrupt() const {
    if (!running_) {
        return finished_at_;
    }
    const int bits_left = bits_per_transfer - bits_done_;
    if (own_clock_) {
        return time_of_pulse(bits_left);
    }
    return link_ != nullptr ? link_->earliest_pulse(bits_left) : never;
}

Time Serial::time_of_pulse(int count) const {
    if (next_toggle_ == never || count > bits_per_transfer - bits_done_) {
        return never;
    }
    return next_toggle_ + (2 * count - (own_clock_low_ ? 2 : 1)) * toggle_dots();
}

int Serial::pulses_until(Time when) const {
    const Time first = time_of_pulse(1);
    if (when < first) {
        return 0;
    }
    return static_cast<int>(
        std::min<Time>(bits_per_transfer - bits_done_, (when - first) / (2 * toggle_dots()) + 1));
}

u8 Serial::read_data(Time now) {
    if (running_) {
        move_bits(now);
    }
    return now < shifted_at_ ? data_before_shift_ : data_;
}

u8 Serial::read_control(Time now) {
    catch_up(now);
    const bool busy = running_ || finished_at_ != never;
    return 0x7C | (busy ? 0x80 : 0) | (fast_ || !has_fast_clock_ ? 0x02 : 0) | (own_clock_ ? 0x01 : 0);
}

void Serial::write_data(Time now, u8 value) {
    if (running_) {
        move_bits(now);
    }
    data_ = value;
}

// Any write clears the bit count and the flip-flop. If the clock was low, that ends its pulse.
void Serial::write_control(Time now, u8 value) {
    move_bits(now);
    const bool was_high = clock();
    running_ = bit(value, 7);
    fast_ = has_fast_clock_ && bit(value, 1);
    own_clock_ = bit(value, 0);
    own_clock_low_ = false;
    bits_done_ = 0;
    follow_clock(now, was_high);
    bits_done_ = 0;
    resume(now);
    if (link_ != nullptr) {
        link_->pass_on(now);
    }
}

// Resetting the divider can drop the bit that toggles the clock.
void Serial::before_divider_reset(Time now) {
    if (!driving()) {
        return;
    }
    move_bits(now);
    if (next_toggle_ != never && ((divider_.count(now) + clock_lead_) & (toggle_clocks() / 2)) != 0) {
        next_toggle_ = now;
        toggle();
        if (link_ != nullptr) {
            link_->pass_on(now);
        }
    }
    next_toggle_ = never;
}

void Serial::resume(Time now) {
    const i64 next_fall = ((divider_.count(now) + clock_lead_) | (toggle_clocks() - 1)) + 1;
    next_toggle_ = driving() ? divider_.time_of(next_fall - clock_lead_) : never;
}

void Serial::toggle() {
    const Time when = next_toggle_;
    next_toggle_ += toggle_dots();
    own_clock_low_ = !own_clock_low_;
    follow_clock(when, own_clock_low_);
}

void Serial::set_inputs(Time when, bool clock_level, bool data) {
    if (!has_socket_) {
        return;
    }
    const bool was_high = clock();
    clock_in_ = clock_level;
    data_in_ = data;
    if (was_high || when >= shifted_at_ + shortest_pulse_dots) {
        follow_clock(when, was_high);
    }
}

void Serial::follow_clock(Time when, bool was_high) {
    if (was_high && !clock()) {
        data_out_ = bit(data_, 7);
    } else if (!was_high && clock()) {
        shift(when);
    }
}

void Serial::shift(Time when) {
    sending_ = static_cast<u8>(sending_ << 1 | data_ >> 7);
    data_before_shift_ = data_;
    data_ = static_cast<u8>(data_ << 1 | (data_in_ ? 1 : 0));
    shifted_at_ = when;
    if (++bits_done_ == bits_per_transfer) {
        bits_done_ = 0;
        running_ = false;
        next_toggle_ = never;
        finished_at_ = when;
        if (own_clock_) {
            log_.append(sending_);
        }
    }
}

}  // namespace dotwire
