#include "core/formats/bess/bess_console.h"
#include "core/formats/bess/mbc7_block.h"
#include "core/formats/bess/sgb_block.h"
#include "core/formats/bess/tpp1_block.h"
#include "core/machine/board_access.h"
#include "devices/io_registers.h"

namespace dotwire {
namespace {

void describe_processor(const Board& board, BessState& state) {
    const Registers& r = board.cpu.registers;
    state.pc = r.pc;
    state.af = make_word(r.a, r.f);
    state.bc = r.bc;
    state.de = r.de;
    state.hl = r.hl;
    state.sp = r.sp;
    // BESS has no word for an EI that has yet to take effect, and losing one could hang a game.
    state.ime = board.cpu.ime || board.cpu.ime_pending;
    state.interrupt_enable = board.interrupts.read_ie();
    if (board.cpu.mode == CpuMode::Halted) {
        state.execution = BessState::Execution::Halted;
    } else if (board.cpu.mode == CpuMode::Stopped) {
        state.execution = BessState::Execution::Stopped;
    } else if (board.cpu.mode == CpuMode::Locked) {
        // Running the illegal opcode again locks it again.
        --state.pc;
    }
}

// As they read, but for those that cannot be read.
void describe_registers(Board& board, BessState& state) {
    for (u16 address = io::p1; address < io::high_ram; ++address) {
        state.io(address) = decoder::peek(board, address);
    }
    std::ranges::copy(board.apu.written_registers(board.now), &state.io(io::first_audio));
    state.io(io::bank) = 1;
    if (board.model.has_cgb_mode) {
        state.io(io::key0) = board.cgb_mode() ? 0x80 : 0x04;
        state.io(io::hdma1) = high_byte(board.vram_dma.source());
        state.io(io::hdma2) = low_byte(board.vram_dma.source());
        state.io(io::hdma3) = high_byte(board.vram_dma.destination());
        state.io(io::hdma4) = low_byte(board.vram_dma.destination());
    }
}

void describe_memories(Board& board, BessState& state) {
    const auto keep = [&](BessState::Memory memory, std::span<const u8> bytes) {
        state.memories[memory].assign(bytes.begin(), bytes.end());
    };
    const Scene& scene = board.ppu.scene();
    keep(BessState::WorkRam, board.work_ram.bytes());
    keep(BessState::VideoRam, std::span(scene.vram).first(board.model.video_ram_banks * vram_bank_size));
    keep(BessState::CartridgeRam, board.cartridge.ram());
    keep(BessState::Oam, scene.oam);
    keep(BessState::HighRam, board.high_ram);
    if (board.model.has_color_ram) {
        const std::span<const u8> colors = scene.palettes.ram();
        keep(BessState::BackgroundColors, colors.first(colors.size() / 2));
        keep(BessState::ObjectColors, colors.last(colors.size() / 2));
    }
    for (std::size_t index = 0; has_extra_oam(board.model) && index < BessState::extra_oam_size; ++index) {
        state.extra_oam.push_back(board.ppu.memory().peek_oam(low_byte(BessState::first_extra_oam + index)));
    }
}

BessState::GameId id_in(std::span<const u8> bank) {
    BessState::GameId id{};
    copy_what_fits(bank.subspan(header_offset::title), id);
    copy_what_fits(bank.subspan(header_offset::global_checksum), std::span(id).last(2));
    return id;
}

}  // namespace

// An MMM01 has two headers. SameBoy takes the menu's, but the format can be read either way.
bool is_id_of(const BessState::GameId& id, const Cartridge& cartridge) {
    return id == id_in(cartridge.boot_bank()) || id == id_in(cartridge.rom());
}

BessState describe_console(Console& console, WallTime now) {
    Board& board = board_of(console);
    BessState state;
    state.emulator = std::string(bess_emulator_name) + " " DOTWIRE_VERSION;
    state.game = id_in(board.cartridge.boot_bank());
    state.model = board.model.model;
    describe_processor(board, state);
    describe_registers(board, state);
    describe_memories(board, state);
    state.mapper_writes = board.cartridge.mapper_writes();
    if (const auto* mbc7 = board.cartridge.mapper<Mbc7>()) {
        describe_mbc7(*mbc7, state);
    }
    if (board.super_game_boy) {
        describe_sgb(board.super_game_boy->memory(), board.joypad, state);
    }
    if (const auto* tpp1 = board.cartridge.mapper<Tpp1>()) {
        describe_tpp1(*tpp1, now, state);
    } else {
        ByteWriter clock(state.clock);
        write_clock_state(board.cartridge, now, clock);
    }
    return state;
}

ConsoleTiming timing_of(Console& console) {
    const Board& board = board_of(console);
    const Time vblank = board.ppu.next_vblank();
    return {board.now, board.divider.count(board.now), vblank == never ? 0 : vblank - board.now};
}

}  // namespace dotwire
