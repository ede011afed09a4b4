#include "devices/ppu/line_renderer.h"

#include <algorithm>
#include <utility>

#include "devices/ppu/span_stepper.h"
#include "devices/ppu/tile_latch.h"

namespace dotwire {

LineRenderer::LineRenderer(const Scene& scene, Raster& raster, FrameBuffer& frames, bool dot_by_dot)
    : scene_(scene),
      raster_(raster),
      frames_(frames),
      painter_(painters().front()),
      dot_by_dot_(dot_by_dot) {}

void LineRenderer::restored() {
    note_any_change();
    unlatched_count_ = 0;
    forecast_ = {};
    progress_ = scene_.registers.has(lcdc::enable) && beam().visible() ? progress_ : Progress::Done;
}

void LineRenderer::begin_line() {
    beam().last_pixel_due = no_dot;
    beam().transfer_end = no_dot;
    forecast_ = {};
    if (!beam().visible()) {
        window_.armed_dot = no_dot;
        window_.row = window_.carried_over ? 0 : 0xFF;
        return;
    }
    if (window_.armed_dot != no_dot) {
        window_.armed_dot = 0;
    } else if (scene_.registers.wy == beam().line) {
        compare_wy(0);
    }
    const bool plain = !dot_by_dot_ && !dma_.active && !beam().first_line;
    progress_ = plain ? Progress::Untouched : Progress::InPipeline;
}

// The timing of an untouched line. One with a corner case goes to the pipeline instead.
void LineRenderer::make_forecast() {
    const WindowUse use = window_use(scene_, window_);
    if (use == WindowUse::CornerCase) {
        progress_ = Progress::InPipeline;
    } else {
        forecast_ = time_plain_line(scene_, object_index_.by_x(scene_, beam().line), use == WindowUse::Shown);
    }
}

// From the beam's line on.
void LineRenderer::draw_plain_lines(u8 count, bool window_shown) {
    const PlainLines lines{beam().line, count, window_shown, window_.row};
    window_.row += window_shown ? count : 0;
    progress_ = Progress::Done;
    if (scene_.model.has_tile_data_latches) {
        unlatched_lines_[unlatched_count_++] = lines;
    }
    frames_.end_lines(count);
    if (!frames_.wanted()) {
        return;
    }
    const LineMemo::Run memo(memo_, scene_, window_shown);
    const bool can_repeat = frames_.can_repeat();
    for (int line = lines.first; line < lines.first + count; ++line) {
        const u8 window_row = lines.window_row_on(line);
        if (can_repeat && memo.repeats(line, window_row)) {
            frames_.repeat_line(line);
        } else {
            memo.remember(line, window_row, paint(line, window_shown, window_row));
        }
    }
}

// Returns whether the line has objects.
bool LineRenderer::paint(u8 line, bool window_shown, u8 window_row) {
    const LineObjects& objects = scene_.registers.priority_by_x ? object_index_.by_x(scene_, line)
                                                                : object_index_.by_index(scene_, line);
    painter_.line({scene_, objects, line, window_shown, window_row}, strips_, frames_.line(line));
    return objects.count != 0;
}

void LineRenderer::draw_until(int dot) {
    if (progress_ == Progress::Untouched) {
        if (dot > shortest_line && dot >= forecast().transfer_end) {
            beam().last_pixel_due = forecast_.last_pixel_due;
            beam().transfer_end = forecast_.transfer_end;
            draw_plain_lines(1, window_use(scene_, window_) == WindowUse::Shown);
        } else {
            progress_ = Progress::InPipeline;
        }
    }
    if (progress_ == Progress::InPipeline) {
        settle();
        memo_.forget(beam().line);
        if (dot_by_dot_) {
            pipeline_.run(wiring(), dot);
        } else {
            SpanStepper::run(pipeline_, wiring(), dot, object_index_, painter_);
        }
        if (beam().transfer_end != no_dot) {
            close_line();
            frames_.end_lines(1);
        }
    }
}

// At the end of a line its timing is of no more use, so a plain one is only drawn.
int LineRenderer::finish_lines(int most) {
    if (progress_ == Progress::Untouched) {
        const WindowUse use = window_use(scene_, window_);
        if (use != WindowUse::CornerCase) {
            const int wy = scene_.registers.wy;
            const bool window_to_come = window_.armed_dot == no_dot && wy > beam().line && wy < screen_height;
            const int count = std::min(most, (window_to_come ? wy : screen_height) - beam().line);
            draw_plain_lines(count, use == WindowUse::Shown);
            return count;
        }
        progress_ = Progress::InPipeline;
    }
    if (progress_ == Progress::InPipeline) {
        draw_until(dots_per_line);
        // Even if a foreign state has left the pipeline where it cannot finish.
        close_line();
    }
    return 1;
}

void LineRenderer::close_line() {
    progress_ = Progress::Done;
    pipeline_ = {};
}

int LineRenderer::earliest_last_pixel(int dot) {
    if (beam().last_pixel_due != no_dot || progress_ == Progress::Done) {
        return beam().last_pixel_due;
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
    return std::max(pipeline_.earliest_last_pixel(), dot + 1 - timing().hblank_source_delay);
}

void LineRenderer::note_any_change() {
    object_index_.invalidate();
    memo_.forget_all();
    strips_.invalidate();
}

void LineRenderer::note_tile_data_switch(Time when) {
    if (scene_.model.has_tile_data_latches && progress_ == Progress::InPipeline &&
        beam().dot(when) > first_fetch_dot) {
        pipeline_.disturb_tile_read();
    }
}

std::optional<unsigned> LineRenderer::busy_address(Time now) {
    if (line_done() || beam().dot(now) < beam().first_fetch()) {
        return std::nullopt;
    }
    draw_until(beam().dot(now));
    return pipeline_.busy_address(wiring());
}

void LineRenderer::latch_plain_lines() {
    for (int i = std::exchange(unlatched_count_, 0) - 1; i >= 0; --i) {
        const PlainLines& lines = unlatched_lines_[i];
        for (u8 line = lines.first + lines.count; line-- > lines.first;) {
            if (const auto byte =
                    last_read_from_lower_tiles({scene_, object_index_.by_x(scene_, line), line,
                                                lines.window_shown, lines.window_row_on(line)})) {
                lower_latch_ = *byte;
                return;
            }
        }
    }
}

// WY is compared with LY on every fourth dot. A match is latched until the vertical blank, which
// keeps the latch clear into line 0. `dot` is when the comparison could first see the registers as they
// are now. Evidence: gambatte window/late_wy_*, late_enable_afterVblank_*.
void LineRenderer::compare_wy(int dot) {
    dot = std::max(dot, beam().line == 0 ? timing().vblank_interrupt : 0);
    dot += (timing().wy_compare - dot) & 3;
    if (!beam().visible() || window_.armed_dot < dot || dot >= dots_per_line) {
        return;
    }
    const bool match = scene_.registers.has(lcdc::window) && scene_.registers.wy == beam().line;
    window_.armed_dot = static_cast<i16>(match ? dot : no_dot);
}

bool LineRenderer::ignores_dma() const {
    constexpr int most_lines = 3;
    for (int ahead = 0; ahead < most_lines; ++ahead) {
        const int row = (raster_.beam.line + ahead) % lines_per_frame + 16 - dma_.held_position[0];
        if (row >= 0 && row < 16) {
            return false;
        }
    }
    return dma_.active && !pipeline_.has_objects_to_fetch();
}

// What OAM last put out for the PPU: the position that the scan read, or the tile and attributes of
// an object fetched since. Evidence: strikethrough, gambatte oamdma/late_sp39y_2.
std::array<u8, 2> LineRenderer::last_oam_word(Time now) {
    const bool on_line = beam().visible() && raster_.running(scene_.registers);
    const int since_scan_start = on_line ? beam().dot(now) - timing().first_scan_dot : 0;
    int offset = (object_count - 1) * 4;
    if (since_scan_start > 0 && !line_done()) {
        const std::optional<u8> fetched = pipeline_.last_fetched_object();
        offset = fetched ? *fetched * 4 + 2 : std::min((since_scan_start - 1) / 2 * 4, offset);
    } else if (scene_.model.fetches_disabled_objects || scene_.registers.has(lcdc::objects)) {
        const int lines_drawn = on_line ? beam().line + (since_scan_start > 0 ? 1 : 0) : 0;
        const int line = (lines_drawn + screen_height - 1) % screen_height;
        if (const LineObject* fetched = object_index_.by_x(scene_, line).last_fetched()) {
            offset = fetched->index * 4 + 2;
        }
    }
    return {scene_.oam[offset], scene_.oam[offset + 1]};
}

}  // namespace dotwire
