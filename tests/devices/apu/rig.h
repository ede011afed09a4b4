#pragma once

#include <initializer_list>
#include <utility>
#include <vector>

#include "devices/apu/apu.h"

namespace dotwire {

// The low bytes of the registers' addresses.
// clang-format off
enum AudioPort : u8 {
    Nr10 = 0x10, Nr11, Nr12, Nr13, Nr14,
    Nr21 = 0x16, Nr22, Nr23, Nr24,
    Nr30 = 0x1A, Nr31, Nr32, Nr33, Nr34,
    Nr41 = 0x20, Nr42, Nr43, Nr44,
    Nr50 = 0x24, Nr51, Nr52,
    WaveRam = 0x30,
    Pcm12 = 0x76, Pcm34,
};
// clang-format on

// An audio unit with a divider and a clock. Accesses take no time.
struct AudioRig {
    // Just switched on, with the divider at 0 and every channel mixed at full volume.
    explicit AudioRig(Model model = Model::CgbE, bool double_speed = false)
        : output(traits_of(model).high_pass_shift), apu(traits_of(model), divider, output) {
        if (double_speed) {
            divider.switch_speed(0);
        }
        write({{Nr52, 0x80}, {Nr50, 0x77}, {Nr51, 0xFF}});
    }

    u8 read(int port) { return apu.read(now, static_cast<u16>(0xFF00 + port)); }
    void write(int port, int value) {
        apu.write(now, static_cast<u16>(0xFF00 + port), static_cast<u8>(value));
    }
    void write(std::initializer_list<std::pair<int, int>> writes) {
        for (const auto& [port, value] : writes) {
            write(port, value);
        }
    }

    bool playing(unsigned channel) { return bit(read(Nr52), channel - 1); }

    void reset_divider() {
        apu.before_divider_reset(now);
        divider.reset(now);
    }

    // Reads `port` each machine cycle until it changes, and returns the dots that took, or -1.
    int dots_until_change(int port, int limit = 1'000'000) {
        const u8 before = read(port);
        for (int dots = divider.dots_per_cycle(); dots <= limit; dots += divider.dots_per_cycle()) {
            now += divider.dots_per_cycle();
            if (read(port) != before) {
                return dots;
            }
        }
        return -1;
    }

    std::vector<StereoSample> listen(int frames) {
        std::vector<StereoSample> sound;
        for (int frame = 0; frame < frames; ++frame) {
            now += dots_per_frame;
            apu.catch_up(now);
            const std::span<const StereoSample> samples = output.take();
            sound.insert(sound.end(), samples.begin(), samples.end());
        }
        return sound;
    }

    Divider divider;
    StepBuffer output;
    Apu apu;
    Time now = 0;
};

}  // namespace dotwire
