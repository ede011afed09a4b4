#include "devices/cpu/timing.h"

#include <array>

#include "devices/timing_column.h"

namespace dotwire {
namespace {

// Evidence: gambatte halt, irq_precedence, dma and speedchange; docboy interrupts and hdma.
constexpr CpuTiming make_timing(TimingColumn pick) {
    // clang-format off
    return {
        //                               DMG    C    E  C x2 E x2
        .halt_sample             = pick(   2,   0,   0,   0,   0),
        .acknowledge_delay       = pick(   2,   2,   2,   1,   1),
        .if_write_delay          = pick(   1,   1,   1,   0,   0),
        .vram_dma_lead           = pick(   0,   2,   2,   2,   2),
        .vram_dma_overhead       = pick(   0,   4,   4,   2,   2),
        .vram_dma_start_delay    = pick(   0,   4,   4,   2,   2),
        .vram_dma_stop_delay     = pick(   0,   0,   2,   0,   1),
        .vram_dma_halt_delay     = pick(   0,   0,   0,   0,   0),
        .vram_dma_wake_delay     = pick(   0,   0,   0,   0,   0),
        .speed_switch_delay      = pick(   0,   4,   4,   1,   1),
        .speed_switch_settling   = pick(   0,   4,   4,   2,   2),
        .rushed_switch_delay     = pick(   0,   2,   2,   1,   0),
        .late_cleared_bits       = pick(   0,   8,   4,   8,   4),
    };
    // clang-format on
}

constexpr auto timings = timing_table(make_timing);

}  // namespace

const CpuTiming& cpu_timing(const ModelTraits& model, bool double_speed) {
    return timings[TimingColumn::index_of(model, double_speed)];
}

}  // namespace dotwire
