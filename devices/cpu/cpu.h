#pragma once

#include "devices/cpu/registers.h"

namespace dotwire {

enum class CpuMode : u8 { Running, Halted, SwitchingSpeed, Stopped, Locked };

// What the CPU holds between two instructions.
struct Cpu {
    Registers registers;
    CpuMode mode = CpuMode::Running;
    bool ime = false;
    // EI takes effect only after the next check for interrupts.
    bool ime_pending = false;
    // HALT met a pending interrupt, so the next fetch leaves PC where it is.
    bool halt_bug = false;
    bool speed_switch_armed = false;
    Time speed_switch_end = 0;

    void visit(auto& field) {
        field("registers", registers);
        field("mode", mode, CpuMode::Locked);
        field("ime", ime);
        field("ime_pending", ime_pending);
        field("halt_bug", halt_bug);
        field("speed_switch_armed", speed_switch_armed);
        field("speed_switch_end", speed_switch_end);
    }
};

}  // namespace dotwire
