#pragma once

#include "devices/model.h"

namespace dotwire {

// Where inside a machine cycle the CPU meets the interrupt flags and the DMA units, in dots.
// The values are the base set, a DMG's, which has neither VRAM DMA nor a second speed.
// Evidence: gambatte halt and irq_precedence; docboy interrupts.
struct CpuTiming {
    // A halted CPU looks at IF this far into each idle cycle.
    int halt_sample = 2;
    // From the last push of interrupt entry until the IF bit is cleared.
    int acknowledge_delay = 2;
    // The PPU's request up to this long after a write to IF is overwritten.
    static constexpr int if_write_delay = 1;
    // From the CPU's stop until VRAM DMA writes its first byte.
    // Evidence: docboy gdma_ppu_on_pixel_transfer_conflict_*.
    static constexpr int vram_dma_lead = 2;
    // From STOP, in the old speed, until the divider starts again.
    int speed_switch_delay = 0;
    // Not dots: how many of the divider's low bits STOP clears a cycle late.
    int late_cleared_bits = 0;
};

const CpuTiming& cpu_timing(const ModelTraits& model, bool in_double_speed);

}  // namespace dotwire
