#pragma once

#include "devices/frame_buffer.h"
#include "devices/model.h"

namespace dotwire {

// The panel: which frames it shows, and what it shows while it gets none.
class Lcd {
public:
    Lcd(const ModelTraits& model, FrameBuffer& frames)
        : frames_(frames),
          white_(model.has_color_ram ? color_white : shade_flag),
          hold_dots_(model.lcd_hold_dots) {
        frames_.fill_both(white_);
    }

    const Picture& shown(Time now) const { return now < fades_at_ ? frames_.shown() : faded_picture; }

    void blank() { frames_.fill(white_); }

    void stop(bool keep_showing) {
        shows_through_stop_ = keep_showing;
        if (!keep_showing) {
            frames_.fill(0);
        }
    }

    // A CGB's panel keeps its picture for a moment, which games rely on when they swap maps.
    // `last_sync` is the start of the last line that it was sent.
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

    void finish_frame(bool stopped) {
        const bool synced = !stopped || shows_through_stop_;
        frames_.end_frame(synced && !std::exchange(skip_frame_, false));
    }

    void visit(auto& field) {
        field("skip_frame", skip_frame_);
        field("shows_through_stop", shows_through_stop_);
        field("fades_at", fades_at_);
        frames_.visit(field);
    }
    void restored() { frames_.restored(); }

private:
    static constexpr Pixel color_white = 0x7FFF;
    static constexpr Picture faded_picture = [] {
        Picture picture{};
        for (Scanline& line : picture) {
            line.fill(color_white);
        }
        return picture;
    }();

    FrameBuffer& frames_;
    Pixel white_;
    Time hold_dots_;
    // While the LCD is off. It is only compared with, so the fading needs no event.
    Time fades_at_ = never;
    bool skip_frame_ = false;
    bool shows_through_stop_ = false;
};

}  // namespace dotwire
