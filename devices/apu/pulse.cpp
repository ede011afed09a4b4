#include "devices/apu/pulse.h"

#include <algorithm>
#include <array>
#include <bit>

namespace dotwire {
namespace {

// Bit n is the output at duty step n.
constexpr std::array<u8, 4> waveforms{0b1000'0000, 0b1000'0001, 0b1110'0001, 0b0111'1110};

}  // namespace

u8 Pulse::read(ChannelRegister which) const {
    switch (which) {
    case ChannelRegister::Nrx1: return static_cast<u8>(duty_ << 6);
    case ChannelRegister::Nrx2: return envelope().nrx2();
    case ChannelRegister::Nrx4: return length().nrx4_bits();
    default: return 0;
    }
}

void Pulse::write(ChannelRegister which, u8 value, bool length_clock_high, const ModelTraits& model) {
    switch (which) {
    case ChannelRegister::Nrx0: break;
    case ChannelRegister::Nrx1:
        duty_ = value >> 6;
        length().load(value);
        break;
    case ChannelRegister::Nrx2:
        write_nrx2(value, model);
        high_ = high_ && timer_running();
        break;
    case ChannelRegister::Nrx4: write_nrx4(value, length_clock_high, model); [[fallthrough]];
    case ChannelRegister::Nrx3:
        // Only a CPU in double speed writes in the second half of a reload.
        // Evidence: samesuite channel_1_freq_change_timing.
        if (model.pulse_reload_lasts_whole_cycle || just_stepped()) {
            set_period(with_period_bits(period_, which, value));
        } else {
            period_ = with_period_bits(period_, which, value);
        }
        break;
    }
}

// Evidence: samesuite channel_1_freq_change_timing-cgb0BC.
int Pulse::pcm(const ModelTraits& model) const {
    const bool was_low = !bit(waveforms[duty_], (duty_step_ + duty_steps - 1) % duty_steps);
    return model.pcm_misses_rising_step && just_stepped() && was_low ? 0 : output();
}

void Pulse::set_period(u16 period) {
    period_ = period;
    if (reloading_ != 0) {
        countdown_ = step_dots() - (reload_dots - reloading_);
    }
}

Trigger::Edge Pulse::clock_trigger(const ModelTraits& model) {
    const Trigger::Edge edge = EnvelopedChannel::clock_trigger();
    if (edge == Trigger::Edge::PulseStarts) {
        // The timer's overflow is its top bit falling, which the reload can cause as well.
        // Evidence: docboy double_speed ch1_period_sweep_change_period_nr14_during_recalc_*_period.
        constexpr int half_range_dots = 0x400 * audio_cycle_dots;
        if (model.pulse_reload_can_step && timer_running() && countdown_ < half_range_dots &&
            period_ < 0x400) {
            take_steps(1);
        }
        countdown_ = longest_countdown_dots;
        reloading_ = 0;
    } else if (edge == Trigger::Edge::PulseEnds) {
        // A timer that was stopped misses one more count. Evidence: samesuite channel_1_restart.
        countdown_ = step_dots() - audio_tick_dots + (timer_running() ? 0 : audio_cycle_dots);
        start_timer();
    }
    return edge;
}

void Pulse::advance(int dots) {
    reloading_ = std::max(reloading_ - dots, 0);
    if (!timer_running()) {
        return;
    }
    if (const int steps = run_timer(countdown_, step_dots(), dots); steps != 0) {
        take_steps(steps);
        reloading_ = std::max(reload_dots - (step_dots() - countdown_), 0);
    }
}

int Pulse::level(const Voice& voice) const {
    if (!envelope().dac_on()) {
        return 0;
    }
    if (ultrasonic(voice)) {
        return dac_level(amplitude() * std::popcount(waveforms[duty_]), duty_steps);
    }
    return dac_level(output());
}

void Pulse::render(Voice& voice, int dots) const {
    if (countdown_ > dots || amplitude() == 0 || !timer_running() || ultrasonic(voice)) {
        return;
    }
    const int interval = step_dots();
    const std::array levels{dac_level(0), dac_level(amplitude())};
    // The steps to come, starting with the next one, inverted so that the present level is 0.
    bool high = high_;
    u8 changes = std::rotr(static_cast<u8>(high ? ~waveforms[duty_] : waveforms[duty_]), duty_step_ + 1);
    for (int at = countdown_;;) {
        const int unchanged = std::countr_zero(changes);
        at += unchanged * interval;
        if (at > dots) {
            break;
        }
        high = !high;
        changes = std::rotr(static_cast<u8>(~changes), unchanged);
        voice.step_to(levels[high ? 1 : 0], at);
    }
}

void Pulse::take_steps(int steps) {
    duty_step_ = static_cast<u8>((duty_step_ + steps) % duty_steps);
    high_ = bit(waveforms[duty_], duty_step_);
}

}  // namespace dotwire
