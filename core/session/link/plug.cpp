#include "core/session/link/plug.h"

#include "core/machine/engine/cpu_driver.h"
#include "core/session/link/next_link_access.h"

namespace dotwire {

void Plug::insert(Console& console, Link* link) {
    board_ = &console.board();
    board_->idle_loop = {};
    engine_ = console.options().engine;
    jit_ = console.jit();
    serial().connect(link);
    infrared().connect(link);
}

void Plug::remove() {
    serial().connect(nullptr);
    infrared().connect(nullptr);
    serial().set_inputs(board_->now, true, true);
    infrared().set_light(board_->now, false);
    replan();
    board_ = nullptr;
}

Serial& Plug::serial() const {
    return board_->serial;
}

Infrared& Plug::infrared() const {
    return board_->infrared;
}

Time Plug::now() const {
    return board_->now + origin;
}

void Plug::run_ahead(Time end) {
    Time own_end = end - origin;
    if (serial().listening()) {
        replan();
        own_end = std::clamp(board_->scheduler.at(Deadline::Serial), board_->now + 1, own_end);
    }
    CpuDriver(*board_, engine_, jit_).run_until(own_end, false);
}

void Plug::yield() {
    board_->scheduler.set(Deadline::SliceEnd, 0);
}

void Plug::run_before(Time limit) {
    const Time own_limit = limit - origin;
    CpuDriver driver(*board_, engine_, jit_);
    if (board_->now < own_limit - latest_access_dots) {
        driver.run_until(own_limit - latest_access_dots, false);
    }
    while (board_->now < own_limit) {
        board_->poll(board_->now);
        if (dotwire::next_link_access(*board_) >= own_limit) {
            break;
        }
        driver.run_until(board_->now + 1, false);
    }
}

Time Plug::next_link_access() {
    board_->poll(board_->now);
    return dotwire::next_link_access(*board_) + origin;
}

void Plug::step() {
    CpuDriver(*board_, engine_).run_until(board_->now + 1, true);
}

Time Plug::quiet_until() const {
    const Board& board = *board_;
    const Cpu& cpu = board.cpu;
    if (cpu.mode == CpuMode::Locked) {
        return never;
    }
    const bool halted = cpu.mode == CpuMode::Halted;
    // A loop that polls the port may have ended with the transfer.
    const bool looping = board.idle_loop.seen_at == board.now && serial().listening();
    const bool disturbed = board.interrupts.pending() != 0 && (halted || cpu.ime);
    // The reference engine keeps no deadlines.
    if (!(halted || looping) || disturbed || board.stepwise()) {
        return now();
    }
    return origin + std::min({halted ? never : board.idle_loop.until, board.scheduler.at(Deadline::Ppu),
                              board.scheduler.at(Deadline::Timer),
                              serial().listening() ? never : serial().next_interrupt()});
}

void Plug::finish_run() {
    board_->catch_up_interrupts(board_->now);
    // Between runs a button can end any loop.
    board_->idle_loop = {};
}

void Plug::replan() {
    board_->plan_serial();
}

}  // namespace dotwire
