#include "tests/support/random_program.h"

#include <algorithm>
#include <array>
#include <random>

#include "devices/cartridge/header.h"
#include "devices/io_registers.h"

namespace dotwire::test {
namespace {

constexpr std::size_t code_start = 0x150;
constexpr std::size_t noise_start = 0x4000;
constexpr unsigned dma_routine = 0xFF80;

class Writer {
public:
    explicit Writer(unsigned seed) : random_(seed) {}

    std::vector<u8> program() {
        prologue();
        const std::size_t loop = code_start + code_.size();
        constexpr std::array actions{
            &Writer::write_drawing, &Writer::write_lcdc,  &Writer::write_stat,  &Writer::write_timer,
            &Writer::write_audio,   &Writer::write_any,   &Writer::write_color, &Writer::read_register,
            &Writer::touch_memory,  &Writer::restart_lcd, &Writer::oam_dma,     &Writer::vram_dma,
            &Writer::switch_speed,  &Writer::poll,        &Writer::halt,        &Writer::mask_interrupts,
        };
        std::array<unsigned, actions.size()> weights{};
        std::ranges::generate(weights, [&] { return below(2) == 0 ? 0 : 1 + below(8); });
        weights[below(weights.size())] += 1;
        const unsigned longest_pause = 1U << below(9);
        while (code_.size() < 0x2000) {
            const unsigned choice = below(actions.size());
            if (below(8) < weights[choice]) {
                (this->*actions[choice])();
                pause(longest_pause);
            }
        }
        emit({0xC3, static_cast<unsigned>(loop), static_cast<unsigned>(loop >> 8)});  // jp loop
        return code_;
    }

    std::vector<u8> raster_effects() {
        raster_prologue();
        const std::size_t loop = code_start + code_.size();
        while (code_.size() < 0x1000) {
            emit({0xF0, io::stat, 0xE6, 0x03, 0xFE, one_of({2, 3}), 0x20, 0xF8});  // wait for that mode
            for (unsigned writes = 1 + below(6); writes > 0; --writes) {
                code_.insert(code_.end(), below(6), 0x00);
                below(4) == 0 ? write_lcdc() : below(8) == 0 ? write_color() : write_drawing();
            }
            if (below(32) == 0) {
                emit({0x3E, 0x02 + below(0x10), 0xCD, dma_routine, dma_routine >> 8});
            }
            read_register();
        }
        emit({0xC3, static_cast<unsigned>(loop), static_cast<unsigned>(loop >> 8)});  // jp loop
        return code_;
    }

    u8 noise() { return below(256); }

private:
    unsigned below(std::size_t limit) { return random_() % limit; }
    unsigned one_of(std::initializer_list<unsigned> values) { return values.begin()[below(values.size())]; }
    void emit(std::initializer_list<unsigned> bytes) {
        code_.insert(code_.end(), bytes.begin(), bytes.end());
    }
    void set(unsigned address, unsigned value) { emit({0x3E, value, 0xE0, address}); }  // ld a, n; ldh [n], a
    void fold() { emit({0x82, 0x07, 0x57}); }  // add d; rlca; ld d, a

    void switch_lcd_off_and_place_dma_routine() {
        emit({0x31, 0xF0, 0xFF});  // ld sp, FFF0
        unsigned at = dma_routine;
        for (const unsigned byte : {0xE0, 0x46, 0x3E, 0x28, 0x3D, 0x20, 0xFD, 0xC9}) {
            set(at++, byte);
        }
        set(io::lcdc, 0);
    }

    // It is quick, and needs no data: video RAM gets sparse noise, and OAM a page of this code.
    void raster_prologue() {
        switch_lcd_off_and_place_dma_routine();
        for (const unsigned bank : {1, 0}) {
            set(io::vbk, bank);
            emit({0x21, 0x00, 0x80, 0x01, 19, 0x00});                // ld hl, 8000; ld bc, 19
            emit({0x77, 0x09, 0x07, 0x85, 0xCB, 0x6C, 0x28, 0xF8});  // store, step and stir until bit 5 of h
        }
        emit({0x3E, 0x02, 0xCD, dma_routine, dma_routine >> 8});
        for (int color = 0; color < 64; ++color) {
            write_color();
        }
        if (below(2) == 0) {
            change_speed();
        }
        write_lcdc();
    }

    void prologue() {
        switch_lcd_off_and_place_dma_routine();
        for (const unsigned bank : {1, 0}) {
            set(io::vbk, bank);
            emit({0x21, 0x00, 0x80, 0x01, 0x00, 0x40 + bank * 0x20});  // ld hl, 8000; ld bc, noise
            emit({0x0A, 0x03, 0x22, 0xCB, 0x6C, 0x28, 0xF9});          // copy until bit 5 of h
        }
        emit({0x3E, 0x40, 0xCD, dma_routine, dma_routine >> 8});
        for (int color = 0; color < 64; ++color) {
            write_color();
        }
        set(io::lcdc, 0x80 | noise());
        set(io::interrupt_enable, below(32) | 1);
        emit({0xFB});  // ei
    }

    void pause(unsigned longest) {
        code_.insert(code_.end(), below(4), 0x00);
        if (const unsigned rounds = below(longest); rounds > 0) {
            emit({0x06, rounds, 0x05, 0x20, 0xFD});  // ld b, n; dec b; jr nz
        }
    }

    void write_drawing() {
        const unsigned address = one_of({io::scy, io::scx, io::bgp, io::obp0, io::obp1, io::wy, io::wx});
        if (address == io::wy && below(2) == 0) {
            emit({0xF0, io::ly, 0xC6, below(3), 0xE0, io::wy});
        } else {
            set(address, address == io::wx ? one_of({below(9), 164 + below(4), below(168)}) : noise());
        }
    }

    void write_lcdc() { set(io::lcdc, 0x80 | noise()); }

    void write_stat() {
        switch (below(3)) {
        case 0: set(io::stat, one_of({noise(), 8U << below(4), 0})); break;
        case 1: set(io::lyc, one_of({0, 143, 144, 152, 153, below(160)})); break;
        default: emit({0xF0, io::ly, 0xC6, below(3), 0xE0, io::lyc}); break;
        }
    }

    void write_timer() { set(one_of({io::div, io::tima, io::tma, io::tac, io::sb, io::sc}), noise()); }
    void write_audio() {
        const unsigned value = one_of({noise(), noise() | 0x80U});
        set(io::first_audio + below(0x30), value);
    }

    void write_any() {
        const unsigned address = 0xFF00 + below(0x80);
        if (address != io::lcdc && address != io::dma && address != io::hdma5) {
            set(address, noise());
        }
    }

    void write_color() { set(one_of({io::bcps, io::ocps, io::bcpd, io::bcpd, io::ocpd, io::ocpd}), noise()); }

    void read_register() {
        emit({0xF0,
              one_of({io::stat, io::ly, io::interrupt_flags, io::tima, io::bcpd, io::hdma5, below(0x80)})});
        fold();
    }

    void touch_memory() {
        emit({0x21, noise(), one_of({0x80 + below(0x20), 0xFE, 0xA0, 0xC0 + below(0x3E)})});  // ld hl, nn
        emit({one_of({0x7E, 0x2A, 0x77, 0x22, 0x34, 0x23})});  // read, write or step through hl
        fold();
    }

    void restart_lcd() {
        if (below(16) == 0) {
            set(io::lcdc, below(0x80));
            one_of({0, 1}) == 0 ? write_stat() : pause(64);
            write_lcdc();
        }
    }

    // From video RAM, the program can run on beside the transfer.
    void oam_dma() {
        if (below(2) == 0) {
            set(io::dma, 0x80 + below(0x20));
        } else {
            const unsigned page = one_of({0x40 + below(0x40), 0xC0 + below(0x40)});
            emit({0xF3, 0x3E, page, 0xCD, dma_routine, dma_routine >> 8, 0xFB});
        }
    }

    void vram_dma() {
        const u8 value = noise();
        set(io::hdma1 + below(4), value);
        set(io::hdma5, one_of({below(4), 0x80 + below(4), 0x80 + below(0x80)}));
    }

    void change_speed() {
        emit({0xF0, io::key1, 0x3C, 0x28, 10});  // not where KEY1 reads FF: STOP would last
        set(io::p1, 0x30);
        set(io::key1, 1);
        emit({0x10, 0x00});
    }

    void switch_speed() {
        if (below(32) == 0) {
            change_speed();
        }
    }

    void poll() {
        switch (below(5)) {
        case 0: emit({0xF0, io::ly, 0xE6, 0x07, 0xFE, below(8), 0x20, 0xF8}); break;
        case 1: emit({0xF0, io::stat, 0xE6, 0x03, 0xFE, one_of({0, 2, 3}), 0x20, 0xF8}); break;
        case 2: emit({0xF0, io::div, 0xE6, 0x03, 0x20, 0xFA}); break;
        case 3: emit({0xF0, io::ly, 0xFE, one_of({0, 144, below(153)}), one_of({0x20, 0x38}), 0xFA}); break;
        default:
            emit({0xF3, 0xAF, 0xE0, io::interrupt_flags, 0xF0, io::interrupt_flags, 0xE6, 0x0F, 0x28, 0xFA,
                  0xFB});
        }
    }

    void halt() { emit({one_of({0x00, 0xF3, 0xFB}), 0x76, 0x14, 0xFB}); }  // halt; inc d; ei

    void mask_interrupts() {
        const unsigned interrupts = below(32) | 1;
        set(one_of({io::interrupt_enable, io::interrupt_flags}), interrupts);
        emit({one_of({0xF3, 0xFB, 0xFB})});
    }

    std::mt19937 random_;
    std::vector<u8> code_;
};

}  // namespace

std::vector<u8> cartridge_running(const std::vector<u8>& code, bool cgb_mode) {
    std::vector<u8> rom(smallest_rom_size);
    std::ranges::copy(std::array<u8, 4>{0x00, 0xC3, 0x50, 0x01}, &rom[0x100]);
    rom[header_offset::cgb_flag] = cgb_mode ? 0x80 : 0x00;
    std::ranges::copy(code, &rom[code_start]);
    return rom;
}

std::vector<u8> raster_program(unsigned seed, bool cgb_mode) {
    return cartridge_running(Writer(seed).raster_effects(), cgb_mode);
}

std::vector<u8> random_program(unsigned seed, bool cgb_mode) {
    Writer writer(seed);
    std::vector<u8> rom = cartridge_running(writer.program(), cgb_mode);
    std::generate(rom.begin() + noise_start, rom.end(), [&] { return writer.noise(); });
    // Each handler adds STAT to E, so the moment of every interrupt leaves a trace.
    constexpr std::array<u8, 7> handler{0xF5, 0xF0, 0x41, 0x83, 0x5F, 0xF1, 0xD9};
    for (std::size_t vector = 0x40; vector <= 0x60; vector += 8) {
        std::ranges::copy(handler, &rom[vector]);
    }
    // A cancelled interrupt goes to 0000.
    rom[0] = 0xD9;
    return rom;
}

}  // namespace dotwire::test
