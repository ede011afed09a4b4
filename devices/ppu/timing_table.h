#pragma once

#include <algorithm>

#include "devices/ppu/timing.h"
#include "devices/timing_table.h"

namespace dotwire {

// How each revision and speed differs from the base set. Beside a value is a test cartridge that fails
// without it. "Unconfirmed" means that none of the public suites does.
namespace ppu_differences {

constexpr void every_cgb(PpuTiming& t) {
    // OAM is shut to writes for the whole scan, with no gap before mode 3.
    t.oam_write_lock = 0;  // docboy oam_write_block_ly0_timing
    t.oam_write_gap = 81;  // gambatte oam_access/midwrite_2

    // Video RAM stays open until just before the first fetch.
    t.vram_read_lock = 83;        // gambatte vram_m3/preread_lcdoffset2_1
    t.vram_write_lock = 83;       // gambatte vram_m3/prewrite_lcdoffset2_1
    t.vram_lock_first_line = 85;  // gambatte enable_display/ly0_late_vramw_2

    // A write to STAT or LYC reaches the interrupt half a machine cycle later.
    t.stat_write_delay = quarters(2, 1);  // gambatte lycEnable/late_ff41_enable_2

    // So does a write to a register that is drawn from, by one or two dots.
    t.scy_delay = 0;              // mealybug m3_scy_change
    t.scx_delay = -1;             // mealybug m3_scx_high_5_bits
    t.wx_delay = 0;               // gambatte window/late_wx_scx3_2
    t.background_on_delay = -1;   // mealybug m3_lcdc_bg_en_change
    t.background_off_delay = -1;  // mealybug m3_lcdc_bg_en_change
    t.objects_on_delay = -1;      // unconfirmed
    t.objects_off_delay = -1;     // mealybug m3_lcdc_obj_en_change
    t.object_size_delay = 0;      // mealybug m3_lcdc_obj_size_change
    t.map_delay = 0;              // mealybug m3_lcdc_bg_map_change
    t.tile_data_delay = 0;        // mealybug m3_lcdc_tile_sel_change
    t.window_delay = 0;           // docboy m3_lcdc_win_en_change_multiple_wx_timing_ly37_sprites_x80

    // The pipeline's stages see some signals a dot sooner or later, and WX is compared on every dot.
    t.fetch_column_lag = 1;  // mealybug m3_scx_high_5_bits_change2
    t.wx_match_tail = 0;     // gambatte window/late_reenable_scx3_2
    t.first_pixel_lag = 1;   // mealybug m3_lcdc_obj_en_change
    t.wy_compare = 1;        // gambatte window/arg/late_wy_FFto0_ly2_2

    // The scan takes an object that is on the line by its size on either of its two dots.
    t.scan_tall_lag = 0;   // gambatte sprites/late_sizechange2_sp01_1
    t.scan_short_lag = 1;  // gambatte sprites/late_sizechange_2
}

constexpr void cgb_c(PpuTiming& t) {
    // A shade's bits are set as late as they are cleared.
    t.shade_set_delay = -1;  // mealybug m3_bgp_change
}

constexpr void cgb_e(PpuTiming& t) {
    // The CPU samples a read sooner, as every CGB does in double speed.
    t.counter_lag = 1;      // docboy ly_bug_1_round1, AGE ly-cgbE
    t.oam_read_unlock = 1;  // AGE oam-read-cgbE

    // A shade's bits are cleared as soon as they are set, so no pixel sees both values.
    t.shade_clear_delay = -2;  // docboy change_bgp_or_bug_checksum_d1
}

// The CPU samples and drives the bus at other moments of the PPU's clock.
constexpr void double_speed(PpuTiming& t) {
    // Reads see the end of a line or a mode a dot later.
    t.counter_lag = 1;      // gambatte ly0/lycint152_ly153_ds_4
    t.mode0_delay = 1;      // gambatte sprites/space/3overlap6_rev_m3stat_ds_1
    t.oam_read_unlock = 1;  // gambatte oam_access/postread_scx5_ds_1

    // Video RAM is shut sooner, and so is OAM on the first line.
    t.oam_lock_first_line = 82;   // gambatte enable_display/ly0_late_oamw_ds_2
    t.vram_read_lock = 82;        // gambatte vram_m3/preread_ds_lcdoffset1_1
    t.vram_write_lock = 82;       // gambatte vram_m3/prewrite_ds_2
    t.vram_lock_first_line = 83;  // gambatte enable_display/ly0_late_vramr_ds_2

    // The palettes' lock moves a dot forward.
    t.palette_lock = 83;   // gambatte cgbpal_m3/cgbpal_read_m3start_ds_lcdoffset1_2
    t.palette_unlock = 3;  // gambatte cgbpal_m3/cgbpal_m3end_ds_2

    // A machine cycle is half as long, and so a write reaches the interrupt sooner.
    t.stat_write_delay = quarters(1, 3);  // gambatte m1/m1irq_m0disable_ds_1

    // Drawing feels a write nearer to the write's own dot.
    t.scx_delay = -2;          // gambatte m2int_m3stat/scx/late_scx4_ds_1
    t.wx_delay = -1;           // gambatte window/late_wx_scx5_ds_1
    t.object_size_delay = -1;  // gambatte sprites/late_sizechange_ds_1
    t.window_delay = -1;       // gambatte window/late_disable_scx5_ds_1
    t.wy_delay = 1;            // gambatte window/arg/late_wy_FFto2_ly2_ds_1
    t.shade_set_delay = -1;    // unconfirmed
    t.shade_clear_delay = -1;  // unconfirmed
}

constexpr void cgb_c_double_speed(PpuTiming& t) {
    // Reads see OAM's lock a dot later.
    t.oam_read_lock = 1;  // gambatte oam_access/preread_ds_1; a CGB-E doesn't in AGE oam-read-cgbE
}

}  // namespace ppu_differences

inline constexpr TimingTable<PpuTiming> ppu_timings({
    .every_cgb = ppu_differences::every_cgb,
    .cgb_c = ppu_differences::cgb_c,
    .cgb_e = ppu_differences::cgb_e,
    .double_speed = ppu_differences::double_speed,
    .cgb_c_double_speed = ppu_differences::cgb_c_double_speed,
});

// What the fast paths rely on, for every revision and speed.
namespace ppu_bounds {

inline constexpr int longest_stat_write_delay =
    ppu_timings.greatest([](const PpuTiming& t) { return t.stat_write_delay; });

// From this dot of a line on, what STAT reads changes only with mode 3.
inline constexpr int last_early_stat_edge = ppu_timings.greatest([](const PpuTiming& t) {
    return std::max({t.mode2_start, t.mode1_start, t.lyc_flag_start, t.lyc_flag_153_end + t.counter_lag,
                     t.lyc_flag_0_start});
});

// Dots from the last pixel until video RAM and OAM are open.
inline constexpr int latest_unlock =
    ppu_timings.greatest([](const PpuTiming& t) { return std::max(t.oam_read_unlock, t.mode0_delay); });

// The PPU may be caught up to this long before a write, and has not yet passed the dot that feels it.
constexpr int write_lead(const PpuTiming& t) {
    return -std::min({-1, t.scy_delay, t.scx_delay, t.wx_delay, t.wy_delay, t.shade_set_delay,
                      t.shade_clear_delay, t.background_on_delay, t.background_off_delay, t.objects_on_delay,
                      t.objects_off_delay, t.object_size_delay, t.map_delay, t.tile_data_delay,
                      t.window_delay});
}

}  // namespace ppu_bounds

}  // namespace dotwire
