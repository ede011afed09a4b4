#pragma once

#include <array>
#include <string_view>

#include "devices/cpu/registers.h"

namespace dotwire {

enum class Model : u8 { Dmg, CgbC, CgbE, Dmg0, Mgb, Sgb, Sgb2, Cgb0, CgbA, CgbB, CgbD, Agb };

// Whose differences from the base timing apply. See ppu/timing_table.h and cpu/timing.cpp.
enum class TimingRevision : u8 { Dmg, CgbC, CgbE, Count };

// Which boot ROM's traces are in memory at 0100. See boot_state.cpp.
enum class BootProgram : u8 { Dmg0, Dmg, Sgb, Cgb };

// What FEA0-FEFF reads as.
enum class UnusableOam : u8 { Zeros, ThreeRows, SixRows, AddressNibble };

// When the CPU reaches wave RAM while the channel plays.
enum class WaveRamAccess : u8 { Always, OnFetch, Never };

// How long the boot ROM ran shows in the divider and in the position of the beam.
struct BootPhase {
    int divider = 0;
    int line = 0;
    int dot = 0;
};

// How the boot ROM hands over at 0100, before what depends on the cartridge's header.
struct HandOver {
    Registers registers{};
    BootPhase phase{};
};

// What sets the models apart. Code asks for a trait, never for a model. A quirk's evidence is cited
// where it is emulated.
struct ModelTraits {
    Model model{};
    std::string_view name{};     // as on the command line
    std::string_view bess_id{};  // as in a BESS state

    // What is fitted.
    bool has_cgb_mode = false;  // with its registers, VRAM DMA and double speed
    bool has_color_ram = false;
    int work_ram_banks = 2;
    int video_ram_banks = 1;
    bool is_super_game_boy = false;
    bool has_link_port = true;
    Time clock_rate = dots_per_second;
    TimingRevision timing{};

    // The start.
    BootProgram boot_program{};
    std::string_view boot_rom_name{};  // a dump is commonly called NAME_boot.bin
    std::size_t boot_rom_size = 0;
    HandOver dmg_mode_start{};
    HandOver cgb_mode_start{};
    bool boot_increments_b = false;  // by which games know an Advance
    std::array<u8, 16> wave_ram_at_start{};
    int sequencer_lead_at_start = 0;  // steps by which the frame sequencer is ahead of the divider

    // The buses.
    bool work_ram_on_cartridge_bus = false;
    bool oam_dma_reads_echo_ram = false;
    bool writes_fight_oam_dma = false;         // a write on DMA's bus is ANDed with a byte of work RAM
    bool vram_access_clears_dma_byte = false;  // when OAM DMA reads from there
    int serial_clock_lead = 0;  // divider clocks by which it toggles before the CPU sees DIV change

    // The PPU and the LCD.
    bool has_oam_corruption = false;
    UnusableOam unusable_oam{};
    bool oam_dma_hides_mode_2 = false;
    bool has_stat_write_glitch = false;  // a write enables every source for a moment
    bool stop_halts_ppu = false;
    int lcd_hold_dots = 0;  // how long the panel keeps its picture when the LCD is switched off
    bool has_tile_data_latches = false;
    bool rereads_upper_tiles = false;  // when LCDC switches to them under a read, instead of taking a latch
    bool fetches_disabled_objects = false;
    bool latches_scy_per_tile = false;     // and not for each bitplane
    bool wx_match_holds_load = false;      // even with the window off
    bool window_carries_over = false;      // from the last pixel into the next line
    bool window_start_can_be_cut = false;  // by switching it off during its first fetch

    // The audio unit.
    int high_pass_shift = 0;  // each sample, the output's capacitor leaks by its charge >> this
    bool length_survives_power_off = false;
    bool nrx4_write_enables_length = false;  // for a moment, whatever its bit 6
    bool wave_length_expires_late = false;   // when that moment has run it out
    WaveRamAccess wave_ram_access{};
    bool wave_trigger_corrupts_ram = false;
    bool sweep_has_stale_carry = false;
    bool audio_writes_set_bits_first = false;  // NRx2 and NR10 see all ones ahead of the value
    bool sweep_shifts_in_second_half = false;  // of the 1 MHz cycle
    bool pulse_reload_can_step = false;
    bool pulse_reload_lasts_whole_cycle = false;  // and not only its first half
    bool pcm_misses_rising_step = false;          // that comes in the same tick as the read

    // How much faster than a handheld it runs.
    constexpr double pace() const { return static_cast<double>(clock_rate) / dots_per_second; }
};

}  // namespace dotwire
