// When and by which of the two ways the current line is drawn.

#include <algorithm>
#include <utility>

#include "devices/ppu/ppu.h"
#include "devices/ppu/tile_latch.h"

namespace dotwire {

// The timing of an untouched line. One with a corner case goes to the pipeline instead.
void Ppu::make_forecast() {
    const WindowUse use = window_use(scene_, window_);
    if (use == WindowUse::CornerCase) {
        progress_ = Progress::InPipeline;
    } else {
        forecast_ = time_plain_line(scene_, object_index_.by_x(scene_, beam_.line), use == WindowUse::Shown);
    }
}

void Ppu::draw_plain_line(bool window_shown) {
    window_.row += window_shown ? 1 : 0;
    progress_ = Progress::Done;
    if (scene_.model.has_tile_data_latches) {
        unlatched_lines_[unlatched_count_++] = {beam_.line, window_shown, window_.row};
    }
    if (!options_.draw) {
        return;
    }
    lcd_.count_line();
    if (memo_.repeats(scene_, beam_.line, window_shown, window_.row)) {
        lcd_.repeat_line(beam_.line);
        return;
    }
    const LineObjects& objects = scene_.registers.priority_by_x ? object_index_.by_x(scene_, beam_.line)
                                                                : object_index_.by_index(scene_, beam_.line);
    paint_line_({scene_, objects, beam_.line, window_shown, window_.row}, strips_, lcd_.line(beam_.line));
    memo_.remember(scene_, beam_.line, window_shown, window_.row, objects.count != 0);
}

// Draws everything before `dot`.
void Ppu::draw_until(int dot) {
    if (progress_ == Progress::Untouched) {
        if (dot > shortest_line && dot >= forecast().transfer_end) {
            beam_.last_pixel_due = forecast_.last_pixel_due;
            beam_.transfer_end = forecast_.transfer_end;
            draw_plain_line(window_use(scene_, window_) == WindowUse::Shown);
        } else {
            progress_ = Progress::InPipeline;
        }
    }
    if (progress_ == Progress::InPipeline) {
        update_latch();
        memo_.forget(beam_.line);
        pipeline_.run({scene_, *timing_, dma_, beam_, window_, lower_latch_, lcd_.line(beam_.line)}, dot);
        if (beam_.transfer_end != no_dot) {
            progress_ = Progress::Done;
            pipeline_ = {};
            if (options_.draw) {
                lcd_.count_line();
            }
        }
    }
}

// At the end of a line its timing is of no more use, so a plain one is only drawn.
void Ppu::finish_line() {
    if (progress_ == Progress::Untouched) {
        const WindowUse use = window_use(scene_, window_);
        if (use != WindowUse::CornerCase) {
            draw_plain_line(use == WindowUse::Shown);
            return;
        }
        progress_ = Progress::InPipeline;
    }
    if (progress_ == Progress::InPipeline) {
        draw_until(dots_per_line);
        // Even if a foreign state has left the pipeline where it cannot finish.
        progress_ = Progress::Done;
        pipeline_ = {};
    }
}

void Ppu::resolve_open_line(int dot) {
    // The forecast may hand the line to the pipeline.
    if (progress_ == Progress::Untouched && dot < forecast().transfer_end &&
        progress_ == Progress::Untouched) {
        beam_.last_pixel_due = dot >= forecast_.last_pixel_due ? forecast_.last_pixel_due : no_dot;
        return;
    }
    draw_until(dot);
}

int Ppu::earliest_last_pixel(int dot) {
    if (beam_.last_pixel_due != no_dot || progress_ == Progress::Done) {
        return beam_.last_pixel_due;
    }
    // Until the scan is over, a write or DMA to OAM can still take objects off the line.
    // A write can take the pipeline beyond `dot`, and past the point where the new SCX would count.
    if (progress_ == Progress::Untouched && dot < first_fetch_dot) {
        return shortest_line + scene_.registers.scx % 8;
    }
    if (progress_ == Progress::Untouched && forecast().last_pixel_due != no_dot) {
        return forecast_.last_pixel_due;
    }
    // The pipeline may lag so far that its bound has passed, and an interrupt planned for that would be lost.
    return std::max(pipeline_.earliest_last_pixel(), dot + 1 - timing_->hblank_source_delay);
}

void Ppu::before_scan_change(Time when) {
    if (progress_ != Progress::Done) {
        draw_until(beam_.dot(when));
    }
    update_latch();
}

void Ppu::before_drawing_change(Time when) {
    if (progress_ != Progress::Done) {
        const int dot = beam_.dot(when);
        if (dot > first_fetch_dot) {
            draw_until(dot);
        }
        forecast_ = {};
    }
    update_latch();
}

void Ppu::latch_plain_lines() {
    for (int i = std::exchange(unlatched_count_, 0) - 1; i >= 0; --i) {
        const DrawnLine& line = unlatched_lines_[i];
        const LineObjects& objects = object_index_.by_x(scene_, line.number);
        if (const auto byte = last_read_from_lower_tiles(
                {scene_, objects, line.number, line.window_shown, line.window_row})) {
            lower_latch_ = *byte;
            return;
        }
    }
}

// WY is compared with LY all along the line, and a match is latched until the vertical blank.
// `dot` is when the comparison first sees the registers as they are now.
void Ppu::compare_wy(int dot) {
    dot = std::max(dot, timing_->wy_compare);
    const bool latched = window_.armed_dot != no_dot && window_.armed_dot - timing_->wy_latch_delay < dot;
    if (!beam_.visible() || latched || dot >= dots_per_line) {
        return;
    }
    const bool match = scene_.registers.has(lcdc::window) && scene_.registers.wy == beam_.line;
    window_.armed_dot = static_cast<i16>(match ? dot + timing_->wy_latch_delay : no_dot);
}

}  // namespace dotwire
