#include "core/machine/engine/cpu_driver.h"

#include <bit>
#include <utility>

#include "core/machine/engine/interpreter.h"
#include "core/machine/jit/jit.h"
#include "core/machine/memory_map.h"

namespace dotwire {
namespace {

constexpr u16 first_interrupt_vector = 0x40;
constexpr i64 speed_switch_clocks = 0x20000;

// Kept out of line: it is large, and of the fast engine's instructions only a few come this way.
[[gnu::noinline]] Effect execute_by_cycles(Board& board, u8 opcode) {
    Instructions<CycleBus> instructions{{board.cpu.registers, CycleBus(board)}};
    const Effect effect = instructions.execute(opcode);
    board.cpu.registers = instructions.r;
    return effect;
}

}  // namespace

StopReason CpuDriver::run_until(Time end, bool stop_at_breakpoint) {
    Cpu& cpu = board_.cpu;
    const Time start = board_.now;
    StopReason reason = StopReason::TimeReached;
    board_.scheduler.set(Deadline::SliceEnd, end);
    // The cable may bring the end forward.
    while (board_.now < board_.scheduler.at(Deadline::SliceEnd)) {
        board_.poll(board_.now);
        if (cpu.mode != CpuMode::Running) {
            sleep();
        } else if (board_.vram_dma.block_due()) {
            wait_for_vram_dma();
        } else if (board_.observer != nullptr) [[unlikely]] {
            if (!run_observed_step(stop_at_breakpoint)) {
                reason = StopReason::SoftwareBreakpoint;
                break;
            }
        } else if (takes_interrupt()) {
            enter_interrupt();
        } else if (stop_at_breakpoint && board_.traps.spring(cpu.registers.pc, board_.now)) {
            reason = StopReason::SoftwareBreakpoint;
            break;
        } else {
            const bool singly =
                engine_ == Engine::Reference || cpu.halt_bug || cpu.prefetch != Prefetch::None;
            board_.scheduler.begin_run();
            if (cpu.ime_pending) {
                cpu.ime_pending = false;
                cpu.ime = true;
                if (board_.interrupts.pending() != 0) {
                    board_.scheduler.end_run();
                }
            }
            const Effect effect = singly ? run_one_instruction() : run_instructions(stop_at_breakpoint);
            apply(effect);
            if (effect == Effect::SoftwareBreakpoint && stop_at_breakpoint) {
                reason = StopReason::SoftwareBreakpoint;
                break;
            }
        }
    }
    if (jit_ != nullptr) {
        jit_->note_elapsed(board_.now - start);
    }
    return reason;
}

inline Effect CpuDriver::run_instructions(bool stop_at_breakpoint) {
    return jit_ != nullptr ? jit_->run(stop_at_breakpoint) : interpret(board_, stop_at_breakpoint);
}

// Returns whether the run goes on.
bool CpuDriver::run_observed_step(bool stop_at_breakpoint) {
    Cpu& cpu = board_.cpu;
    CpuObserver& observer = *board_.observer;
    Effect effect = Effect::None;
    if (takes_interrupt()) {
        observer.before_interrupt();
        enter_interrupt();
    } else if (observer.before_instruction(stop_at_breakpoint)) {
        cpu.ime |= std::exchange(cpu.ime_pending, false);
        effect = run_one_instruction();
        apply(effect);
    } else {
        return false;
    }
    observer.after_step();
    return effect != Effect::SoftwareBreakpoint || !stop_at_breakpoint;
}

Effect CpuDriver::run_one_instruction() {
    Cpu& cpu = board_.cpu;
    u8 opcode = cpu.prefetched_opcode;
    if (cpu.prefetch == Prefetch::None) {
        opcode = bus_.read(cpu.registers.pc, {});
    } else {
        pass_fetch_cycle();
    }
    cpu.registers.pc += cpu.halt_bug ? 0 : 1;
    cpu.halt_bug = false;
    return execute_by_cycles(board_, opcode);
}

inline void CpuDriver::apply(Effect effect) {
    Cpu& cpu = board_.cpu;
    switch (effect) {
    case Effect::EnableInterrupts: cpu.ime_pending = !cpu.ime; break;
    case Effect::DisableInterrupts: cpu.ime = false; break;
    case Effect::ReturnedFromInterrupt: cpu.ime = true; break;
    case Effect::Halt: halt(); break;
    case Effect::Stop: stop(); break;
    case Effect::Illegal:
        cpu.mode = CpuMode::Locked;
        board_.plan_deadlines(board_.now);
        break;
    default: break;
    }
}

inline bool CpuDriver::takes_interrupt() const {
    return board_.cpu.ime && board_.interrupts.pending() != 0 && board_.cpu.prefetch != Prefetch::BeforeSleep;
}

void CpuDriver::prefetch(Prefetch kind) {
    Cpu& cpu = board_.cpu;
    cpu.prefetched_opcode = decoder::read(board_, board_.now, cpu.registers.pc);
    cpu.prefetch = kind;
}

// For a fetch whose byte the CPU has already, or drops.
inline void CpuDriver::pass_fetch_cycle() {
    if (std::exchange(board_.cpu.prefetch, Prefetch::None) == Prefetch::InSpeedSwitch) {
        board_.now = std::max(board_.now, board_.divider.time_of(0));
    } else {
        bus_.idle();
    }
}

// The CPU is stopped with its next opcode fetched. That shows only in video RAM, where the byte can change
// or be shut away meanwhile. Evidence: gambatte dma/*_pc_7ffe*.
void CpuDriver::wait_for_vram_dma() {
    Cpu& cpu = board_.cpu;
    if (cpu.prefetch == Prefetch::None && region_of(cpu.registers.pc) == Region::VideoRam) {
        prefetch(Prefetch::BeforeDma);
    }
    board_.dma_bus.run_vram_dma();
    // Handing over the bus takes a cycle, which a CPU that slept has spent already.
    board_.now += cpu.prefetch == Prefetch::BeforeSleep ? 0 : board_.divider.dots_per_cycle();
}

inline void CpuDriver::push(u8 value) {
    Registers& r = board_.cpu.registers;
    u8* page = board_.pages.writable[--r.sp / PageTable::page_size];
    if (page == nullptr || engine_ == Engine::Reference || board_.observer != nullptr) {
        bus_.write(r.sp, value, r.pc);
    } else {
        page[r.sp % PageTable::page_size] = value;
        bus_.idle();
    }
}

// The vector is chosen only between the two pushes, so a push that lands on IE can change it or
// leave none, which leads to 0000. Evidence: mooneye interrupts/ie_push.
void CpuDriver::enter_interrupt() {
    Cpu& cpu = board_.cpu;
    Registers& r = cpu.registers;
    cpu.ime = false;
    // The opcode that was fetched is dropped, and PC stepped back over it.
    pass_fetch_cycle();
    bus_.idle_stepping(r.pc);
    r.pc -= cpu.halt_bug ? 1 : 0;
    cpu.halt_bug = false;
    bus_.idle_stepping(r.sp);
    push(high_byte(r.pc));

    const Time last_push = board_.now;
    board_.poll(last_push);
    const u8 pending = board_.interrupts.pending();
    push(low_byte(r.pc));
    if (pending == 0) {
        r.pc = 0;
        return;
    }
    const int number = std::countr_zero(pending);
    board_.poll(last_push + board_.timing().acknowledge_delay);
    board_.interrupts.acknowledge(1U << number);
    r.pc = first_interrupt_vector + number * 8;
}

void CpuDriver::halt() {
    board_.poll(board_.now);
    if (board_.interrupts.pending() != 0) {
        board_.cpu.halt_bug = true;
        return;
    }
    fall_asleep(CpuMode::Halted);
    // A request of VRAM DMA spoils the fetch as an interrupt does, but the CPU still halts.
    // Evidence: gambatte dma/hdma_late_m3halt_m2unhalt_inc_*.
    if (board_.vram_dma.block_due()) {
        prefetch(Prefetch::BeforeSleep);
        board_.cpu.halt_bug = true;
    }
    bus_.idle();
}

// What STOP does depends on the keys, on KEY1 and on IF. It swallows the byte after it unless an
// interrupt or VRAM DMA is pending.
void CpuDriver::stop() {
    Cpu& cpu = board_.cpu;
    board_.poll(board_.now);
    const bool interrupt_pending = board_.interrupts.pending() != 0;
    cpu.registers.pc += interrupt_pending || board_.vram_dma.block_due() ? 0 : 1;

    if (board_.joypad.any_line_low()) {
        if (!interrupt_pending) {
            halt();
        }
    } else if (cpu.speed_switch_armed) {
        switch_speed(interrupt_pending);
    } else {
        board_.enter_stop(board_.now);
        fall_asleep(CpuMode::Stopped);
    }
}

// The divider starts again in the new speed and counts out a pause, unless an interrupt is pending.
// Evidence: docboy *stop_key1_joypad0_interrupt1_*; gambatte dma/hdma_*speedchange*.
void CpuDriver::switch_speed(bool interrupt_pending) {
    Cpu& cpu = board_.cpu;
    cpu.speed_switch_armed = false;
    fall_asleep(CpuMode::SwitchingSpeed);
    const Time restart = board_.switch_speed(board_.now);
    cpu.speed_switch_end = board_.divider.time_of(speed_switch_clocks) + board_.divider.dots_per_cycle();
    const bool dma_waits = board_.vram_dma.block_due();
    if (interrupt_pending && !dma_waits) {
        prefetch(Prefetch::InSpeedSwitch);
    } else {
        board_.now = restart;
    }
    if (interrupt_pending) {
        wake(restart);
    } else if (dma_waits && board_.divider.double_speed()) {
        prefetch(Prefetch::BeforeDma);
        board_.dma_bus.run_vram_dma_into_pause();
    } else if (dma_waits) {
        prefetch(Prefetch::BeforeSleep);
    }
    board_.plan_deadlines(board_.now);
}

// Both DMA units run on the CPU's clock, and stop with it.
void CpuDriver::fall_asleep(CpuMode mode) {
    const Time now = board_.now;
    board_.catch_up_oam_dma(now + board_.divider.dots_per_cycle());
    board_.oam_dma.pause();
    const bool dma_involved = board_.vram_dma.per_line() || board_.oam_dma.busy();
    if (board_.vram_dma.per_line()) {
        board_.dma_bus.before_cpu_sleeps(now);
    }
    board_.cpu.mode = mode;
    if (dma_involved || mode != CpuMode::Halted) {
        board_.plan_deadlines(now);
    }
}

// The CPU's cycles count from `clock_start` again.
void CpuDriver::wake(Time clock_start) {
    const Time now = board_.now;
    const bool dma_involved = board_.vram_dma.per_line() || board_.oam_dma.busy();
    const CpuMode slept = std::exchange(board_.cpu.mode, CpuMode::Running);
    board_.oam_dma.resume(clock_start + board_.divider.dots_per_cycle());
    if (board_.vram_dma.per_line()) {
        board_.dma_bus.after_cpu_wakes(now);
    }
    if (dma_involved || slept != CpuMode::Halted) {
        board_.plan_deadlines(now);
    }
}

// Passes over the idle cycles that end before the slice does, and begin before the given time.
void CpuDriver::skip_idle_cycles(Time first_reason_to_wake) {
    if (engine_ == Engine::Reference) {
        return;
    }
    const int cycle = board_.divider.dots_per_cycle();
    const Time until = std::min(first_reason_to_wake, board_.scheduler.at(Deadline::SliceEnd) - cycle);
    if (until > board_.now) {
        board_.now += (until - board_.now + cycle - 1) & -cycle;
    }
}

// At least one idle cycle.
void CpuDriver::sleep() {
    Cpu& cpu = board_.cpu;
    const int cycle = board_.divider.dots_per_cycle();
    if (cpu.mode == CpuMode::Locked || cpu.mode == CpuMode::Stopped) {
        const bool wakes = cpu.mode == CpuMode::Stopped && board_.joypad.any_line_low();
        skip_idle_cycles(wakes ? board_.now : never);
        board_.now += cycle;
        if (wakes) {
            board_.leave_stop(board_.now);
            wake(board_.now);
        }
        return;
    }

    const Time pause_end = cpu.mode == CpuMode::SwitchingSpeed ? cpu.speed_switch_end : never;
    const int sample = board_.timing().halt_sample;
    if (board_.interrupts.pending() == 0) {
        skip_idle_cycles(std::min(board_.scheduler.earliest() - sample, pause_end - cycle));
    }
    board_.poll(board_.now + sample);
    board_.now += cycle;
    if (board_.interrupts.pending() != 0 || board_.now >= pause_end) {
        wake(board_.now);
    }
}

}  // namespace dotwire
