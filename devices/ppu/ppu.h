#pragma once

#include "devices/ppu/lcd.h"
#include "devices/ppu/line_memo.h"
#include "devices/ppu/line_painter.h"
#include "devices/ppu/oam_corruption.h"
#include "devices/ppu/plain_line.h"
#include "devices/ppu/stat_line.h"

namespace dotwire {

// The picture processing unit. What the CPU can read from it follows from the position of the
// beam. A line is drawn as late as it can be: whole if nothing disturbed it, and otherwise by the
// pixel pipeline, which is replayed from the line's start when the first disturbance comes.
class Ppu {
public:
    struct Options {
        // Take every line through the pipeline, and look at the STAT interrupt on every dot.
        bool dot_by_dot = false;
        bool draw = true;
    };

    Ppu(const ModelTraits& model, Interrupts& interrupts, Options options);

    // ppu.cpp: time.
    void catch_up(Time now) {
        if (now >= next_event_) {
            run_events(now);
        }
    }
    // Brings the line in progress up to `now` too, so that the state is the same on every engine.
    void settle(Time now);
    // Whether settle(now) could have left its times so, in STOP or out of it.
    bool is_settled_at(Time now, bool stopped) const;
    // No later than the next interrupt that IE lets through.
    Time next_interrupt() const;
    Time next_vblank() const;
    // No later than the next interrupt of any kind.
    Time next_event() const { return next_event_; }
    // Puts the beam of a running LCD at this line and dot.
    void place_beam(Time now, int line, int dot);
    void set_double_speed(Time now, bool double_speed);
    void enter_stop(Time now);
    void leave_stop(Time now);

    // The horizontal blank in which a block of VRAM DMA may start, known by when its line began.
    struct Blank {
        bool open = false;
        Time line_start = 0;
    };
    Blank blank_for_dma(Time now);
    // Whether STAT says mode 0 only because the LCD is off or has not reached its first mode 3.
    bool before_first_transfer(Time now) const {
        return !enabled() || (beam_.first_line && beam_.dot(now) < timing_->mode3_start_first_line);
    }
    // No later than the start of the next such blank.
    Time next_blank_for_dma(Time now);

    // ppu_registers.cpp: FF40 to FF4B except DMA, and the CGB's FF4F and FF68 to FF6C.
    u8 read_register(Time now, u16 address);
    // Returns whether next_interrupt() may have moved.
    bool write_register(Time now, u16 address, u8 value);
    // Until when a register reads as it has just read.
    Time steady_until(Time now, u16 address);
    void set_cgb_mode(bool cgb_mode);

    // ppu_memory.cpp: video RAM and OAM, with their locks.
    u8 read_vram(Time now, u16 address);
    void write_vram(Time now, u16 address, u8 value);
    void put_vram_dma_byte(Time now, u16 address, u8 value);
    // Writes at once what would take until `end`, unless the PPU might need video RAM by then.
    bool try_write_vram(Time now, Time end, u16 address, std::span<const u8> bytes);
    u8 read_oam(Time now, u8 offset);
    void write_oam(Time now, u8 offset, u8 value);
    void put_oam_address(Time now);
    u8 peek_vram(u16 address) const { return scene_.vram[vram_offset(address)]; }
    u8 vram_bank() const { return vram_bank_; }
    u8 peek_oam(u8 offset) const;
    // Byte `index` of OAM DMA. It goes to that offset too, unless VRAM DMA has taken the bus.
    void put_dma_byte(Time now, u8 index, u8 offset, u8 value);
    void put_dma_byte(Time now, u8 index, u8 value) { put_dma_byte(now, index, index, value); }
    // The same for bytes that arrive until `end`, unless the PPU might need OAM by then.
    bool try_put_dma_bytes(Time now, Time end, u8 index, std::span<const u8> bytes);
    void end_dma(Time now);

    bool enabled() const { return scene_.registers.has(lcdc::enable); }
    const Lcd& lcd() const { return lcd_; }
    void set_lines_output(i64 count) { lcd_.set_lines_output(count); }
    // For setting up a state. Call restored() after a change.
    Scene& scene() { return scene_; }

    void visit(auto& field) {
        field("scene", scene_);
        field("vram_bank", vram_bank_, 1);
        field("spare_oam", spare_oam_);
        field("beam", beam_);
        field("stat", stat_);
        field("window", window_);
        field("progress", progress_, Progress::Done);
        field("pipeline", pipeline_);
        field("lower_latch", lower_latch_);
        field("dma", dma_);
        field("double_speed", double_speed_);
        field("stopped_at", stopped_at_);
        field("synced", synced_);
        field("lcd", lcd_);
    }
    void restored();

private:
    // How far the current line has been drawn. Lines of the vertical blank are done from the start.
    enum class Progress : u8 { Untouched, InPipeline, Done };

    // No write is felt longer before its own time than this: one machine cycle.
    int write_lead() const { return double_speed_ ? 2 : 4; }
    bool frozen() const { return stopped_at_ != never && scene_.model.stop_halts_ppu; }
    bool running() const { return enabled() && !frozen(); }
    unsigned vram_offset(u16 address) const { return vram_bank_ * vram_bank_size + address % vram_bank_size; }

    void run_events(Time now);
    void plan(Time now);
    void begin_line();
    void begin_vblank();
    void switch_on(Time now);
    void switch_off(Time now);

    // ppu_drawing.cpp
    void draw_until(int dot);
    void draw_plain_line(bool window_shown);
    void finish_line();
    // Makes the beam know those moments of the line that come by `dot`.
    void resolve_line(int dot) {
        if (progress_ != Progress::Done && dot >= shortest_line) {
            resolve_open_line(dot);
        }
    }
    void resolve_open_line(int dot);
    const LineTiming& forecast() {
        if (forecast_.transfer_end == no_dot) {
            make_forecast();
        }
        return forecast_;
    }
    void make_forecast();
    int earliest_last_pixel(int dot);
    bool past_transfer(int dot, int delay) {
        resolve_line(dot);
        return dot >= beam_.transfer_end + delay;
    }
    // These come before a change to what the object scan reads, or to what mode 3 reads.
    void before_scan_change(Time when);
    void before_drawing_change(Time when);
    void compare_wy(int dot);
    void update_latch() {
        if (unlatched_count_ != 0) {
            latch_plain_lines();
        }
    }
    void latch_plain_lines();

    u8 read_ly(Time now);
    u8 read_stat(Time now);
    u8 read_color(Time now, u16 address);
    u8 read_mode(int dot);
    void write_lcdc(Time now, u8 value);
    void flip_lcdc_bit(Time when, u8 mask);
    void write_stat_register(Time now, u16 address, u8 value);
    void write_drawing_register(Time now, int delay, u8& target, u8 value);
    void write_shades(Time now, int which, u8 value);
    bool locked(Time now, int from, int from_on_first_line, int unlock_delay);
    bool palettes_locked(Time now);
    bool idle_between(Time now, Time end, int first_busy_dot);
    std::optional<int> corruptible_row(Time now);
    void store_vram(u16 address, u8 value);
    void note_vram_change(u16 address);
    void set_oam_byte(u8 offset, u8 value);
    void store_oam(Time now, u8 offset, u8 value);

    Interrupts& interrupts_;
    const PpuTiming* timing_;
    Options options_;
    LinePainter paint_line_;

    // Events before this time are done. The last of them was at `synced_`, or settle() was.
    Time next_event_ = never;
    Time synced_ = 0;
    Beam beam_;
    StatLine stat_;
    WindowState window_;
    Progress progress_ = Progress::Done;
    // The timing of an untouched line, should it stay so.
    LineTiming forecast_;
    PixelPipeline pipeline_;
    // The last byte fetched from 8000-8FFF, not counting the plain lines listed here. Those are
    // looked into only when the scene is about to change, and the last of them mostly decides.
    u8 lower_latch_ = 0;
    struct DrawnLine {
        u8 number;
        bool window_shown;
        u8 window_row;
    };
    std::array<DrawnLine, screen_height> unlatched_lines_{};
    u8 unlatched_count_ = 0;
    OamDmaView dma_;
    u8 vram_bank_ = 0;
    bool double_speed_ = false;
    Time stopped_at_ = never;
    // Early CGBs have memory behind FEA0-FEFF, with two address lines missing.
    std::array<u8, 24> spare_oam_{};
    ObjectIndex object_index_;
    LineMemo memo_;
    TileStrips strips_;
    Scene scene_;
    Lcd lcd_;
};

}  // namespace dotwire
