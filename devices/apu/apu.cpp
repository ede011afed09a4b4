// The audio unit's passage of time. Its registers are in registers.cpp and its output in mixer.cpp.

#include "devices/apu/apu.h"

#include <algorithm>
#include <utility>

namespace dotwire {
namespace {

// What the audio clock counts while the CPU's is being switched. The odd number leaves its ticks half
// way between the CPU's cycles. Evidence: docboy speed_switch_*_ch3_period, gambatte speedchange*_nr52.
constexpr int switch_to_double_speed_dots = 5;
constexpr int switch_to_single_speed_dots = 2;

}  // namespace

Apu::Apu(const ModelTraits& model, const Divider& divider)
    : model_(model),
      divider_(divider),
      output_(model.high_pass_shift),
      voices_{Voice(output_), Voice(output_), Voice(output_), Voice(output_)} {}

// The channels are run in spans that nothing disturbs. Most edges of the sequencer only count a timer
// down and don't end a span; for the few ticks that a trigger or a sweep takes, each tick does.
void Apu::catch_up(Time now) {
    // Silence that is too long to be taken needn't be made. A rebuilt state starts with hours of it.
    if (!clocked() && now - time_ > dots_per_second) {
        time_ = now - dots_per_second;
    }
    for (Time reached = time_; clocked() && reached < now;) {
        const Time edge = Sequencer::next_edge(divider_, reached);
        if (const Time next_tick = time_ + phase_.dots_to_tick();
            busy() && next_tick <= std::min(edge, now)) {
            reached = next_tick;
            run_channels(reached);
            tick();
        } else {
            reached = std::min(edge, now);
        }
        if (reached == edge) {
            Sequencer::input_high(divider_, edge) ? sequencer_rises() : sequencer_falls(edge, now);
        }
    }
    run_channels(now);
}

bool Apu::busy() const {
    return pulse1_.trigger().busy() || pulse2_.trigger().busy() || noise_.trigger().busy() || sweep_.busy() ||
           late_clocks_.any();
}

void Apu::run_channels(Time end) {
    while (time_ < end) {
        const auto dots = static_cast<int>(std::min<Time>(end - time_, StepBuffer::longest_span_dots));
        if (output_enabled_) {
            output_.reserve(dots);
            if (clocked()) {
                render_channels(dots);
            }
            output_.advance(dots);
        }
        if (clocked()) {
            pulse1_.advance(dots);
            pulse2_.advance(dots);
            wave_.advance(dots);
            noise_.advance(dots, phase_);
            phase_ = phase_.after(dots);
        }
        time_ += dots;
    }
}

void Apu::tick() {
    unsigned changed = sweep_.busy() ? pulse1_bit : 0;
    Trigger::Edge edge = Trigger::Edge::None;
    if (phase_.at_mid_cycle()) {
        edge = pulse1_.clock_trigger(model_);
        changed |= edge != Trigger::Edge::None ? pulse1_bit : 0;
        changed |= pulse2_.clock_trigger(model_) != Trigger::Edge::None ? pulse2_bit : 0;
        changed |= noise_.clock_trigger(phase_) != Trigger::Edge::None ? noise_bit : 0;
    }
    sweep_.tick(pulse1_, phase_, edge, model_);
    if (late_clocks_.any()) {
        changed |= channels_changed_by(late_clocks_);
        apply(std::exchange(late_clocks_, {}));
    }
    update_voices(changed);
}

void Apu::sequencer_rises() {
    for (EnvelopedChannel* channel : enveloped_channels()) {
        if (channel->playing()) {
            channel->envelope().arm_if_due();
        }
    }
}

// The channels may be behind `at`, and stay there if nothing until `now` can tell the difference.
void Apu::sequencer_falls(Time at, Time now) {
    Sequencer::Clocks clocks = sequencer_.fall();
    if (channels_changed_by(clocks) == 0 && now >= at + audio_tick_dots && !busy()) {
        apply(clocks);
        return;
    }
    run_channels(at);
    // In double speed the clocks wait for the next tick, but for a length clock that comes right on one.
    // Evidence: docboy double_speed ch2_volume_sweep and ch3_length_timer, gambatte speedchange_ch2_nr52.
    if (divider_.double_speed()) {
        late_clocks_ = clocks;
        clocks = {.length = phase_.at_tick() && std::exchange(late_clocks_.length, false)};
    }
    const unsigned changed = channels_changed_by(clocks);
    apply(clocks);
    update_voices(changed);
}

unsigned Apu::channels_changed_by(Sequencer::Clocks clocks) const {
    const auto changes = [clocks](const EnvelopedChannel& channel) {
        return (clocks.length && channel.length().about_to_expire()) ||
               (clocks.volume && channel.envelope().armed());
    };
    return (changes(pulse1_) || (clocks.sweep && sweep_.expires_on_next_clock()) ? pulse1_bit : 0) |
           (changes(pulse2_) ? pulse2_bit : 0) |
           (clocks.length && wave_.length().about_to_expire() ? wave_bit : 0) |
           (changes(noise_) ? noise_bit : 0);
}

void Apu::apply(Sequencer::Clocks clocks) {
    for (EnvelopedChannel* channel : enveloped_channels()) {
        if (clocks.length && channel->length().clock()) {
            channel->stop();
        }
        if (clocks.envelope) {
            channel->envelope().count_down();
        }
        if (clocks.volume) {
            channel->envelope().step_if_armed();
        }
    }
    if (clocks.length && wave_.length().clock()) {
        wave_.stop();
    }
    if (clocks.sweep) {
        sweep_.clock(pulse1_);
    }
}

// Resetting the divider can drop the sequencer's bit, which counts as an edge.
// Evidence: samesuite div_write_trigger.
void Apu::before_divider_reset(Time now) {
    catch_up(now);
    if (clocked() && Sequencer::input_high(divider_, now)) {
        sequencer_falls(now, now);
    }
}

void Apu::before_speed_switch(Time now, Time restart) {
    before_divider_reset(now);
    const int dots = divider_.double_speed() ? switch_to_single_speed_dots : switch_to_double_speed_dots;
    for (int dot = 0; dot < dots; ++dot) {
        run_channels(time_ + 1);
        if (clocked() && phase_.at_tick() && busy()) {
            tick();
        }
    }
    time_ = restart;
}

void Apu::set_stopped(Time now, bool stopped) {
    catch_up(now);
    stopped_ = stopped;
}

}  // namespace dotwire
