#pragma once

#include <span>
#include <utility>

#include "devices/model.h"
#include "devices/picture.h"

namespace dotwire {

// The panel: the picture on show, and the one being drawn.
class Lcd {
public:
    explicit Lcd(const ModelTraits& model)
        : white_(model.has_color_ram ? 0x7FFF : shade_flag), hold_dots_(model.lcd_hold_dots) {
        blank();
    }

    const Picture& shown(Time now) const { return now < fades_at_ ? pictures_[shown_] : faded_picture; }
    Scanline& line(int number) {
        in_both_[number] = false;
        return pictures_[shown_ ^ 1][number];
    }
    // Takes a line over from the picture on show, which must have been drawn by line().
    void repeat_line(int number) {
        if (!std::exchange(in_both_[number], true)) {
            pictures_[shown_ ^ 1][number] = pictures_[shown_][number];
        }
    }
    void count_line() { ++lines_output_; }
    i64 lines_output() const { return lines_output_; }
    void set_lines_output(i64 count) { lines_output_ = count; }

    void blank() { fill(white_); }

    void stop(bool keep_showing) {
        shows_through_stop_ = keep_showing;
        if (!keep_showing) {
            fill(0);
        }
    }
    bool shows_through_stop() const { return shows_through_stop_; }

    // `last_sync` is the start of the last line that the panel was sent.
    void switch_off(Time last_sync) {
        if (hold_dots_ > 0) {
            fades_at_ = last_sync + hold_dots_;
        } else {
            blank();
        }
    }
    // The panel misses the vertical sync of the first frame after it is switched on, and meanwhile
    // shows what it showed.
    void switch_on(Time now) {
        if (now >= std::exchange(fades_at_, never)) {
            blank();
        }
        skip_frame_ = true;
    }
    // For an LCD that a state finds running.
    void drive() { fades_at_ = never; }
    bool skips_frame() const { return skip_frame_; }
    void finish_frame() {
        shown_ ^= skip_frame_ ? 0 : 1;
        skip_frame_ = false;
    }

    void visit(auto& field) {
        std::span<Pixel> shown = pixels(shown_);
        std::span<Pixel> drawing = pixels(shown_ ^ 1);
        field("skip_frame", skip_frame_);
        field("shows_through_stop", shows_through_stop_);
        field("fades_at", fades_at_);
        field.output("shown", shown);
        field.output("drawing", drawing);
    }

private:
    static constexpr Picture faded_picture = [] {
        Picture picture{};
        for (Scanline& line : picture) {
            line.fill(0x7FFF);
        }
        return picture;
    }();

    std::span<Pixel> pixels(int which) {
        return {pictures_[which].front().data(), std::size_t{screen_width} * screen_height};
    }

    void fill(Pixel pixel) {
        for (Scanline& line : pictures_[shown_]) {
            line.fill(pixel);
        }
    }

    alignas(64) std::array<Picture, 2> pictures_{};
    std::array<bool, screen_height> in_both_{};
    Pixel white_;
    Time hold_dots_;
    // While the LCD is off. It is only compared with, so the fading needs no event.
    Time fades_at_ = never;
    u8 shown_ = 0;
    bool skip_frame_ = false;
    bool shows_through_stop_ = false;
    i64 lines_output_ = 0;
};

}  // namespace dotwire
