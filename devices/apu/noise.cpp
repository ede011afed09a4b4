#include "devices/apu/noise.h"

#include <algorithm>
#include <array>
#include <bit>

namespace dotwire {
namespace {

constexpr unsigned longest_group_steps = 8;

// Baseline x86-64 has no instruction for this.
constexpr auto ones_in_byte = [] {
    std::array<u8, 256> counts{};
    for (unsigned byte = 0; byte < counts.size(); ++byte) {
        counts[byte] = static_cast<u8>(std::popcount(byte));
    }
    return counts;
}();

// The mean level of a group of steps, from the number of them that are high.
class GroupLevel {
public:
    GroupLevel(int amplitude, unsigned steps)
        : mask_((1U << steps) - 1), rise_(dac_level(amplitude, static_cast<int>(steps)) - dac_level(0)) {}

    int operator()(unsigned lfsr) const { return dac_level(0) + ones_in_byte[lfsr & mask_] * rise_; }

private:
    unsigned mask_;
    int rise_;
};

}  // namespace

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
    case ChannelRegister::Nrx4: write_nrx4(value, length_clock_high, model); break;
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

// Hiss has an edge in most output samples, and no pitch for an alias to clash with. So its steps are
// averaged in groups about a sample long, which keeps its spectrum, and drawn with a two-sample kernel.
// Returns 0 for slower noise and for the short sequence, which has a pitch: those get every edge.
unsigned Noise::steps_per_group(const Voice& voice) const {
    const int sample_dots = voice.sample_dots();
    if (short_mode() || step_dots() > 2 * sample_dots) {
        return 0;
    }
    return std::clamp<unsigned>((sample_dots + sample_dots / 4) / step_dots(), 1, longest_group_steps);
}

int Noise::level(const Voice& voice) const {
    if (!envelope().dac_on()) {
        return 0;
    }
    const unsigned group_steps = amplitude() == 0 ? 0 : steps_per_group(voice);
    return group_steps == 0 ? dac_level(output()) : GroupLevel(amplitude(), group_steps)(lfsr_);
}

void Noise::render(Voice& voice, int dots, ClockPhase phase) const {
    if (countdown_ > dots || amplitude() == 0 || !timer_running() || shift() >= counter_bits) {
        return;
    }
    const int counts_to_rise = static_cast<int>(((1U << shift()) - 1 - counter_) & ((2U << shift()) - 1));
    // Only the first count can be out of step with the 512 kHz clock.
    const int lag = dots_after_count(phase.after(countdown_)) - count_dots();
    int first = countdown_ + lag + counts_to_rise * count_dots();
    const int early = counts_to_rise == 0 ? lag : 0;
    if (first - early > dots) {
        return;
    }
    Noise ahead = *this;
    const unsigned group_steps = steps_per_group(voice);
    const auto draw = [&](int from, int until) {
        group_steps == 0 ? ahead.render_edges(voice, from, until)
                         : ahead.render_groups(voice, from, until, group_steps);
    };
    if (early != 0) {
        draw(countdown_, countdown_);
        ahead.lfsr_ = static_cast<u16>(step_lfsr(lfsr_, 1, short_mode()));
        first += step_dots();
    }
    draw(first, dots);
}

void Noise::render_edges(Voice& voice, int first, int dots) const {
    const int interval = step_dots();
    const std::array levels{dac_level(0), dac_level(amplitude())};
    const unsigned visible = short_mode() ? short_lfsr_bits - 1 : lfsr_bits - 1;
    unsigned lfsr = lfsr_;
    for (int at = first; at <= dots; at += static_cast<int>(visible) * interval) {
        // Bit n is set if step n + 1 changes the output.
        for (unsigned changes = (lfsr ^ (lfsr >> 1)) & ((1U << visible) - 1); changes != 0;
             changes &= changes - 1) {
            const int step = std::countr_zero(changes);
            if (at + step * interval > dots) {
                return;
            }
            voice.step_to(levels[(lfsr >> (step + 1)) & 1], at + step * interval);
        }
        lfsr = short_mode() ? step_short_lfsr(lfsr, visible) : step_long_lfsr(lfsr, visible);
    }
}

void Noise::render_groups(Voice& voice, int first, int dots, unsigned group_steps) const {
    if (first > dots) {
        return;
    }
    const int interval = step_dots();
    const auto steps = static_cast<unsigned>((dots - first) / interval + 1);
    const auto [skipped, groups] = voice.split_into_groups(steps, group_steps);
    const GroupLevel level_of(amplitude(), group_steps);
    unsigned lfsr = step_long_lfsr(lfsr_, skipped + 1);
    voice.ramp_through(first + static_cast<int>(skipped) * interval, static_cast<int>(group_steps) * interval,
                       groups, [&] {
                           const int level = level_of(lfsr);
                           lfsr = step_long_lfsr(lfsr, group_steps);
                           return level;
                       });
}

}  // namespace dotwire
