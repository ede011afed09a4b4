#pragma once

#include <array>

#include "devices/apu/clocks.h"
#include "devices/apu/length.h"
#include "devices/apu/voice.h"
#include "devices/model.h"

namespace dotwire {

// Channel 3 and its RAM.
class Wave {
public:
    using Ram = std::array<u8, 16>;

    Wave() = default;
    explicit Wave(const Ram& ram) : ram_(ram) {}

    bool playing() const { return playing_; }
    void stop() { playing_ = false; }
    LengthTimer<256>& length() { return length_; }
    const LengthTimer<256>& length() const { return length_; }
    const Ram& ram() const { return ram_; }
    u16 period() const { return period_; }

    // The readable bits of a register.
    u8 read(ChannelRegister which) const;
    void write(ChannelRegister which, u8 value, bool length_clock_high, const ModelTraits& model);
    // To be called before NR30 is written, with the address that the CPU puts on the bus next.
    void finish_fetch_before_nr30(u8 value, u16 next_address);
    u8 read_ram(unsigned offset, const ModelTraits& model) const;
    void write_ram(unsigned offset, u8 value, const ModelTraits& model);

    void advance(int dots);

    int output() const { return playing_ ? scaled(buffer_, position_) : 0; }
    // What is heard now, and what the coming `dots` will sound like.
    int level(const Voice& voice) const;
    void render(Voice& voice, int dots) const;

    void visit(auto& field) {
        field("playing", playing_);
        field("dac_on", dac_on_);
        field("length", length_);
        field("output_level", output_level_, 3);
        field("period", period_, highest_period);
        field("countdown", countdown_, longest_countdown_dots);
        field("fetched", fetched_, audio_tick_dots);
        field("position", position_, sample_count - 1);
        field("buffer", buffer_);
        field("ram", ram_);
    }

private:
    static constexpr int sample_count = 32;
    static constexpr int restart_dots = 3 * audio_tick_dots;
    static constexpr int longest_countdown_dots = (highest_period + 1) * audio_tick_dots + restart_dots;

    int step_dots() const { return (highest_period + 1 - period_) * audio_tick_dots; }
    bool fetching() const { return playing_ && countdown_ <= audio_tick_dots; }
    bool ultrasonic(const Voice& voice) const { return voice.too_high(sample_count * step_dots()); }
    int scaled(u8 pair, unsigned position) const;
    void write_nr34(u8 value, bool length_clock_high, const ModelTraits& model);
    bool ram_open(const ModelTraits& model) const;
    void restart(const ModelTraits& model);

    bool playing_ = false;
    bool dac_on_ = false;
    LengthTimer<256> length_;
    u8 output_level_ = 0;
    u16 period_ = 0;
    int countdown_ = 0;  // dots until the next sample is in the buffer
    int fetched_ = 0;    // dots for which the RAM stays open after a fetch
    u8 position_ = 0;
    u8 buffer_ = 0;
    Ram ram_{};
};

}  // namespace dotwire
