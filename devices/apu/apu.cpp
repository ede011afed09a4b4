// The audio unit's passage of time and its output. Its registers are in registers.cpp.

#include "devices/apu/apu.h"

#include <algorithm>

namespace dotwire {
namespace {

// Corners of 30 Hz and 490 Hz at 48 kHz.
constexpr int dmg_leak_shift = 8;
constexpr int cgb_leak_shift = 4;

void clock_length(auto& channel) {
    if (channel.length().clock()) {
        channel.stop();
    }
}

}  // namespace

Apu::Apu(const ModelTraits& model, const Divider& divider)
    : model_(model),
      divider_(divider),
      output_(model.color ? cgb_leak_shift : dmg_leak_shift),
      voices_{Voice(output_), Voice(output_), Voice(output_), Voice(output_)} {}

// The channels are run in spans that nothing disturbs. Most edges of the sequencer only count a timer
// down and don't end a span; for the few ticks that a trigger or a sweep takes, each tick does.
void Apu::catch_up(Time now) {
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
            clock_sequencer(edge, Sequencer::input_high(divider_, edge));
        }
    }
    run_channels(now);
}

bool Apu::busy() const {
    return pulse1_.trigger().busy() || pulse2_.trigger().busy() || noise_.trigger().busy() || sweep_.busy() || late_fall_;
}

void Apu::run_channels(Time end) {
    while (time_ < end) {
        const auto dots = static_cast<int>(std::min<Time>(end - time_, StepBuffer::longest_span_dots));
        if (output_enabled_) {
            output_.reserve(dots);
            if (clocked()) {
                if (voices_[0].heard()) {
                    pulse1_.render(voices_[0], dots);
                }
                if (voices_[1].heard()) {
                    pulse2_.render(voices_[1], dots);
                }
                if (voices_[2].heard()) {
                    wave_.render(voices_[2], dots);
                }
                if (voices_[3].heard()) {
                    noise_.render(voices_[3], dots, phase_);
                }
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
    unsigned changed = sweep_.busy() ? 1 : 0;
    Trigger::Edge edge = Trigger::Edge::None;
    if (phase_.at_mid_cycle()) {
        edge = pulse1_.clock_trigger(model_);
        changed |= edge != Trigger::Edge::None ? 1 : 0;
        changed |= pulse2_.clock_trigger(model_) != Trigger::Edge::None ? 2 : 0;
        changed |= noise_.trigger().busy() ? 8 : 0;
        noise_.clock_trigger(phase_);
    }
    sweep_.tick(pulse1_, phase_, edge, model_);
    if (late_fall_) {
        clock_sweep_and_envelopes(late_sweep_clock_);
        late_fall_ = false;
        late_sweep_clock_ = false;
        changed = all_channels;
    }
    update_voices(changed);
}

// The channels may be behind `at`, and are brought up to it only if the edge changes their sound.
void Apu::clock_sequencer(Time at, bool rising) {
    const std::array<EnvelopedChannel*, 3> enveloped{&pulse1_, &pulse2_, &noise_};
    if (rising) {
        for (EnvelopedChannel* channel : enveloped) {
            if (channel->playing()) {
                channel->envelope().arm_if_due();
            }
        }
        return;
    }

    const Sequencer::Clocks clocks = sequencer_.fall();
    bool changes_sound = clocks.length && wave_.length().about_to_expire();
    bool has_late_work = clocks.sweep;
    changes_sound = changes_sound || (clocks.sweep && sweep_.expires_on_next_clock());
    for (EnvelopedChannel* channel : enveloped) {
        has_late_work = has_late_work || channel->envelope().armed();
        changes_sound = changes_sound || channel->envelope().armed() ||
                        (clocks.length && channel->length().about_to_expire());
        if (clocks.envelope) {
            channel->envelope().count_down();
        }
    }
    // In double speed the length timers get the edge a tick before the rest.
    // Evidence: docboy double_speed ch2_volume_sweep, ch1_period_sweep_step0 and ch3_length_timer.
    const bool late = has_late_work && divider_.double_speed();
    if (changes_sound || late) {
        run_channels(at);
    }

    if (clocks.length) {
        for (EnvelopedChannel* channel : enveloped) {
            clock_length(*channel);
        }
        clock_length(wave_);
    }
    if (late) {
        late_fall_ = true;
        late_sweep_clock_ = clocks.sweep;
    } else if (has_late_work) {
        clock_sweep_and_envelopes(clocks.sweep);
    }
    if (changes_sound) {
        update_voices();
    }
}

void Apu::clock_sweep_and_envelopes(bool sweep_clock) {
    pulse1_.envelope().step_if_armed();
    pulse2_.envelope().step_if_armed();
    noise_.envelope().step_if_armed();
    if (sweep_clock) {
        sweep_.clock(pulse1_);
    }
}

// Resetting the divider can drop the sequencer's bit, which counts as an edge.
// Evidence: samesuite div_write_trigger.
void Apu::before_divider_reset(Time now) {
    catch_up(now);
    if (clocked() && Sequencer::input_high(divider_, now)) {
        clock_sequencer(now, false);
    }
}

void Apu::before_speed_switch(Time now) {
    before_divider_reset(now);
}

void Apu::set_stopped(Time now, bool stopped) {
    catch_up(now);
    stopped_ = stopped;
}

void Apu::set_output_enabled(bool enabled) {
    const bool resumes = enabled && !output_enabled_;
    output_enabled_ = enabled;
    update_voices(all_channels, resumes);
}

void Apu::set_channel_mask(u8 mask) {
    channel_mask_ = mask;
    update_voices();
}

void Apu::set_sample_rate(double rate) {
    const int sample_dots = output_.sample_dots();
    output_.set_rate(rate);
    if (output_.sample_dots() != sample_dots) {
        update_voices();
    }
}

// The state may have been saved with the output off, or with other channels muted.
void Apu::restored() {
    update_voices(all_channels, true);
}

void Apu::update_voices(unsigned channels, bool settled) {
    if (!output_enabled_) {
        return;
    }
    const auto update = [&](unsigned index, const auto& channel) {
        if (!bit(channels, index)) {
            return;
        }
        Voice& voice = voices_[index];
        const bool mixed = bit(channel_mask_, index);
        const int left = mixed && bit(nr51_, index + 4) ? ((nr50_ >> 4) & 7) + 1 : 0;
        const int right = mixed && bit(nr51_, index) ? (nr50_ & 7) + 1 : 0;
        settled ? voice.assume(channel.level(voice), left, right)
                : voice.set(channel.level(voice), left, right);
    };
    update(0, pulse1_);
    update(1, pulse2_);
    update(2, wave_);
    update(3, noise_);
}

}  // namespace dotwire
