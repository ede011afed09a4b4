#pragma once

#include <array>
#include <span>

#include "devices/divider.h"
#include "devices/model.h"
#include "devices/sound.h"

namespace dotwire {

// The audio unit. So far only its registers: the channels and the output are still to come.
class Apu {
public:
    Apu(const ModelTraits& /*model*/, const Divider& /*divider*/) {}

    void boot(bool compatibility_mode);
    void catch_up(Time /*now*/) {}

    u8 read(Time now, u16 address);
    void write(Time now, u16 address, u8 value);

    void before_divider_reset(Time /*now*/) {}
    void before_speed_switch(Time /*now*/) {}
    void set_stopped(Time /*now*/, bool /*stopped*/) {}

    void set_output_enabled(bool /*enabled*/) {}
    void set_channel_mask(u8 /*mask*/) {}
    void set_sample_rate(double /*rate*/) {}
    std::span<const StereoSample> take_samples() { return {}; }

    void visit(auto& field) { field("registers", registers_); }
    void restored() {}

private:
    std::array<u8, 0x30> registers_{};
};

}  // namespace dotwire
