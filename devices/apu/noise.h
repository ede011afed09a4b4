#pragma once

#include "devices/apu/clocks.h"
#include "devices/apu/enveloped_channel.h"
#include "devices/apu/lfsr.h"
#include "devices/apu/voice.h"

namespace dotwire {

// Channel 4. A prescaler divides the 512 kHz clock by NR43's divider and drives a 14-bit counter,
// one bit of which clocks the shift register as it rises. A trigger doesn't reset that counter.
class Noise : public EnvelopedChannel {
public:
    // The readable bits of a register.
    u8 read(ChannelRegister which) const;
    void write(ChannelRegister which, u8 value, bool length_clock_high, ClockPhase phase,
               const ModelTraits& model);

    // Called in the middle of each 1 MHz cycle while the trigger is busy.
    Trigger::Edge clock_trigger(ClockPhase phase);
    // `phase` is that of the start of the span, here and in render().
    void advance(int dots, ClockPhase phase);

    int output() const { return bit(lfsr_, 0) ? amplitude() : 0; }
    // What is heard now, and what the coming `dots` will sound like.
    int level(const Voice& voice) const;
    void render(Voice& voice, int dots, ClockPhase phase) const;

    void visit(auto& field) {
        EnvelopedChannel::visit(field);
        field("nr43", nr43_);
        field("countdown", countdown_, longest_countdown_dots);
        field("reloading", reloading_, audio_tick_dots);
        field("counter", counter_, counter_mask);
        field("lfsr", lfsr_, (1 << lfsr_bits) - 1);
    }

private:
    static constexpr unsigned counter_bits = 14;
    static constexpr unsigned counter_mask = (1U << counter_bits) - 1;
    static constexpr int longest_countdown_dots = 9 * noise_clock_dots;

    int divider() const { return nr43_ & 7; }
    bool short_mode() const { return bit(nr43_, 3); }
    unsigned shift() const { return nr43_ >> 4; }
    int count_dots() const { return divider() == 0 ? audio_cycle_dots : divider() * noise_clock_dots; }
    int step_dots() const { return count_dots() << (shift() + 1); }

    // The time from a count at `phase` to the next one.
    int dots_after_count(ClockPhase phase) const;
    int dots_after_restart(ClockPhase phase) const;
    void write_nr43(u8 value, ClockPhase phase);
    void count(unsigned counts);
    unsigned steps_per_group(const Voice& voice) const;
    void render_edges(Voice& voice, int first, int dots) const;
    void render_groups(Voice& voice, int first, int dots, unsigned group_steps) const;

    u8 nr43_ = 0;
    int countdown_ = 0;  // dots to the next count
    int reloading_ = 0;  // dots for which the prescaler still follows NR43 after a count
    u16 counter_ = 0;
    u16 lfsr_ = 0;
};

}  // namespace dotwire
