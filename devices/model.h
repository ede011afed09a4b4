#pragma once

#include <optional>

#include "devices/model_traits.h"

namespace dotwire {
namespace model_rows {

// Evidence for the boot phases: mooneye boot_div, gbmicrotest poweron_*, gambatte display_startstate,
// docboy boot.
constexpr ModelTraits dmg_b() {
    return {
        .model = Model::Dmg,
        .name = "dmg",
        .bess_id = "GDB ",
        .timing = TimingRevision::Dmg,

        .boot_program = BootProgram::Dmg,
        .boot_rom_name = "dmg",
        .boot_rom_size = 0x100,
        .dmg_mode_start = {{.bc = 0x0013, .de = 0x00D8, .hl = 0x014D, .a = 0x01, .f = 0xB0},
                           {0xABCC, 153, 400}},
        // Noise, which is different in each unit.
        .wave_ram_at_start = {0x71, 0x72, 0xD5, 0x91, 0x58, 0xBB, 0x2A, 0xFA, 0xCF, 0x3C, 0x54, 0x75, 0x48,
                              0xCF, 0x8F, 0xD9},
        .sequencer_lead_at_start = 4,

        .work_ram_on_cartridge_bus = true,
        .oam_dma_reads_echo_ram = true,
        .writes_fight_oam_dma = true,

        .has_oam_corruption = true,
        .unusable_oam = UnusableOam::Zeros,
        .oam_dma_hides_mode_2 = true,
        .has_stat_write_glitch = true,
        .stop_halts_ppu = true,
        .wx_match_holds_load = true,
        .window_carries_over = true,

        .high_pass_shift = 8,  // a corner of 30 Hz at 48 kHz
        .length_survives_power_off = true,
        .wave_ram_access = WaveRamAccess::OnFetch,
        .wave_trigger_corrupts_ram = true,
        .sweep_has_stale_carry = true,
        .audio_writes_set_bits_first = true,
    };
}

constexpr ModelTraits revised(ModelTraits row, Model model, std::string_view name, std::string_view bess_id) {
    row.model = model;
    row.name = name;
    row.bess_id = bess_id;
    return row;
}

constexpr ModelTraits dmg_0() {
    ModelTraits row = revised(dmg_b(), Model::Dmg0, "dmg-0", "GD0 ");
    row.boot_rom_name = "dmg0";
    row.boot_program = BootProgram::Dmg0;
    row.dmg_mode_start = {{.bc = 0xFF13, .de = 0x00C1, .hl = 0x8403, .a = 0x01}, {0x1830, 145, 96}};
    return row;
}

constexpr ModelTraits mgb() {
    ModelTraits row = revised(dmg_b(), Model::Mgb, "mgb", "GM  ");
    row.boot_rom_name = "mgb";
    row.dmg_mode_start.registers.a = 0xFF;
    return row;
}

constexpr ModelTraits sgb() {
    ModelTraits row = revised(dmg_b(), Model::Sgb, "sgb", "SN  ");
    row.boot_rom_name = "sgb";
    row.is_super_game_boy = true;
    row.has_link_port = false;
    row.clock_rate = 4'295'454;  // a fifth of an NTSC SNES's
    row.boot_program = BootProgram::Sgb;
    row.dmg_mode_start = {{.bc = 0x0014, .hl = 0xC060, .a = 0x01}, {0xD844, 153, 140}};
    return row;
}

constexpr ModelTraits sgb2() {
    ModelTraits row = revised(sgb(), Model::Sgb2, "sgb2", "S2  ");
    row.boot_rom_name = "sgb2";
    row.has_link_port = true;
    row.clock_rate = dots_per_second;
    row.dmg_mode_start.registers.a = 0xFF;
    return row;
}

constexpr ModelTraits cgb_c() {
    return {
        .model = Model::CgbC,
        .name = "cgb-c",
        .bess_id = "CCC ",
        .has_cgb_mode = true,
        .has_color_ram = true,
        .work_ram_banks = 8,
        .video_ram_banks = 2,
        .timing = TimingRevision::CgbC,

        .boot_program = BootProgram::Cgb,
        .boot_rom_name = "cgb",
        .boot_rom_size = 0x900,
        .dmg_mode_start = {{.de = 0x0008, .hl = 0x007C, .a = 0x11, .f = 0x80}, {0x267C, 148, 360}},
        .cgb_mode_start = {{.de = 0xFF56, .hl = 0x000D, .a = 0x11, .f = 0x80}, {0x1EA0, 144, 168}},
        .wave_ram_at_start = {0, 0xFF, 0, 0xFF, 0, 0xFF, 0, 0xFF, 0, 0xFF, 0, 0xFF, 0, 0xFF, 0, 0xFF},

        .vram_access_clears_dma_byte = true,
        .serial_clock_lead = 2,

        .unusable_oam = UnusableOam::ThreeRows,
        .lcd_hold_dots = 1820,  // about four lines, as SameBoy's author measured on a CGB-E
        .has_tile_data_latches = true,
        .fetches_disabled_objects = true,
        .window_start_can_be_cut = true,

        .high_pass_shift = 6,  // 120 Hz; a real CGB cuts still higher, and loses most of its bass
        .audio_writes_set_bits_first = true,
        .pcm_misses_rising_step = true,
    };
}

constexpr ModelTraits cgb_b() {
    ModelTraits row = revised(cgb_c(), Model::CgbB, "cgb-b", "CCB ");
    row.nrx4_write_enables_length = true;
    row.wave_length_expires_late = true;
    return row;
}

// No cartridge is known to tell it from a CGB-B.
constexpr ModelTraits cgb_a() {
    return revised(cgb_b(), Model::CgbA, "cgb-a", "CCA ");
}

// Its boot ROM leaves wave RAM as it finds it, and takes longer to switch the LCD on.
constexpr ModelTraits cgb_0() {
    ModelTraits row = revised(cgb_b(), Model::Cgb0, "cgb-0", "CC0 ");
    row.boot_rom_name = "cgb0";
    row.dmg_mode_start.phase.divider += 524;
    row.cgb_mode_start.phase.divider += 524;
    row.wave_ram_at_start = dmg_b().wave_ram_at_start;
    row.wave_length_expires_late = false;
    return row;
}

// From CGB-D on, several latches in the video and audio units were moved.
constexpr ModelTraits cgb_e() {
    ModelTraits row = revised(cgb_c(), Model::CgbE, "cgb", "CCE ");
    row.timing = TimingRevision::CgbE;
    row.unusable_oam = UnusableOam::AddressNibble;
    row.latches_scy_per_tile = true;
    row.audio_writes_set_bits_first = false;
    row.sweep_shifts_in_second_half = true;
    row.pulse_reload_can_step = true;
    row.pulse_reload_lasts_whole_cycle = true;
    row.pcm_misses_rising_step = false;
    return row;
}

constexpr ModelTraits cgb_d() {
    ModelTraits row = revised(cgb_e(), Model::CgbD, "cgb-d", "CCD ");
    row.unusable_oam = UnusableOam::SixRows;
    row.rereads_upper_tiles = true;
    return row;
}

constexpr ModelTraits agb() {
    ModelTraits row = revised(cgb_e(), Model::Agb, "agb", "CA  ");
    row.boot_rom_name = "agb";
    row.boot_increments_b = true;
    row.wave_ram_access = WaveRamAccess::Never;
    row.pulse_reload_lasts_whole_cycle = false;
    return row;
}

}  // namespace model_rows

// In the order of Model. To add a model, add its name at the end there and its row here.
inline constexpr std::array models{model_rows::dmg_b(), model_rows::cgb_c(), model_rows::cgb_e(),
                                   model_rows::dmg_0(), model_rows::mgb(),   model_rows::sgb(),
                                   model_rows::sgb2(),  model_rows::cgb_0(), model_rows::cgb_a(),
                                   model_rows::cgb_b(), model_rows::cgb_d(), model_rows::agb()};

constexpr const ModelTraits& traits_of(Model model) {
    return models[static_cast<std::size_t>(model)];
}

constexpr std::optional<Model> model_named(std::string_view name) {
    for (const ModelTraits& traits : models) {
        if (traits.name == name) {
            return traits.model;
        }
    }
    return std::nullopt;
}

}  // namespace dotwire
