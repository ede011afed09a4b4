#include "devices/apu/wave.h"

#include <algorithm>

namespace dotwire {

u8 Wave::read(ChannelRegister which) const {
    switch (which) {
    case ChannelRegister::Nrx0: return dac_on_ ? 0x80 : 0;
    case ChannelRegister::Nrx2: return static_cast<u8>(output_level_ << 5);
    case ChannelRegister::Nrx4: return length_.nrx4_bits();
    default: return 0;
    }
}

void Wave::write(ChannelRegister which, u8 value, bool length_clock_high, const ModelTraits& model) {
    switch (which) {
    case ChannelRegister::Nrx0:
        dac_on_ = bit(value, 7);
        playing_ = playing_ && dac_on_;
        break;
    case ChannelRegister::Nrx1: length_.load(value); break;
    case ChannelRegister::Nrx2: output_level_ = (value >> 5) & 3; break;
    case ChannelRegister::Nrx3: period_ = with_period_bits(period_, which, value); break;
    case ChannelRegister::Nrx4: write_nr34(value, length_clock_high, model); break;
    }
}

// A CGB-B misses an expiry that comes as the enable bit falls again, and notices it at the next write.
// Evidence: samesuite channel_3_extra_length_clocking-cgbB.
void Wave::write_nr34(u8 value, bool length_clock_high, const ModelTraits& model) {
    period_ = with_period_bits(period_, ChannelRegister::Nrx4, value);
    const bool overdue = model.wave_length_expires_late && length_.run_out();
    const bool missed = model.wave_length_expires_late && !bit(value, 6);
    if ((length_.write_nrx4(value, length_clock_high, model) && !missed) || overdue) {
        playing_ = false;
    }
    if (bit(value, 7)) {
        restart(model);
    }
}

// Stopping the channel hands the RAM's address lines back to the CPU, so a fetch under way takes
// whichever byte the CPU's address picks. Evidence: docboy ch3_disable_channel_while_sampling.
void Wave::finish_fetch_before_nr30(u8 value, u16 next_address) {
    if (!bit(value, 7) && fetching()) {
        buffer_ = ram_[next_address % ram_.size()];
    }
}

// While the channel plays it owns the RAM's address lines. A DMG also opens the RAM only for the
// channel's own fetches, and an AGB not at all. Evidence: blargg 09-wave read while on, 12-wave write
// while on; Pan Docs.
bool Wave::ram_open(const ModelTraits& model) const {
    return model.wave_ram_access == WaveRamAccess::Always ||
           (model.wave_ram_access == WaveRamAccess::OnFetch && fetched_ != 0);
}

u8 Wave::read_ram(unsigned offset, const ModelTraits& model) const {
    if (!playing_) {
        return ram_[offset];
    }
    return ram_open(model) ? ram_[position_ / 2] : 0xFF;
}

void Wave::write_ram(unsigned offset, u8 value, const ModelTraits& model) {
    if (!playing_) {
        ram_[offset] = value;
    } else if (ram_open(model)) {
        ram_[position_ / 2] = value;
    }
}

void Wave::restart(const ModelTraits& model) {
    if (fetching()) {
        // The address changes under the fetch. On a DMG two rows of the RAM are then open at once,
        // and the first takes on the other's contents. Evidence: blargg 10-wave trigger while on.
        if (model.wave_trigger_corrupts_ram) {
            constexpr unsigned row_bytes = 4;
            const unsigned offset = (position_ + 1U) % sample_count / 2;
            if (offset < row_bytes) {
                ram_[0] = ram_[offset];
            } else {
                std::copy_n(ram_.begin() + (offset - offset % row_bytes), row_bytes, ram_.begin());
            }
        }
        buffer_ = ram_[0];
    }
    playing_ = dac_on_;
    position_ = 0;
    countdown_ = step_dots() + restart_dots;
}

void Wave::advance(int dots) {
    fetched_ = std::max(fetched_ - dots, 0);
    if (!playing_) {
        return;
    }
    if (const int steps = run_timer(countdown_, step_dots(), dots); steps != 0) {
        position_ = static_cast<u8>((position_ + steps) % sample_count);
        buffer_ = ram_[position_ / 2];
        fetched_ = std::max(audio_tick_dots - (step_dots() - countdown_), 0);
    }
}

int Wave::level(const Voice& voice) const {
    if (!dac_on_) {
        return 0;
    }
    if (!playing_ || !ultrasonic(voice)) {
        return dac_level(output());
    }
    int sum = 0;
    for (const u8 pair : ram_) {
        sum += scaled(pair, 0) + scaled(pair, 1);
    }
    return dac_level(sum, sample_count);
}

void Wave::render(Voice& voice, int dots) const {
    if (countdown_ > dots || !playing_ || output_level_ == 0 || ultrasonic(voice)) {
        return;
    }
    const int interval = step_dots();
    unsigned position = position_;
    for (int at = countdown_; at <= dots; at += interval) {
        position = (position + 1) % sample_count;
        voice.step_to(dac_level(scaled(ram_[position / 2], position)), at);
    }
}

int Wave::scaled(u8 pair, unsigned position) const {
    constexpr std::array<u8, 4> shifts{4, 0, 1, 2};
    return ((pair >> (position % 2 == 0 ? 4 : 0)) & 0xF) >> shifts[output_level_];
}

}  // namespace dotwire
