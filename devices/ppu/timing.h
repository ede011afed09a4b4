#pragma once

namespace dotwire {

// Changes that reach the STAT interrupt on the same dot have an order, which is given in quarters of it.
inline constexpr int quarters_per_dot = 4;
constexpr int quarters(int dot, int quarter) {
    return dot * quarters_per_dot + quarter;
}
constexpr int dot_of(int in_quarters) {
    return in_quarters / quarters_per_dot;
}

// When the PPU's signals change, as a CPU access sees them: an access at dot d sees every change
// placed at d or before. Values are in dots unless they say otherwise.
//
// The values here are the base set, a DMG's. The constants hold on every model and at both speeds;
// timing_table.h has the differences in the rest. Evidence: the base set is fitted to cartridges that
// measure each edge from both sides, in the gambatte, gbmicrotest, mealybug and docboy suites.
struct PpuTiming {
    // What the CPU reads. Dots count from the start of the line, which is when LY steps.
    // Four edges come in the middle of a dot: ly_blur, ly_wrap and the ends of mode 1 and of the LYC flag.
    // A CPU that samples before the middle sees them this much later.
    int counter_lag = 0;
    static constexpr int ly_blur = -2;  // from here until the line's end, LY reads as old AND new
    static constexpr int ly_wrap = 4;   // LY reads 0 from this dot of line 153
    static constexpr int mode2_start = 1;
    static constexpr int mode3_start = 81;
    static constexpr int mode3_start_first_line = 83;  // the first line after the LCD is switched on
    int mode0_delay = 0;                               // after the last pixel
    static constexpr int mode1_start = 2;              // on line 144
    static constexpr int mode1_end = 0;                // on line 0
    static constexpr int lyc_flag_end = 0;             // the flag for the line before
    static constexpr int lyc_flag_start = 2;
    static constexpr int lyc_flag_153_end = 8;
    static constexpr int lyc_flag_0_start = 10;  // on line 153

    // When the CPU is locked out. An unlock counts from the last pixel; the others come with mode 0.
    int oam_read_lock = 0;
    int oam_read_unlock = 0;
    int oam_write_lock = 1;
    int oam_write_gap = 77;  // writes get through from here until mode3_start
    int oam_lock_first_line = 83;
    int vram_read_lock = 77;
    int vram_write_lock = 81;
    int vram_lock_first_line = 83;
    int palette_lock = 84;
    static constexpr int palette_lock_first_line = 86;
    int palette_unlock = 4;

    // The four sources of the STAT interrupt, and the vertical blank's own.
    static constexpr int oam_source_end = 4;
    static constexpr int hblank_source_delay = 2;  // after the pixel counter reaches its last value
    static constexpr int hblank_source_end = quarters(1, 2);   // on the next line
    static constexpr int vblank_source_edge = quarters(2, 1);  // it rises on line 144 and falls on line 0
    static constexpr int vblank_interrupt = 2;
    static constexpr int lyc_source_start = 2;     // and the end of the match with the line before
    static constexpr int lyc_source_0_start = 10;  // on line 153, and the end of the match with 153

    // From a write to STAT or LYC until the interrupt's logic has the new value.
    int stat_write_delay = quarters(0, 1);

    // Dots from a write until drawing feels it. The CPU drives a write before it would sample a
    // read, so these can be negative.
    int scy_delay = -2;
    int scx_delay = -2;
    int wx_delay = -1;
    int shade_set_delay = -2;  // a bit of BGP, OBP0 or OBP1
    int shade_clear_delay = -1;
    int background_on_delay = -3;
    int background_off_delay = -2;
    int objects_on_delay = -2;
    int objects_off_delay = -2;
    int object_size_delay = -2;
    int map_delay = -2;
    int tile_data_delay = -2;
    int window_delay = -2;
    int wy_delay = 2;  // WY and LCDC's window bit, at their comparison
    // How much later than the object fetcher the scan feels that objects have become tall, or short.
    int scan_tall_lag = 2;
    int scan_short_lag = 2;

    // How many dots old, 0 or 1, a signal is when the pixel pipeline uses it.
    int fetch_column_lag = 0;  // SCX and the pixel counter, when the tile fetcher picks its column
    // LCDC's bits for objects and background, at the first pixel. A DMG clocks that one into the LCD late.
    int first_pixel_lag = 0;
    // A DMG compares WX at half the dot rate, so a match lasts for one more pixel.
    int wx_match_tail = 1;

    // Inside the line.
    static constexpr int first_scan_dot = 2;   // the first of 40 objects, one every two dots
    int wy_compare = 2;                        // WY is compared on this dot, and on every fourth after it
    static constexpr int switch_on_dot = 4;    // where line 0 starts when the LCD is switched on
    static constexpr int blank_dma_delay = 2;  // after the last pixel
    static constexpr int blank_dma_end = 1;    // on the next line
};

}  // namespace dotwire
