// Which device answers at each hardware register.

#include "core/machine/board.h"
#include "devices/io_registers.h"

namespace dotwire {
namespace {

constexpr bool is_audio(u16 address) {
    return address >= io::first_audio && address <= io::last_audio;
}

constexpr bool is_video(u16 address) {
    return address >= io::lcdc && address <= io::wx && address != io::dma;
}

}  // namespace

u8 Board::read_io(Time when, u16 address) {
    if (is_video(address)) {
        return ppu.read_register(when, address);
    }
    if (is_audio(address)) {
        return apu.read(when, address);
    }
    switch (address) {
    case io::p1: return joypad.read();
    case io::sb: return serial.read_data(when);
    case io::sc: return serial.read_control(when);
    case io::div: return cpu.mode == CpuMode::Stopped ? 0 : divider.read(when);
    case io::tima: return cpu.mode == CpuMode::Stopped ? timer.frozen_counter() : timer.read_counter(when);
    case io::tma: return timer.read_modulo();
    case io::tac: return timer.read_control();
    case io::interrupt_flags: catch_up_interrupts(when); return interrupts.read_if();
    case io::dma: return oam_dma.read();
    case io::interrupt_enable: return interrupts.read_ie();
    default: return model.has_cgb_mode ? read_color_io(when, address) : 0xFF;
    }
}

u8 Board::read_color_io(Time when, u16 address) {
    // These answer in compatibility mode too.
    switch (address) {
    case io::vbk:
    case io::bcps:
    case io::ocps: return ppu.read_register(when, address);
    case io::first_spare:
    case io::first_spare + 1: return spare_registers[address - io::first_spare];
    case io::first_spare + 3: return spare_registers[3] | 0x8F;
    case io::pcm12:
    case io::pcm34: return apu.read(when, address);
    default: break;
    }
    if (!cgb_mode_) {
        return 0xFF;
    }
    switch (address) {
    case io::key1: return (divider.double_speed() ? 0xFE : 0x7E) | (cpu.speed_switch_armed ? 1 : 0);
    case io::hdma5: return vram_dma.read_control();
    case io::rp: return infrared.read(when);
    case io::bcpd:
    case io::ocpd:
    case io::opri: return ppu.read_register(when, address);
    case io::svbk: return work_ram.read_bank();
    case io::first_spare + 2: return spare_registers[2];
    default: return 0xFF;
    }
}

void Board::write_ppu(Time when, u16 address, u8 value) {
    // Switching the LCD off starts a mode 0 like any other. Evidence: docboy hdma_ppu_on_turn_off_*.
    if (vram_dma.per_line() && address == io::lcdc && ppu.enabled() && (value & lcdc::enable) == 0) {
        offer_blank_to_vram_dma(when);
        if (!ppu.blank_for_dma(when).open && !ppu.before_first_transfer(when)) {
            vram_dma.request_block();
        }
    }
    if (ppu.write_register(when, address, value)) {
        plan_ppu();
    }
    if (vram_dma.per_line()) {
        scheduler.set(Deadline::VramDma, when);
    }
}

void Board::write_boot_control(Time when, u16 address, u8 value) {
    if (!boot_rom.mapped()) {
        return;
    }
    if (address == io::key0) {
        boot_rom.write_mode(value);
    } else if (bit(value, 0)) {
        ppu.settle(when);
        set_cgb_mode(model.has_cgb_mode && !boot_rom.wants_compatibility());
        boot_rom.unmap();
        map_pages();
        scheduler.end_run();
    }
}

void Board::write_io(Time when, u16 address, u8 value) {
    if (is_video(address)) {
        write_ppu(when, address, value);
    } else if (is_audio(address)) {
        apu.write(when, address, value, cpu.registers.pc);
    } else {
        switch (address) {
        case io::p1: joypad.write(value); break;
        case io::sb: serial.write_data(when, value); break;
        case io::sc: serial.write_control(when, value); break;
        case io::div: reset_divider(when); break;
        case io::tima: timer.write_counter(when, value); break;
        case io::tma: timer.write_modulo(when, value); break;
        case io::tac: timer.write_control(when, value); break;
        case io::interrupt_flags:
            catch_up_interrupts(when + timing_->if_write_delay);
            interrupts.write_if(value);
            break;
        case io::key0:
        case io::bank: write_boot_control(when, address, value); break;
        case io::dma:
            oam_dma.write(when, value, divider.dots_per_cycle());
            map_pages();
            plan_oam_dma();
            break;
        case io::interrupt_enable:
            catch_up_interrupts(when);
            interrupts.write_ie(value);
            plan_deadlines(when);
            break;
        default: write_color_io(when, address, value); break;
        }
        if (address == io::sc) {
            plan_serial();
        } else if (address >= io::tima && address <= io::tac) {
            plan_timer();
        }
    }
    if (cpu.ime && interrupts.pending() != 0) {
        scheduler.end_run();
    }
}

void Board::write_color_io(Time when, u16 address, u8 value) {
    if (!model.has_cgb_mode) {
        return;
    }
    if (address >= io::first_spare && address < io::pcm12) {
        spare_registers[address - io::first_spare] = value;
    } else if (address == io::bcps || address == io::ocps) {
        ppu.write_register(when, address, value);
    }
    if (!cgb_mode_) {
        return;
    }
    switch (address) {
    case io::key1: cpu.speed_switch_armed = bit(value, 0); break;
    case io::hdma1: vram_dma.write_source_high(value); break;
    case io::hdma2: vram_dma.write_source_low(value); break;
    case io::hdma3: vram_dma.write_destination_high(value); break;
    case io::hdma4: vram_dma.write_destination_low(value); break;
    case io::hdma5: write_vram_dma_control(when, value); break;
    case io::rp: infrared.write(when, value); break;
    case io::vbk:
    case io::bcpd:
    case io::ocpd:
    case io::opri: ppu.write_register(when, address, value); break;
    case io::svbk:
        work_ram.write_bank(value);
        map_pages();
        break;
    default: break;
    }
}

}  // namespace dotwire
