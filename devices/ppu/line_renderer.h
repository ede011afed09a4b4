#pragma once

#include "devices/frame_buffer.h"
#include "devices/ppu/line_memo.h"
#include "devices/ppu/line_painter.h"
#include "devices/ppu/plain_line.h"
#include "devices/ppu/raster.h"

namespace dotwire {

// Draws the current line, and finds out when its mode 3 ends. A line is drawn as late as it can be:
// whole if nothing disturbed it, and otherwise by the pixel pipeline, which is taken in strides
// from one disturbance to the next. Every cache of the scene lives here.
class LineRenderer {
public:
    // `dot_by_dot` takes every line through the pipeline.
    LineRenderer(const Scene& scene, Raster& raster, FrameBuffer& frames, bool dot_by_dot);

    // For Ppu, as it moves the beam.
    void begin_line();
    // Draws everything before `dot`.
    void draw_until(int dot);
    // Finishes the line, and as many more as are drawn just like it, up to `most` in all. Returns how many.
    int finish_lines(int most);
    // Leaves the rest of the line undrawn.
    void close_line();
    void reset_window() { window_ = {}; }
    void compare_wy(int dot);
    // Works out what of the state has been put off.
    void settle() {
        if (unlatched_count_ != 0) {
            latch_plain_lines();
        }
    }

    // The end of mode 3, for which a plain line needs no drawing.
    bool line_done() const { return progress_ == Progress::Done; }
    // Makes the beam know those moments of the line that come by `dot`.
    void resolve_line(int dot) {
        if (!line_done() && dot >= shortest_line) {
            resolve_open_line(dot);
        }
    }
    bool past_transfer(int dot, int delay) {
        resolve_line(dot);
        return dot >= beam().transfer_end + delay;
    }
    // Whether the rest of the line from `dot` neither draws nor locks anything.
    bool rests(int dot) const {
        const Beam& now = raster_.beam;
        const int unlock = std::max(timing().mode0_delay, timing().palette_unlock);
        return !dot_by_dot_ && line_done() && (!now.visible() || dot >= now.transfer_end + unlock);
    }
    int earliest_last_pixel(int dot);

    // For VideoMemory, before it changes what the object scan reads, or what mode 3 reads.
    void before_scan_change(Time when) {
        if (!line_done()) {
            draw_until(beam().dot(when));
        }
        settle();
    }
    void before_drawing_change(Time when) {
        if (!line_done()) {
            const int dot = beam().dot(when);
            if (dot >= first_fetch_dot) {
                draw_until(dot);
            }
            forecast_ = {};
        }
        settle();
    }
    // And when it has.
    void note_vram_change(u16 address) {
        memo_.note_vram_change(address);
        strips_.invalidate();
    }
    void note_color_change() { memo_.note_color_change(); }
    void note_object_change(u8 y) { memo_.note_object_change(y); }
    void note_objects_moved() { object_index_.invalidate(); }
    void note_any_change();
    void note_tile_data_switch(Time when);
    // Where in a bank of video RAM a fetcher points, if one does.
    std::optional<unsigned> busy_address(Time now);
    // The line must have been drawn up to `now`.
    std::array<u8, 2> last_oam_word(Time now);
    // Whether no object will be fetched for as long as OAM DMA can last, so that its bytes may come at once.
    bool ignores_dma() const;
    OamDmaView& dma() { return dma_; }

    void visit(auto& field) {
        field("window", window_);
        field("progress", progress_, Progress::Done);
        field("pipeline", pipeline_);
        field("lower_latch", lower_latch_);
        field("dma", dma_);
    }
    void restored();

private:
    // How far the current line has been drawn. Lines of the vertical blank are done from the start.
    enum class Progress : u8 { Untouched, InPipeline, Done };

    struct PlainLines {
        u8 window_row_on(int line) const { return row_before + (window_shown ? line - first + 1 : 0); }

        u8 first;
        u8 count;
        bool window_shown;
        u8 row_before;
    };

    Beam& beam() { return raster_.beam; }
    const PpuTiming& timing() const { return *raster_.timing; }
    PixelPipeline::Wiring wiring() {
        return {scene_, timing(), dma_, beam(), window_, lower_latch_, frames_.line(beam().line)};
    }

    const LineTiming& forecast() {
        if (forecast_.transfer_end == no_dot) {
            make_forecast();
        }
        return forecast_;
    }
    void make_forecast();
    void resolve_open_line(int dot) {
        // The forecast may hand the line to the pipeline.
        if (progress_ == Progress::Untouched && dot < forecast().transfer_end &&
            progress_ == Progress::Untouched) {
            beam().last_pixel_due = dot >= forecast_.last_pixel_due ? forecast_.last_pixel_due : no_dot;
            return;
        }
        draw_until(dot);
    }
    void draw_plain_lines(u8 count, bool window_shown);
    bool paint(u8 line, bool window_shown, u8 window_row);
    void latch_plain_lines();

    const Scene& scene_;
    Raster& raster_;
    FrameBuffer& frames_;
    Painter painter_;
    bool dot_by_dot_;

    WindowState window_;
    Progress progress_ = Progress::Done;
    PixelPipeline pipeline_;
    OamDmaView dma_;
    // The last byte fetched from 8000-8FFF, not counting the plain lines listed here. Those are
    // looked into only when the scene is about to change, and the last of them mostly decides.
    u8 lower_latch_ = 0;
    u8 unlatched_count_ = 0;
    std::array<PlainLines, screen_height> unlatched_lines_{};

    // The timing of an untouched line, should it stay so.
    LineTiming forecast_;
    ObjectIndex object_index_;
    LineMemo memo_;
    TileStrips strips_;
};

}  // namespace dotwire
