#pragma once

#include "devices/model.h"

namespace dotwire {

// Where inside a machine cycle the CPU meets the interrupt flags and the DMA units, in dots.
struct CpuTiming {
    int halt_sample;            // a halted CPU looks at IF this far into each idle cycle
    int acknowledge_delay;      // from the last push of interrupt entry until the IF bit is cleared
    int if_write_delay;         // a request up to this long after a write to IF is overwritten
    int vram_dma_lead;          // from the CPU's stop until the first byte is written
    int vram_dma_overhead;      // on top of the bytes, for each time the CPU is stopped
    int vram_dma_start_delay;   // from a write to HDMA5 until it looks for a blank
    int vram_dma_stop_delay;    // a blank up to this long after HDMA5 is cleared still gets its block
    int vram_dma_halt_delay;    // a blank up to this long after HALT keeps its request
    int vram_dma_wake_delay;    // from waking until the look for a blank
    int speed_switch_delay;     // from STOP, in the old speed, until the divider starts again
    int speed_switch_settling;  // in the new speed, after the divider has counted out the pause
    int rushed_switch_delay;    // from STOP to the next fetch, when a pending interrupt cuts out the pause
    int late_cleared_bits;      // not dots: how many of the divider's low bits STOP clears a cycle late
};

const CpuTiming& cpu_timing(const ModelTraits& model, bool double_speed);

}  // namespace dotwire
