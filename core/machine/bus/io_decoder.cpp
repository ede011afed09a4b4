#include "core/machine/bus/io_decoder.h"

#include <utility>

#include "core/machine/board.h"
#include "core/machine/memory_map.h"
#include "devices/io_registers.h"

namespace dotwire::decoder {
namespace {

constexpr bool is_audio(u16 address) {
    return address >= io::first_audio && address <= io::last_audio;
}

constexpr bool is_video(u16 address) {
    return address >= io::lcdc && address <= io::wx && address != io::dma;
}

u8 read_color_io(Board& board, Time when, u16 address) {
    // These answer in compatibility mode too.
    switch (address) {
    case io::vbk:
    case io::bcps:
    case io::ocps: return board.ppu.read_register(when, address);
    case io::first_spare:
    case io::first_spare + 1: return board.spare_registers[address - io::first_spare];
    case io::first_spare + 3: return board.spare_registers[3] | 0x8F;
    case io::pcm12:
    case io::pcm34: return board.apu.read(when, address);
    default: break;
    }
    if (!board.cgb_mode()) {
        return 0xFF;
    }
    switch (address) {
    case io::key1:
        return (board.divider.double_speed() ? 0xFE : 0x7E) | (board.cpu.speed_switch_armed ? 1 : 0);
    case io::hdma5: return board.vram_dma.read_control();
    case io::rp: return board.infrared.read(when);
    case io::bcpd:
    case io::ocpd:
    case io::opri: return board.ppu.read_register(when, address);
    case io::svbk: return board.work_ram.read_bank();
    case io::first_spare + 2: return board.spare_registers[2];
    default: return 0xFF;
    }
}

void write_color_io(Board& board, Time when, u16 address, u8 value) {
    if (!board.model.has_cgb_mode) {
        return;
    }
    if (address >= io::first_spare && address < io::pcm12) {
        board.spare_registers[address - io::first_spare] = value;
    } else if (address == io::bcps || address == io::ocps) {
        board.ppu.write_register(when, address, value);
    }
    if (!board.cgb_mode()) {
        return;
    }
    switch (address) {
    case io::key1: board.cpu.speed_switch_armed = bit(value, 0); break;
    case io::hdma1: board.vram_dma.write_source_high(value); break;
    case io::hdma2: board.vram_dma.write_source_low(value); break;
    case io::hdma3: board.vram_dma.write_destination_high(value); break;
    case io::hdma4: board.vram_dma.write_destination_low(value); break;
    case io::hdma5: board.dma_bus.write_vram_dma_control(when, value); break;
    case io::rp: board.infrared.write(when, value); break;
    case io::vbk:
    case io::bcpd:
    case io::ocpd:
    case io::opri: board.ppu.write_register(when, address, value); break;
    case io::svbk:
        board.work_ram.write_bank(value);
        decoder::map_pages(board);
        break;
    default: break;
    }
}

void write_boot_control(Board& board, Time when, u16 address, u8 value) {
    if (!board.boot_rom.mapped()) {
        return;
    }
    if (address == io::key0) {
        board.boot_rom.write_mode(value);
    } else if (bit(value, 0)) {
        board.ppu.settle(when);
        board.set_cgb_mode(board.model.has_cgb_mode && !board.boot_rom.wants_compatibility());
        board.boot_rom.unmap();
        decoder::map_pages(board);
        board.scheduler.end_run();
    }
}

void write_joypad(Board& board, Time when, u8 value) {
    const u8 before = board.joypad.select();
    board.joypad.write(value);
    if (board.super_game_boy && board.super_game_boy->follow_lines(before, board.joypad.select())) {
        board.ppu.catch_up(when);
        board.super_game_boy->take_packet(when);
    }
}

void write_ppu(Board& board, Time when, u16 address, u8 value) {
    if (board.vram_dma.per_line() && address == io::lcdc && board.ppu.enabled() &&
        (value & lcdc::enable) == 0) {
        board.dma_bus.before_lcd_off(when);
    }
    if (board.ppu.write_register(when, address, value)) {
        board.plan_ppu();
    }
    if (board.vram_dma.per_line()) {
        board.scheduler.set(Deadline::VramDma, when);
    }
}

u8 decode_read(Board& board, Time when, u16 address) {
    if (is_video(address)) {
        return board.ppu.read_register(when, address);
    }
    if (is_audio(address)) {
        return board.apu.read(when, address);
    }
    switch (address) {
    case io::p1: return board.joypad.read();
    case io::sb: return board.serial.read_data(when);
    case io::sc: return board.serial.read_control(when);
    case io::div: return board.cpu.mode == CpuMode::Stopped ? 0 : board.divider.read(when);
    case io::tima:
        return board.cpu.mode == CpuMode::Stopped ? board.timer.frozen_counter()
                                                  : board.timer.read_counter(when);
    case io::tma: return board.timer.read_modulo();
    case io::tac: return board.timer.read_control();
    case io::interrupt_flags: board.catch_up_interrupts(when); return board.interrupts.read_if();
    case io::dma: return board.oam_dma.read();
    case io::interrupt_enable: return board.interrupts.read_ie();
    default: return board.model.has_cgb_mode ? read_color_io(board, when, address) : 0xFF;
    }
}

void decode_write(Board& board, Time when, u16 address, u8 value) {
    if (is_video(address)) {
        write_ppu(board, when, address, value);
    } else if (is_audio(address)) {
        board.apu.write(when, address, value, board.cpu.registers.pc);
    } else {
        switch (address) {
        case io::p1: write_joypad(board, when, value); break;
        case io::sb: board.serial.write_data(when, value); break;
        case io::sc: board.serial.write_control(when, value); break;
        case io::div: board.reset_divider(when); break;
        case io::tima: board.timer.write_counter(when, value); break;
        case io::tma: board.timer.write_modulo(when, value); break;
        case io::tac: board.timer.write_control(when, value); break;
        case io::interrupt_flags:
            board.catch_up_interrupts(when);
            board.ppu.catch_up(when + board.timing().if_write_delay);
            board.interrupts.write_if(value);
            break;
        case io::key0:
        case io::bank: write_boot_control(board, when, address, value); break;
        case io::dma:
            board.oam_dma.write(when, value, board.divider.dots_per_cycle());
            decoder::map_pages(board);
            board.plan_oam_dma();
            break;
        case io::interrupt_enable:
            board.catch_up_interrupts(when);
            board.interrupts.write_ie(value);
            board.plan_deadlines(when);
            break;
        default: write_color_io(board, when, address, value); break;
        }
        if (address == io::sc) {
            board.plan_serial();
        } else if (address >= io::tima && address <= io::tac) {
            board.plan_timer();
        }
    }
    if (board.cpu.ime && board.interrupts.pending() != 0) {
        board.scheduler.end_run();
    }
}

template <u16 address>
[[gnu::flatten]] u8 read_register(Board& board, Time when) {
    return decode_read(board, when, address);
}

template <u16 address>
[[gnu::flatten]] void write_register(Board& board, Time when, u8 value) {
    decode_write(board, when, address, value);
}

// High RAM is never asked for here, so its places get a register that doesn't exist.
constexpr u16 register_at(std::size_t low) {
    const u16 address = make_word(0xFF, low);
    return is_high_ram(address) ? io::high_ram - 1 : address;
}

template <std::size_t... low>
constexpr auto all_readers(std::index_sequence<low...> /*bytes*/) {
    return std::array{&read_register<register_at(low)>...};
}

template <std::size_t... low>
constexpr auto all_writers(std::index_sequence<low...> /*bytes*/) {
    return std::array{&write_register<register_at(low)>...};
}

}  // namespace

const std::array<RegisterReader, 0x100> register_readers = all_readers(std::make_index_sequence<0x100>());
const std::array<RegisterWriter, 0x100> register_writers = all_writers(std::make_index_sequence<0x100>());

}  // namespace dotwire::decoder
