// What a frame of 48 kHz sound costs, for a few kinds of sound.

#include <benchmark/benchmark.h>

#include "tests/devices/apu/rig.h"

namespace dotwire {
namespace {

void frame_of(benchmark::State& state, bool tones, int nr43) {
    AudioRig rig;
    if (tones) {
        for (int offset = 0; offset < 16; ++offset) {
            rig.write(WaveRam + offset, 0x01 + 0x22 * (offset % 8));
        }
        rig.write({{Nr12, 0xF0}, {Nr14, 0x87}, {Nr22, 0xF0}, {Nr23, 0x80}, {Nr24, 0x87}});
        rig.write({{Nr30, 0x80}, {Nr32, 0x20}, {Nr34, 0x87}});
    }
    if (nr43 >= 0) {
        rig.write({{Nr42, 0xF0}, {Nr43, nr43}, {Nr44, 0x80}});
    }
    for ([[maybe_unused]] auto iteration : state) {
        rig.now += dots_per_frame;
        rig.apu.catch_up(rig.now);
        benchmark::DoNotOptimize(rig.output.take().data());
    }
}

BENCHMARK_CAPTURE(frame_of, silence, false, -1);
BENCHMARK_CAPTURE(frame_of, three_tones, true, -1);
BENCHMARK_CAPTURE(frame_of, three_tones_and_hiss, true, 0x10);
BENCHMARK_CAPTURE(frame_of, fastest_short_noise, false, 0x08);

}  // namespace
}  // namespace dotwire
