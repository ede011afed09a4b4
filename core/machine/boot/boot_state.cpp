#include "core/machine/boot/boot_state.h"

#include "core/machine/boot/boot_duration.h"
#include "core/machine/boot/compatibility_palettes.h"
#include "core/machine/boot/header_packets.h"
#include "devices/cpu/alu.h"

namespace dotwire {
namespace {

constexpr std::size_t logo_size = header_offset::title - header_offset::logo;

void fill_ram(std::span<u8> bytes, InitialRam ram, u32 seed) {
    for (u8& byte : bytes) {
        seed = seed * 1'664'525 + 1'013'904'223;
        byte = ram == InitialRam::Noise ? static_cast<u8>(seed >> 24) : 0;
    }
}

void power_on(Board& board, InitialRam ram) {
    fill_ram(board.work_ram.bytes(), ram, 1);
    fill_ram(board.high_ram, ram, 2);
    board.ppu.scene().registers.priority_by_x = !board.model.has_cgb_mode;
}

// Return addresses and saved registers, the oldest first.
void leave_on_stack(Board& board, std::initializer_list<u16> words) {
    auto top = board.high_ram.end() - 1;
    for (const u16 word : words) {
        *--top = high_byte(word);
        *--top = low_byte(word);
    }
}

bool shows_registered_sign(const ModelTraits& model) {
    return model.boot_program != BootProgram::Dmg0;
}

// Each nibble of the header's logo is a row of four pixels, drawn at twice the size.
void draw_logo_tiles(std::span<const u8> header, Scene& scene) {
    unsigned at = 0x10;
    for (const u8 byte : header.subspan(header_offset::logo, logo_size)) {
        for (const unsigned nibble : {byte >> 4, byte & 0x0F}) {
            u8 row = 0;
            for (unsigned pixel = 0; pixel < 4; ++pixel) {
                row |= bit(nibble, pixel) ? 3U << (pixel * 2) : 0;
            }
            scene.vram[at] = scene.vram[at + 2] = row;
            at += 4;
        }
    }
    if (!shows_registered_sign(scene.model)) {
        return;
    }
    constexpr std::array<u8, 8> registered_sign{0x3C, 0x42, 0xB9, 0xA5, 0xB9, 0xA5, 0x42, 0x3C};
    for (const u8 row : registered_sign) {
        scene.vram[at] = row;
        at += 2;
    }
}

void draw_logo_map(Scene& scene) {
    constexpr unsigned top_left = 0x1904;
    constexpr u8 width = 12;
    for (u8 column = 0; column < width; ++column) {
        scene.vram[top_left + column] = 1 + column;
        scene.vram[top_left + 32 + column] = 1 + width + column;
    }
    scene.vram[top_left + width] = shows_registered_sign(scene.model) ? 1 + 2 * width : 0;
}

void boot_monochrome(Board& board, std::span<const u8> header) {
    if (board.model.boot_program == BootProgram::Dmg) {
        // The flags are those of the last addition of the header check.
        if (header[header_offset::header_checksum] == 0) {
            board.cpu.registers.f = flag::zero;
        }
        leave_on_stack(board, {0x002E, 0x0139});
    } else if (board.model.boot_program == BootProgram::Sgb) {
        std::ranges::copy(header_packets(header), board.work_ram.bytes().begin());
        board.joypad.write(0x30);
    }
    board.oam_dma.set_page(0xFF);
    Scene& scene = board.ppu.scene();
    scene.palettes.set_shades(1, 0xFF);
    scene.palettes.set_shades(2, 0xFF);
    draw_logo_map(scene);
}

void boot_cgb_mode(Board& board) {
    leave_on_stack(board, {0x00F9, 0x05D3, 0x000D, 0xFFC1, 0x014D, 0x0271});
    // Where the boot ROM's last transfer ended. Evidence: docboy hdma_transfer_write_*.
    board.vram_dma.write_source_high(0xD4);
    board.vram_dma.write_source_low(0x30);
    board.vram_dma.write_destination_high(0x99);
    board.vram_dma.write_destination_low(0xD0);
    board.serial.write_control(0, 0x03);
    Scene& scene = board.ppu.scene();
    scene.palettes.write_index(Palettes::Layer::Background, 0x80);
    scene.palettes.write_index(Palettes::Layer::Objects, 0x81);
}

void boot_compatibility_mode(Board& board, std::span<const u8> header) {
    const TitleSearch title = search_title(header);
    const u16 last_call = title.keeps_logo() ? 0x0603 : 0x05F5;
    leave_on_stack(board, {0x00F9, last_call, 0x000D, 0xFF00, 0x014D, 0x0271});
    board.cpu.registers.bc += make_word(title.checksum, 0);
    Scene& scene = board.ppu.scene();
    scene.registers.priority_by_x = true;
    if (title.keeps_logo()) {
        board.cpu.registers.hl = 0x991A;
        draw_logo_map(scene);
    }
    const CompatibilityPalettes chosen = compatibility_palettes(title.palettes);
    constexpr int objects = Palettes::first_object_entry(true);
    for (int shade = 0; shade < 4; ++shade) {
        scene.palettes.set_color(shade, chosen.background[shade]);
        scene.palettes.set_color(objects + shade, chosen.objects0[shade]);
        scene.palettes.set_color(objects + 4 + shade, chosen.objects1[shade]);
    }
    scene.palettes.write_index(Palettes::Layer::Background, 0x88);
    scene.palettes.write_index(Palettes::Layer::Objects, 0x90);
    board.joypad.write(0x30);
}

void boot_color(Board& board, bool cgb_mode, std::span<const u8> header) {
    for (int index = 0; index < Palettes::first_object_entry(true); ++index) {
        board.ppu.scene().palettes.set_color(index, 0x7FFF);
    }
    // The boot ROM clears bank 2 for its own variables, and some games count on finding zeros there.
    std::ranges::fill(board.work_ram.bytes().subspan(2 * WorkRam::bank_size, WorkRam::bank_size), 0);
    // It checks the logo from a copy, which it leaves behind.
    std::ranges::copy(header.subspan(header_offset::logo, logo_size), board.high_ram.begin());
    cgb_mode ? boot_cgb_mode(board) : boot_compatibility_mode(board, header);
    if (board.model.boot_increments_b) {
        Registers& registers = board.cpu.registers;
        registers.bc = make_word(alu::increment(high_byte(registers.bc), registers.f), 0);
    }
}

}  // namespace

void start_in_boot_rom(Board& board, std::vector<u8> boot_rom, InitialRam ram) {
    power_on(board, ram);
    board.boot_rom.insert(std::move(boot_rom));
    board.set_cgb_mode(board.model.has_cgb_mode);
    board.restored();
}

void apply_boot_state(Board& board, InitialRam ram) {
    const std::span<const u8> header = board.cartridge.boot_bank();
    // The boot ROM copies a flag with bit 7 into KEY0, where bit 2 asks for compatibility mode.
    const u8 cgb_flag = header[header_offset::cgb_flag];
    const bool cgb_mode = board.model.has_cgb_mode && bit(cgb_flag, 7) && !bit(cgb_flag, 2);
    power_on(board, ram);
    board.boot_rom.unmap();
    board.set_cgb_mode(cgb_mode);

    Scene& scene = board.ppu.scene();
    scene.registers.lcdc = lcdc::enable | lcdc::unsigned_tiles | lcdc::background;
    scene.palettes.set_shades(0, 0xFC);
    draw_logo_tiles(header, scene);

    board.cpu.registers = (cgb_mode ? board.model.cgb_mode_start : board.model.dmg_mode_start).registers;
    if (board.model.boot_program == BootProgram::Cgb) {
        boot_color(board, cgb_mode, header);
    } else {
        boot_monochrome(board, header);
    }
    const BootPhase phase = boot_phase(board.model, cgb_mode, header);
    board.cpu.registers.sp = 0xFFFE;
    board.cpu.registers.pc = 0x0100;
    board.interrupts.request(Interrupt::VBlank);
    board.divider.reset(-phase.divider);
    board.ppu.place_beam(0, phase.line, phase.dot);
    board.apu.boot();
    board.restored();
}

}  // namespace dotwire
