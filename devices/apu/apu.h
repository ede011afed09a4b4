#pragma once

#include <array>

#include "devices/apu/mixer.h"
#include "devices/apu/sequencer.h"
#include "devices/apu/sweep.h"

namespace dotwire {

// The audio unit. It never interrupts, so it has no deadline: it catches up when it is asked, and
// neither its state nor its samples depend on how often that is.
class Apu {
public:
    static constexpr u8 all_channels = Mixer::all_channels;

    // The sound up to each catch_up() goes to `output`.
    Apu(const ModelTraits& model, const Divider& divider, StepBuffer& output);
    Apu(const Apu&) = delete;
    Apu& operator=(const Apu&) = delete;

    // The state that the boot ROM leaves, at time 0. The divider is already set.
    void boot();
    void catch_up(Time now);
    Time caught_up_to() const { return time_; }

    // FF10 to FF3F, and PCM12 and PCM34.
    u8 read(Time now, u16 address);
    // `next_address` is where the CPU's next access goes, which a write to NR30 can let into wave RAM.
    void write(Time now, u16 address, u8 value, u16 next_address = 0);

    // FF10 to FF3F as they read, but with the periods and the wave RAM, which a read would hide.
    std::array<u8, 0x30> written_registers(Time now);

    void before_divider_reset(Time now);
    // The divider stops at `now`, and starts again from 0 at `restart`.
    void before_speed_switch(Time now, Time restart);
    // In STOP mode the clocks stand still. The divider is reset on leaving it.
    void set_stopped(Time now, bool stopped);

    // These three change what is heard, from the last catch_up() on, and never the emulated state.
    void set_output_enabled(bool enabled) { mixer_.set_enabled(enabled); }
    void set_channel_mask(u8 mask) { mixer_.set_channel_mask(mask); }
    void set_sample_rate(double rate) { mixer_.set_sample_rate(rate); }

    void visit(auto& field) {
        field("time", time_);
        field("stopped", stopped_);
        field("powered", powered_);
        field("phase", phase_);
        field("sequencer", sequencer_);
        field("late_clocks", late_clocks_);
        field("nr50", mixer_.registers().nr50);
        field("nr51", mixer_.registers().nr51);
        field("sweep", sweep_);
        field("pulse1", pulse1_);
        field("pulse2", pulse2_);
        field("wave", wave_);
        field("noise", noise_);
        mixer_.visit(field);
    }
    // The state may have been saved with the output off, or with other channels muted.
    void restored() { mixer_.settle_voices(); }

private:
    static constexpr unsigned pulse1_bit = 1;
    static constexpr unsigned pulse2_bit = 2;
    static constexpr unsigned wave_bit = 4;
    static constexpr unsigned noise_bit = 8;

    std::array<EnvelopedChannel*, 3> enveloped_channels() { return {&pulse1_, &pulse2_, &noise_}; }
    bool clocked() const { return powered_ && !stopped_; }
    bool busy() const;
    void run_channels(Time end);
    void tick();
    void sequencer_rises();
    void sequencer_falls(Time at, Time now);
    unsigned channels_changed_by(Sequencer::Clocks clocks) const;
    void apply(Sequencer::Clocks clocks);

    void write_channel(u16 address, u8 value, u16 next_address);
    void write_length_while_off(u16 address, u8 value);
    void set_power(bool on);
    u8 status() const;

    const ModelTraits& model_;
    const Divider& divider_;

    Time time_ = 0;
    bool stopped_ = false;
    bool powered_ = false;
    ClockPhase phase_;
    Sequencer sequencer_;
    Sequencer::Clocks late_clocks_;  // due on the next tick
    Sweep sweep_;
    Pulse pulse1_;
    Pulse pulse2_;
    Wave wave_;
    Noise noise_;
    Mixer mixer_;
};

}  // namespace dotwire
