#include "devices/apu/noise.h"

#include <algorithm>

namespace dotwire {

u8 Noise::read(ChannelRegister which) const {
    switch (which) {
    case ChannelRegister::Nrx2: return envelope().nrx2();
    case ChannelRegister::Nrx3: return nr43_;
    case ChannelRegister::Nrx4: return length().nrx4_bits();
    default: return 0;
    }
}

void Noise::write(ChannelRegister which, u8 value, bool length_clock_high, ClockPhase phase,
                  const ModelTraits& model) {
    switch (which) {
    case ChannelRegister::Nrx0: break;
    case ChannelRegister::Nrx1: length().load(value); break;
    case ChannelRegister::Nrx2: write_nrx2(value, model); break;
    case ChannelRegister::Nrx3: write_nr43(value, phase); break;
    case ChannelRegister::Nrx4: write_nrx4(value, length_clock_high); break;
    }
}

// Picking a counter bit that is high, after one that is low, is a rising edge too.
// Evidence: docboy ch4_change_shift.
void Noise::write_nr43(u8 value, ClockPhase phase) {
    const bool clock_was_high = bit(counter_, shift());
    nr43_ = value;
    if (reloading_ != 0) {
        const int since_count = audio_tick_dots - reloading_;
        countdown_ = dots_after_count(phase.after(-since_count)) - since_count;
    }
    if (!clock_was_high && bit(counter_, shift()) && playing() && !trigger().pulsing()) {
        lfsr_ = static_cast<u16>(step_lfsr(lfsr_, 1, short_mode()));
    }
}

// The prescaler counts on the 512 kHz clock, and its carry reaches the counter a 1 MHz cycle later.
// With a divider of 0 the carry never falls, and the counter gets the 1 MHz clock itself.
int Noise::dots_after_count(ClockPhase phase) const {
    const bool on_noise_clock = phase.dots_to_noise_clock() == noise_clock_dots;
    return count_dots() + (divider() != 0 && on_noise_clock ? audio_cycle_dots : 0);
}

// Evidence: docboy ch4_retrigger, ch4_shift*_divider*.
int Noise::dots_after_restart(ClockPhase phase) const {
    int first_clock = phase.dots_to_noise_clock();
    const bool clock_is_imminent = first_clock < audio_cycle_dots;
    int clocks = divider();
    if (clock_is_imminent && timer_running() && clocks == 0) {
        // The prescaler is clocked before its carry has risen, and goes all the way round.
        clocks = 8;
    } else if (clock_is_imminent && !timer_running() && clocks == 1) {
        // A stopped prescaler gets that clock a cycle late; from the second on it is back in step.
        first_clock += audio_cycle_dots;
    }
    const int carry = clocks == 0 ? phase.dots_to_cycle() : first_clock + (clocks - 1) * noise_clock_dots;
    return carry + audio_cycle_dots;
}

Trigger::Edge Noise::clock_trigger(ClockPhase phase) {
    const Trigger::Edge edge = EnvelopedChannel::clock_trigger();
    if (edge == Trigger::Edge::PulseStarts) {
        lfsr_ = 0;
        countdown_ = longest_countdown_dots;
        reloading_ = 0;
    } else if (edge == Trigger::Edge::PulseEnds) {
        countdown_ = dots_after_restart(phase);
        start_timer();
    }
    return edge;
}

void Noise::advance(int dots, ClockPhase phase) {
    reloading_ = std::max(reloading_ - dots, 0);
    if (!timer_running()) {
        return;
    }
    if (dots < countdown_) {
        countdown_ -= dots;
        return;
    }
    int since_count = dots - countdown_;
    countdown_ = dots_after_count(phase.after(countdown_));
    const int more = run_timer(countdown_, count_dots(), since_count);
    since_count = more == 0 ? since_count : count_dots() - countdown_;
    reloading_ = std::max(audio_tick_dots - since_count, 0);
    count(static_cast<unsigned>(more) + 1);
}

void Noise::count(unsigned counts) {
    if (playing() && shift() < counter_bits) {
        const unsigned since_rise = (counter_ + (1U << shift())) & ((2U << shift()) - 1);
        lfsr_ = static_cast<u16>(step_lfsr(lfsr_, (since_rise + counts) >> (shift() + 1), short_mode()));
    }
    counter_ = (counter_ + counts) & counter_mask;
}

}  // namespace dotwire
