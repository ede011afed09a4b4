#include "core/machine/link_port.h"

#include "core/machine/engine/cpu_driver.h"
#include "core/machine/engine/next_link_access.h"

namespace dotwire {

LinkPort::LinkPort(Board& board, Engine engine, Jit* jit)
    : board_(&board),
      serial_(&board.serial),
      infrared_(&board.infrared),
      now_(&board.now),
      engine_(engine),
      jit_(jit) {}

void LinkPort::connect(Link* link) {
    board_->idle_loop = {};
    serial().connect(link);
    infrared().connect(link);
}

void LinkPort::disconnect() {
    serial().connect(nullptr);
    infrared().connect(nullptr);
    // As if it had never been lit, so that a console is the same whether or not it was linked at power-on.
    infrared().set_light(-never, false);
    release_wires();
}

void LinkPort::release_wires() {
    serial().set_inputs(board_->now, true, true);
    replan();
}

void LinkPort::run_ahead(Time end) {
    if (serial().listening()) {
        replan();
        end = std::clamp(board_->scheduler.at(Deadline::Serial), board_->now + 1, end);
    }
    CpuDriver(*board_, engine_, jit_).run_until(end, false);
}

void LinkPort::yield() {
    board_->scheduler.set(Deadline::SliceEnd, 0);
}

void LinkPort::run_before(Time limit) {
    CpuDriver driver(*board_, engine_, jit_);
    if (board_->now < limit - latest_access_dots) {
        driver.run_until(limit - latest_access_dots, false);
    }
    while (board_->now < limit) {
        board_->poll(board_->now);
        if (dotwire::next_link_access(*board_) >= limit) {
            break;
        }
        driver.run_until(board_->now + 1, false);
    }
}

Time LinkPort::next_link_access() {
    board_->poll(board_->now);
    return dotwire::next_link_access(*board_);
}

void LinkPort::step() {
    CpuDriver(*board_, engine_).run_until(board_->now + 1, true);
}

Time LinkPort::quiet_until() const {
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
    return std::min({halted ? never : board.idle_loop.until, board.scheduler.at(Deadline::Ppu),
                     board.scheduler.at(Deadline::Timer),
                     serial().listening() ? never : serial().next_interrupt()});
}

void LinkPort::finish_run() {
    board_->catch_up_interrupts(board_->now);
    // Between runs a button can end any loop.
    board_->idle_loop = {};
}

void LinkPort::replan() {
    board_->plan_serial();
}

}  // namespace dotwire
