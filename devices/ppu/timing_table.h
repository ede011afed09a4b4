#pragma once

#include <algorithm>

#include "devices/ppu/timing.h"
#include "devices/timing_table.h"

namespace dotwire {

// How each revision and speed differs from the base set. Beside a value is a test cartridge that fails
// without it. "Unconfirmed" means that none of the public suites does.
namespace ppu_differences {

constexpr void every_cgb(PpuTiming& t) {
    // STAT shows the vertical blank a dot later.
    t.mode1_start = 2;  // docboy single_speed_ppu_s3_vblank_round1

    // OAM is shut to writes for the whole scan, with no gap before mode 3.
    t.oam_write_lock = 0;  // docboy oam_write_block_ly0_timing
    t.oam_write_gap = 81;  // gambatte oam_access/midwrite_2

    // Video RAM stays open until just before the first fetch.
    t.vram_read_lock = 83;        // gambatte vram_m3/preread_lcdoffset2_1
    t.vram_write_lock = 83;       // gambatte vram_m3/prewrite_lcdoffset2_1
    t.vram_lock_first_line = 85;  // gambatte enable_display/ly0_late_vramw_2

    // A write to STAT reaches the interrupt later.
    t.hblank_enable_delay = 1;   // unconfirmed
    t.hblank_disable_delay = 3;  // gambatte m1/m1irq_m0disable_2
    t.vblank_enable_delay = 1;   // gambatte miscmstatirq/m1statwirq_trigger_ly94_lyc94_40_50_ds_2
    t.lyc_enable_delay = 2;      // gambatte lycEnable/late_ff41_enable_2

    // So does a write to a register that is drawn from, by one or two dots.
    t.scx_delay = 0;              // mealybug m3_scx_high_5_bits
    t.wx_delay = 0;               // gambatte window/late_wx_scx3_2
    t.background_on_delay = -1;   // mealybug m3_lcdc_bg_en_change
    t.background_off_delay = -1;  // mealybug m3_lcdc_bg_en_change
    t.objects_on_delay = -1;      // unconfirmed
    t.objects_off_delay = -1;     // mealybug m3_lcdc_obj_en_change
    t.object_size_delay = 0;      // mealybug m3_lcdc_obj_size_change
    t.map_delay = 0;              // mealybug m3_lcdc_bg_map_change
    t.tile_data_delay = 0;        // mealybug m3_lcdc_tile_sel_change
    t.window_off_delay = -1;      // docboy m3_lcdc_win_en_change_multiple_wx_timing_ly36_sprites_x80

    // The pipeline's stages see some signals a dot sooner or later, and WX is compared on every dot.
    t.fetch_column_lag = 1;  // mealybug m3_scx_high_5_bits_change2
    t.window_start_lag = 0;  // gambatte window/late_reenable_wx0f_1
    t.window_end_lag = 1;    // docboy window_bg_reprise_wx15
    t.wx_match_tail = 0;     // gambatte window/late_reenable_scx3_2
    t.first_pixel_lag = 1;   // mealybug m3_lcdc_obj_en_change
}

constexpr void cgb_c(PpuTiming& t) {
    // The mode 2 source is a dot shorter.
    t.oam_source_end = 3;  // unconfirmed, and gambatte m2enable/late_enable_lcdoffset3_1 fails with it

    // Writes to STAT and LYC reach the interrupt later than on a DMG.
    t.vblank_disable_delay = 2;  // gambatte lycEnable/lyc0_m1disable_2
    t.oam_enable_delay = 2;      // gambatte m1/m1irq_m2enable_lyc_2
    t.oam_disable_delay = 2;     // gambatte m1/m1irq_m2disable_lycdisable_2
    t.lyc_disable_delay = 3;     // gambatte lycEnable/ff41_disable_2
    t.lyc_delay = 6;             // gambatte lycEnable/lyc0_late_ff45_enable_2

    // So do those to SCY, the shades and the window's registers.
    t.scy_delay = 0;         // mealybug m3_scy_change
    t.wy_delay = 2;          // gambatte window/arg/late_scx_late_wy_FFto4_ly4_wx00_2
    t.shade_set_delay = -1;  // mealybug m3_bgp_change
    t.window_on_delay = 1;   // gambatte window/late_reenable_scx5_2
    t.window_arm_delay = 4;  // gambatte window/late_enable_afterVblank_2
}

constexpr void cgb_e(PpuTiming& t) {
    // What the CPU reads of LY, of the LYC flag and of mode 1 changes a dot later, and so does OAM's lock.
    t.ly_step = 0;           // docboy ly_bug_1_round1
    t.ly_blur = -1;          // docboy ly_bug_s5_round1
    t.mode1_end = 1;         // docboy ly_153_lyc_eq_ly_lyc0_timing_round6
    t.lyc_flag_end = 1;      // docboy ly_152_lyc_eq_ly_lyc152_timing_round5
    t.lyc_flag_153_end = 9;  // docboy ly_153_lyc_eq_ly_lyc153_timing_round3
    t.oam_read_unlock = 1;   // unconfirmed

    // Writes to STAT and LYC reach the interrupt later than on a DMG.
    t.vblank_disable_delay = 3;  // unconfirmed
    t.oam_enable_delay = 1;      // unconfirmed
    t.oam_disable_delay = 3;     // unconfirmed
    t.lyc_disable_delay = 2;     // unconfirmed
    t.lyc_delay = 4;             // unconfirmed

    // So do those to SCY and the window's registers.
    t.scy_delay = 1;        // unconfirmed
    t.wy_delay = 4;         // unconfirmed
    t.window_on_delay = 0;  // unconfirmed

    // A shade's bits are cleared as soon as they are set, so no pixel sees both values.
    t.shade_clear_delay = -2;  // docboy change_bgp_or_bug_checksum_d1

    // The scan reads each object two dots sooner.
    t.first_scan_dot = 0;  // unconfirmed
}

// The CPU samples and drives the bus at other moments of the PPU's clock.
constexpr void double_speed(PpuTiming& t) {
    // Reads see the end of a line or a mode a dot later.
    t.ly_step = 0;            // gambatte lcd_offset/offset1_lyc98int_ly_count_ds_2
    t.mode0_delay = 1;        // gambatte sprites/space/3overlap6_rev_m3stat_ds_1
    t.mode1_end = 1;          // gambatte ly0/lycint152_ly0stat_ds_2
    t.oam_read_unlock = 1;    // gambatte oam_access/postread_scx5_ds_1
    t.oam_write_unlock = 1;   // unconfirmed
    t.vram_read_unlock = 1;   // gambatte vram_m3/postread_scx5_ds_1
    t.vram_write_unlock = 1;  // gambatte vramw_m3end/vramw_m3end_scx5_ds_4
    t.oam_source_end = 4;     // gambatte m2enable/late_enable_ly0_ds_1

    // Video RAM is shut two dots sooner.
    t.vram_read_lock = 81;        // gambatte vram_m3/preread_ds_2
    t.vram_write_lock = 81;       // gambatte vram_m3/prewrite_ds_2
    t.vram_lock_first_line = 83;  // gambatte enable_display/ly0_late_vramr_ds_2

    // A machine cycle is half as long, and so a write reaches the interrupt sooner.
    t.hblank_disable_delay = 1;  // gambatte m1/m1irq_m0disable_ds_1
    t.vblank_disable_delay = 1;  // gambatte lycEnable/lyc0_m1disable_ds_1
    t.oam_enable_delay = 1;      // gambatte m1/ly143_late_m2enable_ds_1
    t.oam_disable_delay = 1;     // gambatte m1/m1irq_m2disable_lycdisable_ds_1
    t.lyc_enable_delay = 1;      // gambatte miscmstatirq/lycstatwirq_trigger_m0_late_ly44_lyc44_08_40_ds_2
    t.lyc_disable_delay = 1;     // gambatte m0enable/lycdisable_ff41_ds_1
    t.lyc_delay = 2;             // gambatte lycEnable/lyc0_ff45_disable_ds_1

    // Drawing feels a write nearer to the write's own dot.
    t.scy_delay = 0;           // unconfirmed
    t.scx_delay = -1;          // gambatte m2int_m3stat/scx/late_scx4_ds_1
    t.wy_delay = 2;            // unconfirmed
    t.shade_set_delay = -1;    // unconfirmed
    t.shade_clear_delay = -1;  // unconfirmed
    t.window_on_delay = 0;     // unconfirmed
}

constexpr void cgb_c_double_speed(PpuTiming& t) {
    // Reads see LY, the LYC flag and OAM's lock change a dot later.
    t.ly_blur = -1;          // gambatte enable_display/frame0_ly_count_ds_1
    t.ly_wrap = 5;           // gambatte ly0/lycint152_ly153_ds_4
    t.lyc_flag_end = 1;      // gambatte lycint_lycflag/lycint_lycflag_ds_3
    t.lyc_flag_153_end = 9;  // unconfirmed
    t.oam_read_lock = 1;     // gambatte oam_access/preread_ds_1

    // The other locks move a dot forward.
    t.oam_lock_first_line = 82;  // gambatte enable_display/ly0_late_oamw_ds_2
    t.palette_lock = 83;         // gambatte cgbpal_m3/cgbpal_read_m3start_ds_lcdoffset1_2
    t.palette_unlock = 3;        // gambatte cgbpal_m3/cgbpal_m3end_ds_2

    // The window and the objects' size feel a write sooner.
    t.wx_delay = -1;           // gambatte window/late_wx_scx5_ds_1
    t.object_size_delay = -2;  // unconfirmed, and gambatte sprites/late_sizechange_ds_2 fails with it
    t.window_off_delay = -2;   // gambatte window/late_disable_scx5_ds_1
    t.window_arm_delay = 3;    // gambatte window/late_enable_afterVblank_ds_1
    t.wy_latch_delay = -1;     // gambatte window/arg/late_wy_FFto2_ly2_ds_1
}

constexpr void cgb_e_double_speed(PpuTiming& t) {
    // Reads see LY and the LYC flag change later, and mode 1 begin a dot sooner.
    t.ly_blur = 0;            // unconfirmed, and docboy ly_bug_d3_round1 fails with it
    t.ly_wrap = 6;            // docboy double_speed_ppu_ly153_timing_round4
    t.mode1_start = 1;        // unconfirmed, and docboy double_speed_ppu_d3_vblank_round1 fails with it
    t.lyc_flag_end = 2;       // unconfirmed
    t.lyc_flag_153_end = 10;  // unconfirmed

    // The window is switched off a dot later.
    t.window_off_delay = 0;  // unconfirmed
}

}  // namespace ppu_differences

inline constexpr TimingTable<PpuTiming> ppu_timings({
    .every_cgb = ppu_differences::every_cgb,
    .cgb_c = ppu_differences::cgb_c,
    .cgb_e = ppu_differences::cgb_e,
    .double_speed = ppu_differences::double_speed,
    .cgb_c_double_speed = ppu_differences::cgb_c_double_speed,
    .cgb_e_double_speed = ppu_differences::cgb_e_double_speed,
});

// What the fast paths rely on, for every revision and speed.
namespace ppu_bounds {

// Dots from a write to STAT or LYC until none of it is on its way any more.
inline constexpr int stat_write_settled = 1 + ppu_timings.greatest([](const PpuTiming& t) {
    return std::max({t.hblank_enable_delay, t.hblank_disable_delay, t.vblank_enable_delay,
                     t.vblank_disable_delay, t.oam_enable_delay, t.oam_disable_delay, t.lyc_enable_delay,
                     t.lyc_disable_delay, t.lyc_delay});
});

// From this dot of a line on, what STAT reads changes only with mode 3.
inline constexpr int last_early_stat_edge = ppu_timings.greatest([](const PpuTiming& t) {
    return std::max({t.mode2_start, t.mode1_start, t.mode1_end, t.lyc_flag_end, t.lyc_flag_start,
                     t.lyc_flag_153_end, t.lyc_flag_0_start});
});

// Dots from the last pixel until video RAM and OAM are open.
inline constexpr int latest_unlock = ppu_timings.greatest([](const PpuTiming& t) {
    return std::max({t.oam_read_unlock, t.oam_write_unlock, t.vram_read_unlock, t.vram_write_unlock});
});

// The PPU may be caught up to this long before a write, and has not yet passed the dot that feels it.
constexpr int write_lead(const PpuTiming& t) {
    return -std::min({-1, t.scy_delay, t.scx_delay, t.wx_delay, t.wy_delay, t.shade_set_delay,
                      t.shade_clear_delay, t.background_on_delay, t.background_off_delay, t.objects_on_delay,
                      t.objects_off_delay, t.object_size_delay, t.map_delay, t.tile_data_delay,
                      t.window_on_delay, t.window_off_delay});
}

}  // namespace ppu_bounds

}  // namespace dotwire
