#pragma once

#include "core/machine/console.h"
#include "core/machine/engine/cycle_bus.h"
#include "devices/cpu/instructions.h"

namespace dotwire {

// Everything that the CPU does between instructions, on every engine: interrupt entry, HALT, STOP
// and waiting for DMA. The engines differ only in how they run the instructions in between.
class CpuDriver {
public:
    // Without `jit`, the JIT engine interprets.
    CpuDriver(Board& board, Engine engine, Jit* jit = nullptr)
        : board_(board), bus_(board), engine_(engine), jit_(jit) {}

    StopReason run_until(Time end, bool stop_at_breakpoint);

private:
    bool run_observed_step(bool stop_at_breakpoint);
    Effect run_instructions(bool stop_at_breakpoint);
    Effect run_one_instruction();
    void apply(Effect effect);
    void prefetch(Prefetch kind);
    void pass_fetch_cycle();
    void wait_for_vram_dma();
    bool takes_interrupt() const;
    void push(u8 value);
    void enter_interrupt();
    void halt();
    void stop();
    void switch_speed(bool interrupt_pending);
    void fall_asleep(CpuMode mode);
    void sleep();
    void skip_idle_cycles(Time first_reason_to_wake);
    void wake(Time clock_start);

    Board& board_;
    CycleBus bus_;
    Engine engine_;
    Jit* jit_;
};

}  // namespace dotwire
