#include "devices/apu/apu.h"

#include <algorithm>
#include <utility>

#include "devices/io_registers.h"

namespace dotwire {
namespace {

// What the audio clock counts while the CPU's is being switched. The odd number leaves its ticks half
// way between the CPU's cycles. Evidence: docboy speed_switch_*_ch3_period, gambatte speedchange*_nr52.
constexpr int switch_to_double_speed_dots = 5;
constexpr int switch_to_single_speed_dots = 2;

constexpr unsigned registers_per_channel = 5;

constexpr std::array<std::array<u8, registers_per_channel>, 4> unreadable_bits{{
    {0x80, 0x3F, 0x00, 0xFF, 0xBF},
    {0xFF, 0x3F, 0x00, 0xFF, 0xBF},
    {0x7F, 0xFF, 0x9F, 0xFF, 0xBF},
    {0xFF, 0xFF, 0x00, 0x00, 0xBF},
}};

constexpr unsigned channel_at(u16 address) {
    return (address - io::nr10) / registers_per_channel;
}

constexpr ChannelRegister register_at(u16 address) {
    return static_cast<ChannelRegister>((address - io::nr10) % registers_per_channel);
}

}  // namespace

Apu::Apu(const ModelTraits& model, const Divider& divider, StepBuffer& output)
    : model_(model), divider_(divider), mixer_({pulse1_, pulse2_, wave_, noise_}, output) {}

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
        mixer_.mix(dots, clocked(), phase_);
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
    mixer_.update_voices(changed);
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
    mixer_.update_voices(changed);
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

// The boot ROM's chime has faded out, but channel 1 is still on. A Super Game Boy plays none.
void Apu::boot() {
    wave_ = Wave(model_.wave_ram_at_start);
    powered_ = true;
    sequencer_ = Sequencer::after_boot(divider_, model_);
    mixer_.registers() = {.nr50 = 0x77, .nr51 = 0xF3};
    write_channel(io::nr11, 0x80, 0);
    write_channel(io::nr12, 0xF3, 0);
    write_channel(io::nr13, 0xC1, 0);
    write_channel(io::nr14, model_.boot_program == BootProgram::Sgb ? 0x07 : 0x87, 0);
    while (pulse1_.trigger().busy()) {
        pulse1_.clock_trigger(model_);
    }
    pulse1_.advance(audio_tick_dots);
    pulse1_.envelope().fade_out();
    mixer_.settle_voices();
}

u8 Apu::read(Time now, u16 address) {
    catch_up(now);
    if (address < io::nr50) {
        const unsigned channel = channel_at(address);
        const ChannelRegister which = register_at(address);
        const std::array values{address == io::nr10 ? sweep_.nr10() : pulse1_.read(which),
                                pulse2_.read(which), wave_.read(which), noise_.read(which)};
        return values[channel] | unreadable_bits[channel][static_cast<unsigned>(which)];
    }
    switch (address) {
    case io::nr50: return mixer_.registers().nr50;
    case io::nr51: return mixer_.registers().nr51;
    case io::nr52: return status();
    case io::pcm12: return static_cast<u8>(pulse1_.pcm(model_) | pulse2_.pcm(model_) << 4);
    case io::pcm34: return static_cast<u8>(wave_.output() | noise_.output() << 4);
    default: return address >= io::wave_ram ? wave_.read_ram(address & 0xF, model_) : 0xFF;
    }
}

std::array<u8, 0x30> Apu::written_registers(Time now) {
    std::array<u8, 0x30> values{};
    for (u16 address = io::nr10; address < io::wave_ram; ++address) {
        values[address - io::nr10] = read(now, address);
    }
    u8* period_low = &values[io::nr13 - io::nr10];
    for (const u16 period : {pulse1_.period(), pulse2_.period(), wave_.period()}) {
        period_low[0] = static_cast<u8>(period);
        period_low[1] = static_cast<u8>((period_low[1] & 0x40) | period >> 8);
        period_low += registers_per_channel;
    }
    std::ranges::copy(wave_.ram(), &values[io::wave_ram - io::nr10]);
    return values;
}

void Apu::write(Time now, u16 address, u8 value, u16 next_address) {
    catch_up(now);
    if (address >= io::wave_ram) {
        wave_.write_ram(address & 0xF, value, model_);
        mixer_.update_voices(wave_bit);
    } else if (address == io::nr52) {
        set_power(bit(value, 7));
        mixer_.update_voices(all_channels);
    } else if (!powered_) {
        write_length_while_off(address, value);
    } else if (address < io::nr50) {
        write_channel(address, value, next_address);
        mixer_.update_voices(1U << channel_at(address));
    } else if (address < io::nr52) {
        (address == io::nr50 ? mixer_.registers().nr50 : mixer_.registers().nr51) = value;
        mixer_.update_voices(all_channels);
    }
}

void Apu::write_channel(u16 address, u8 value, u16 next_address) {
    if (address == io::nr10) {
        sweep_.write(value, pulse1_, phase_, model_);
        return;
    }
    if (address == io::nr30) {
        wave_.finish_fetch_before_nr30(value, next_address);
    }
    const ChannelRegister which = register_at(address);
    const bool length_clock_high = sequencer_.length_clock_high();
    switch (channel_at(address)) {
    case 0: pulse1_.write(which, value, length_clock_high, model_); break;
    case 1: pulse2_.write(which, value, length_clock_high, model_); break;
    case 2: wave_.write(which, value, length_clock_high, model_); break;
    default: noise_.write(which, value, length_clock_high, phase_, model_); break;
    }
}

// A DMG's length timers are outside the reset that holds everything else.
// Evidence: blargg 08-len ctr during power.
void Apu::write_length_while_off(u16 address, u8 value) {
    if (!model_.length_survives_power_off) {
        return;
    }
    switch (address) {
    case io::nr11: pulse1_.length().load(value); break;
    case io::nr21: pulse2_.length().load(value); break;
    case io::nr31: wave_.length().load(value); break;
    case io::nr41: noise_.length().load(value); break;
    default: break;
    }
}

void Apu::set_power(bool on) {
    if (on == powered_) {
        return;
    }
    powered_ = on;
    const auto reset = [this](auto& channel, auto fresh) {
        fresh.length() = channel.length().switched_off(model_.length_survives_power_off);
        channel = fresh;
    };
    reset(pulse1_, Pulse());
    reset(pulse2_, Pulse());
    reset(wave_, Wave(wave_.ram()));
    reset(noise_, Noise());
    sweep_ = {};
    phase_ = {};
    sequencer_ = on ? Sequencer::switched_on(divider_, time_) : Sequencer();
    late_clocks_ = {};
    mixer_.registers() = {};
}

u8 Apu::status() const {
    return static_cast<u8>((powered_ ? 0xF0 : 0x70) | (pulse1_.playing() ? 1 : 0) |
                           (pulse2_.playing() ? 2 : 0) | (wave_.playing() ? 4 : 0) |
                           (noise_.playing() ? 8 : 0));
}

}  // namespace dotwire
