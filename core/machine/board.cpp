#include "core/machine/board.h"

#include <utility>

namespace dotwire {

Board::Board(const ModelTraits& traits, Cartridge inserted, Options options)
    : model(traits),
      cartridge(std::move(inserted)),
      work_ram(traits),
      output(traits),
      apu(traits, divider, output.samples),
      ppu(traits, interrupts, output.frame_buffer, options.stepwise),
      stepwise_(options.stepwise),
      timing_(&cpu_timing(traits, false)) {
    cartridge.set_clock_rate(traits.clock_rate);
    if (traits.is_super_game_boy) {
        super_game_boy = std::make_unique<sgb::SuperGameBoy>(cartridge.header(), joypad, output.frame_buffer);
    }
}

void Board::set_cgb_mode(bool cgb_mode) {
    cgb_mode_ = cgb_mode;
    serial.set_has_fast_clock(cgb_mode);
    ppu.set_cgb_mode(cgb_mode);
}

void Board::restored() {
    timing_ = &cpu_timing(model, divider.double_speed());
    set_cgb_mode(cgb_mode_);
    cartridge.restored();
    cartridge.set_dots_per_cycle(divider.dots_per_cycle());
    serial.restored();
    apu.restored();
    ppu.restored();
    if (super_game_boy) {
        super_game_boy->restored();
    }
    decoder::map_pages(*this);
    plan_deadlines(now);
}

void Board::catch_up_interrupts(Time when) {
    catch_up_oam_dma(when);
    ppu.catch_up(when);
    if (cpu.mode != CpuMode::Stopped) {
        timer.catch_up(when);
        serial.catch_up(when);
    }
}

void Board::catch_up(Time when) {
    catch_up_interrupts(when);
    apu.catch_up(when);
}

void Board::settle() {
    catch_up(now);
    ppu.settle(now);
    cartridge.catch_up(now);
}

void Board::serve_deadlines(Time when) {
    if (stepwise_) {
        catch_up(when);
        dma_bus.offer_blank_to_vram_dma(when);
        return;
    }
    if (oam_dma.busy()) {
        catch_up_oam_dma(when);
        plan_oam_dma();
    }
    if (when >= scheduler.at(Deadline::Ppu)) {
        ppu.catch_up(when);
        plan_ppu();
    }
    if (when >= scheduler.at(Deadline::Timer)) {
        timer.catch_up(when);
        plan_timer();
    }
    if (when >= scheduler.at(Deadline::Serial)) {
        serial.catch_up(when);
        plan_serial();
    }
    if (when >= scheduler.at(Deadline::VramDma)) {
        dma_bus.offer_blank_to_vram_dma(when);
        plan_vram_dma(when);
    }
}

void Board::plan_ppu() {
    scheduler.set(Deadline::Ppu, ppu.next_interrupt());
}

void Board::plan_timer() {
    const bool matters = interrupts.enabled(Interrupt::Timer) && cpu.mode != CpuMode::Stopped;
    scheduler.set(Deadline::Timer, matters ? timer.next_interrupt() : never);
}

void Board::plan_serial() {
    const bool matters = interrupts.enabled(Interrupt::Serial) || serial.listening();
    scheduler.set(Deadline::Serial,
                  matters && cpu.mode != CpuMode::Stopped ? serial.next_interrupt() : never);
}

// The CPU doesn't feel the end of a transfer, but its page table comes back then.
void Board::plan_oam_dma() {
    scheduler.set(Deadline::OamDma, oam_dma.end(divider.dots_per_cycle()));
}

void Board::plan_vram_dma(Time when) {
    const bool matters = vram_dma.per_line() && cpu.mode == CpuMode::Running;
    scheduler.set(Deadline::VramDma, matters ? dma_bus.next_vram_block(when) : never);
}

void Board::plan_deadlines(Time when) {
    plan_ppu();
    plan_timer();
    plan_serial();
    plan_oam_dma();
    plan_vram_dma(when);
}

void Board::clear_divider(Time when) {
    timer.before_divider_reset(when);
    serial.before_divider_reset(when);
    apu.before_divider_reset(when);
    divider.reset(when);
}

void Board::reset_divider(Time when) {
    clear_divider(when);
    serial.resume(when);
    plan_timer();
    plan_serial();
}

Time Board::switch_speed(Time when) {
    const Time restart = when + timing_->speed_switch_delay;
    catch_up(when);
    timer.before_speed_switch(when, restart, timing_->late_cleared_bits);
    serial.before_divider_reset(when);
    apu.before_speed_switch(when, restart);
    divider.switch_speed(restart);
    timer.resume(restart);
    serial.resume(restart);
    cartridge.set_dots_per_cycle(divider.dots_per_cycle());
    ppu.set_double_speed(when, divider.double_speed());
    timing_ = &cpu_timing(model, divider.double_speed());
    return restart;
}

void Board::enter_stop(Time when) {
    catch_up(when);
    clear_divider(when);
    apu.set_stopped(when, true);
    ppu.enter_stop(when);
}

void Board::leave_stop(Time when) {
    apu.set_stopped(when, false);
    ppu.leave_stop(when);
    divider.reset(when);
    timer.resume(when);
    serial.resume(when);
}

}  // namespace dotwire
