#pragma once

#include "devices/cpu/registers.h"

namespace dotwire {

enum class CpuMode : u8 { Running, Halted, SwitchingSpeed, Stopped, Locked };

// How the next opcode was fetched, if that has happened already.
enum class Prefetch : u8 {
    None,
    // Before the CPU was stopped for VRAM DMA.
    BeforeDma,
    // By HALT or STOP, with VRAM DMA waiting. An interrupt has to wait for that instruction.
    BeforeSleep,
    // By STOP, in the cycle in which the speed changes, with no pause to follow.
    InSpeedSwitch,
};

// What the CPU holds between two instructions.
struct Cpu {
    Registers registers;
    CpuMode mode = CpuMode::Running;
    bool ime = false;
    // EI takes effect only after the next check for interrupts.
    bool ime_pending = false;
    // HALT met a pending interrupt, so the next fetch leaves PC where it is.
    bool halt_bug = false;
    Prefetch prefetch = Prefetch::None;
    u8 prefetched_opcode = 0;
    bool speed_switch_armed = false;
    Time speed_switch_end = 0;

    void visit(auto& field) {
        field("registers", registers);
        field("mode", mode, CpuMode::Locked);
        field("ime", ime);
        field("ime_pending", ime_pending);
        field("halt_bug", halt_bug);
        field("prefetch", prefetch, Prefetch::InSpeedSwitch);
        field("prefetched_opcode", prefetched_opcode);
        field("speed_switch_armed", speed_switch_armed);
        field("speed_switch_end", speed_switch_end);
    }
};

}  // namespace dotwire
