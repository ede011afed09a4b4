#pragma once

#include "devices/types.h"

namespace dotwire {

// Sees all that a CPU does. While a board has one, every engine runs one instruction at a time
// through the address decoder, which is slower and changes no result.
//
// Within a step the devices must not be caught up: a write can be felt before its own cycle.
class CpuObserver {
public:
    virtual ~CpuObserver() = default;

    // Returning false ends the run before the instruction. That is allowed only if `may_stop`.
    virtual bool before_instruction(bool may_stop) = 0;
    virtual void before_interrupt() {}
    // After the instruction, or the entry into the interrupt.
    virtual void after_step() {}

    // Returns what the CPU is to get.
    virtual u8 after_read(u16 /*address*/, u8 value) { return value; }
    virtual void before_write(u16 /*address*/, u8 /*value*/) {}
    virtual void after_write(u16 /*address*/, u8 /*value*/) {}

    // Either DMA unit has copied a byte. This comes while devices catch up, so it must not read memory.
    virtual void after_dma(u16 /*source*/, u16 /*destination*/, u8 /*value*/) {}
};

}  // namespace dotwire
