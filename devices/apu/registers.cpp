// The audio unit as the CPU sees it.

#include <algorithm>

#include "devices/apu/apu.h"
#include "devices/io_registers.h"

namespace dotwire {
namespace {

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

// The boot ROM's chime has faded out, but channel 1 is still on.
void Apu::boot() {
    wave_ = Wave(model_.wave_ram_at_start);
    powered_ = true;
    sequencer_ = Sequencer::after_boot(divider_, model_);
    nr50_ = 0x77;
    nr51_ = 0xF3;
    write_channel(io::nr11, 0x80, 0);
    write_channel(io::nr12, 0xF3, 0);
    write_channel(io::nr13, 0xC1, 0);
    write_channel(io::nr14, 0x87, 0);
    while (pulse1_.trigger().busy()) {
        pulse1_.clock_trigger(model_);
    }
    pulse1_.advance(audio_tick_dots);
    pulse1_.envelope().fade_out();
    settle_voices();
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
    case io::nr50: return nr50_;
    case io::nr51: return nr51_;
    case io::nr52: return status();
    case io::pcm12: return static_cast<u8>(pulse1_.output() | pulse2_.output() << 4);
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
        update_voices(wave_bit);
    } else if (address == io::nr52) {
        set_power(bit(value, 7));
        update_voices(all_channels);
    } else if (!powered_) {
        write_length_while_off(address, value);
    } else if (address < io::nr50) {
        write_channel(address, value, next_address);
        update_voices(1U << channel_at(address));
    } else if (address < io::nr52) {
        (address == io::nr50 ? nr50_ : nr51_) = value;
        update_voices(all_channels);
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
    nr50_ = 0;
    nr51_ = 0;
}

u8 Apu::status() const {
    return static_cast<u8>((powered_ ? 0xF0 : 0x70) | (pulse1_.playing() ? 1 : 0) |
                           (pulse2_.playing() ? 2 : 0) | (wave_.playing() ? 4 : 0) |
                           (noise_.playing() ? 8 : 0));
}

}  // namespace dotwire
