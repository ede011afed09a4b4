#include "devices/cpu/timing.h"

#include "devices/timing_table.h"

namespace dotwire {
namespace {

// How each revision and speed differs from the base set. Beside a value is a test cartridge that fails
// without it.

constexpr void every_cgb(CpuTiming& t) {
    // A halted CPU looks at IF at the start of a cycle.
    t.halt_sample = 0;  // gambatte dma/hdma_start_scx5_2

    // The clock changes over in the cycle after STOP.
    t.speed_switch_delay = 4;  // docboy double_speed_ppu_d4_hblank_scx2_round2
}

constexpr void cgb_c(CpuTiming& t) {
    // STOP clears the divider's low byte late.
    t.late_cleared_bits = 8;  // gambatte speedchange/speedchange_tima02_2b
}

constexpr void cgb_e(CpuTiming& t) {
    // STOP clears only the divider's low nibble late.
    t.late_cleared_bits = 4;  // docboy speed_switch_to_double_timers_tima_262khz_tma_reload_round4
}

constexpr void double_speed(CpuTiming& t) {
    // These are parts of a machine cycle, which is half as long.
    t.acknowledge_delay = 1;   // gambatte irq_precedence/late_m0irq_retrigger_ds_1
    t.speed_switch_delay = 1;  // docboy double_speed_ppu_d4_px_round1
}

constexpr void none(CpuTiming&) {}

constexpr TimingTable<CpuTiming> timings({every_cgb, cgb_c, cgb_e, double_speed, none});

}  // namespace

const CpuTiming& cpu_timing(const ModelTraits& model, bool in_double_speed) {
    return timings.of(model, in_double_speed);
}

}  // namespace dotwire
