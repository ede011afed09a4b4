#include "core/formats/bess/bess_console.h"
#include "core/formats/bess/mbc7_block.h"
#include "core/formats/bess/sgb_block.h"
#include "core/formats/bess/tpp1_block.h"
#include "core/machine/board_access.h"
#include "devices/io_registers.h"

namespace dotwire {
namespace {

// Leaves room for the switch to double speed, which takes time.
constexpr Time start_without_timing = 64;

// With everything switched off, any amount of time passes at no cost.
void pass_time(Board& board, const BessState& state, const ConsoleTiming& timing) {
    decoder::write(board, 0, io::lcdc, 0);
    decoder::write(board, 0, io::nr52, 0);
    if (board.cgb_mode() && bit(state.io(io::key1), 7)) {
        board.switch_speed(0);
    }
    board.now = timing.now;
    board.settle();
    board.reset_divider(board.now);
    board.divider.reset(board.now - timing.divider / board.divider.clocks_per_dot());
    board.serial.resume(board.now);
}

void rebuild_memories(Board& board, const BessState& state) {
    const auto fill = [&](BessState::Memory memory, std::span<u8> target) {
        std::ranges::fill(target, 0);
        copy_what_fits(state.memories[memory], target);
    };
    Scene& scene = board.ppu.scene();
    fill(BessState::WorkRam, board.work_ram.bytes());
    fill(BessState::VideoRam, scene.vram);
    fill(BessState::Oam, scene.oam);
    fill(BessState::HighRam, board.high_ram);
    // Downwards, since a cell has several addresses and SameBoy fills in only the lowest.
    for (std::size_t index = has_extra_oam(board.model) ? state.extra_oam.size() : 0; index-- > 0;) {
        board.ppu.write_oam(board.now, low_byte(BessState::first_extra_oam + index), state.extra_oam[index]);
    }
    constexpr std::size_t colors_per_layer = 32;
    for (const int layer : {0, 1}) {
        const std::vector<u8>& bytes = state.memories[BessState::BackgroundColors + layer];
        for (std::size_t color = 0;
             board.model.has_color_ram && color < std::min(colors_per_layer, bytes.size() / 2); ++color) {
            scene.palettes.set_color(layer * colors_per_layer + color,
                                     make_word(bytes[2 * color + 1], bytes[2 * color]));
        }
    }
}

void rebuild_cartridge(Board& board, const BessState& state) {
    Cartridge& cartridge = board.cartridge;
    for (const MapperWrite& write : state.mapper_writes) {
        cartridge.write(board.now, write.address, write.value);
    }
    copy_what_fits(state.memories[BessState::CartridgeRam], cartridge.ram());
    if (auto* mbc7 = cartridge.mapper<Mbc7>()) {
        rebuild_mbc7(*mbc7, cartridge.ram(), state);
    } else if (auto* tpp1 = cartridge.mapper<Tpp1>()) {
        rebuild_tpp1(*tpp1, state);
    }
    if (is_clock_footer_size(cartridge.header(), state.clock.size())) {
        read_clock_footer(state.clock, std::nullopt, cartridge);
    }
}

// No note is struck and no DMA started. A byte on the cable starts again, since the game would
// otherwise wait for it for ever.
void rebuild_registers(Board& board, const BessState& state) {
    const auto write = [&](u16 address, u8 mask = 0xFF) {
        decoder::write(board, board.now, address, state.io(address) & mask);
    };
    // Not through the decoder, where a Super Game Boy could take it for the start of a packet.
    board.joypad.write(state.io(io::p1));
    for (const u16 address :
         {io::sb,    io::tac,   io::tma,   io::tima, io::stat, io::scy,  io::scx, io::lyc,
          io::bgp,   io::obp0,  io::obp1,  io::wy,   io::wx,   io::key1, io::vbk, io::hdma1,
          io::hdma2, io::hdma3, io::hdma4, io::rp,   io::bcps, io::ocps, io::svbk}) {
        write(address);
    }
    write(io::sc);
    board.oam_dma.set_page(state.io(io::dma));
    for (u16 address = io::first_spare; address < io::pcm12; ++address) {
        write(address);
    }

    write(io::nr52);
    for (u16 address = io::first_audio; address < io::nr52; ++address) {
        const bool has_trigger = (address - io::first_audio) % 5 == 4;
        write(address, has_trigger ? 0x7F : 0xFF);
    }
    for (u16 address = io::wave_ram; address <= io::last_audio; ++address) {
        write(address);
    }
}

// Dots into the frame, from LY and the mode: early in that mode, but after its interrupt.
Time beam_by_registers(const BessState& state) {
    constexpr std::array<int, 4> dot_in_mode{376, 8, 8, 88};
    const int mode = state.io(io::stat) & 3;
    const int ly = std::min<int>(state.io(io::ly), last_line);
    // For most of the last line, LY already reads 0.
    const int line = ly == 0 && mode == 1 ? last_line : ly;
    return line * dots_per_line + dot_in_mode[line >= screen_height ? 1 : mode];
}

// The LCD is not switched on, which would blank a frame, but found running.
void rebuild_lcd(Board& board, const BessState& state, const std::optional<ConsoleTiming>& timing) {
    DrawingRegisters& registers = board.ppu.scene().registers;
    registers.lcdc = state.io(io::lcdc);
    registers.priority_by_x = !board.cgb_mode();
    if (!board.ppu.enabled()) {
        return;
    }
    Time position = beam_by_registers(state);
    if (timing && timing->dots_to_vblank > 0) {
        board.ppu.place_beam(board.now, 0, 0);
        const Time vblank_position = board.ppu.next_vblank() - board.now;
        position =
            (vblank_position - timing->dots_to_vblank % dots_per_frame + dots_per_frame) % dots_per_frame;
    }
    board.ppu.place_beam(board.now, position / dots_per_line, position % dots_per_line);
}

void rebuild_processor(Board& board, const BessState& state) {
    board.cpu.registers = {.bc = state.bc,
                           .de = state.de,
                           .hl = state.hl,
                           .sp = state.sp,
                           .pc = state.pc,
                           .a = high_byte(state.af),
                           .f = static_cast<u8>(state.af & 0xF0)};
    board.cpu.ime = state.ime;
    if (state.execution == BessState::Execution::Stopped) {
        board.enter_stop(board.now);
        board.cpu.mode = CpuMode::Stopped;
    } else if (state.execution == BessState::Execution::Halted) {
        board.cpu.mode = CpuMode::Halted;
    }
    board.interrupts.write_ie(state.interrupt_enable);
    board.interrupts.write_if(state.io(io::interrupt_flags));
}

}  // namespace

void rebuild_console(Console& console, const BessState& state, std::optional<ConsoleTiming> timing) {
    Board& board = board_of(console);
    board.set_cgb_mode(board.model.has_cgb_mode && !bit(state.io(io::key0), 2));
    pass_time(board, state, timing.value_or(ConsoleTiming{start_without_timing, state.io(io::div) << 8}));
    rebuild_memories(board, state);
    rebuild_cartridge(board, state);
    rebuild_registers(board, state);
    if (board.super_game_boy) {
        rebuild_sgb(board.super_game_boy->memory_to_restore(), board.joypad, state);
    }
    // In our own states HDMA5 tells of a transfer by lines. Others leave it 0 when there is none.
    if (timing && board.cgb_mode() && !bit(state.io(io::hdma5), 7)) {
        board.vram_dma.write_control(0x80 | state.io(io::hdma5));
    }
    rebuild_lcd(board, state, timing);
    board.restored();
    board.settle();
    rebuild_processor(board, state);
    board.restored();
}

}  // namespace dotwire
