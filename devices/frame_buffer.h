#pragma once

#include <algorithm>
#include <span>
#include <utility>

#include "devices/picture_pair.h"

namespace dotwire {

// What is wired to the PPU in place of a panel.
class FrameReader {
public:
    virtual ~FrameReader() = default;
    // Returns whether the frame may be shown. It is whole if it was needed from its first line on.
    virtual bool read_frame(const Picture& frame) = 0;
};

// Collects the lines that the LCD is sent: the picture on show, and the one being drawn. It is output,
// so nothing that is emulated depends on it, but for the frames that a reader has said it needs.
class FrameBuffer {
public:
    using LineSet = std::array<bool, screen_height>;

    // A picture is shown only if every line of it was wanted.
    bool wanted() const { return wanted_; }
    void set_wanted(bool wanted) {
        asked_for_ = wanted;
        update_wanted();
    }
    // Saves memory until lines are wanted again. A picture that shown() gave may move.
    void shrink() { shrink_to(lines_ended_); }

    void connect(FrameReader& reader) { reader_ = &reader; }
    // For the reader: has lines drawn even if nobody wants to see them.
    void set_needed(bool needed) {
        needed_ = needed;
        update_wanted();
    }
    // With a reader: the lines of the picture on show that may differ since the last call.
    LineSet take_changed_lines() { return std::exchange(changed_, {}); }

    const Picture& shown() const { return pictures_.shown(); }
    i64 lines_output() const { return lines_output_; }
    void set_lines_output(i64 count) { lines_output_ = count; }

    Scanline& line(int number) {
        in_both_[number] = false;
        return pictures_.drawing_line(number);
    }
    // Whether the picture on show is the one that was drawn last, so that its lines can be repeated.
    bool can_repeat() const { return can_repeat_; }
    void repeat_line(int number) {
        if (!std::exchange(in_both_[number], true)) {
            pictures_.drawing()[number] = pictures_.whole_shown()[number];
        }
    }
    void end_lines(int count) {
        lines_ended_ += count;
        if (wanted_) {
            lines_output_ += asked_for_ ? count : 0;
        } else {
            whole_ = false;
        }
    }
    void end_frame(bool show) {
        if (reader_ != nullptr) {
            pictures_.expand();
            show &= reader_->read_frame(pictures_.drawing());
            for (int line = 0; line < screen_height; ++line) {
                changed_[line] |= !in_both_[line];
            }
        }
        lines_ended_ = 0;
        can_repeat_ = std::exchange(whole_, true) && show;
        if (can_repeat_) {
            pictures_.flip();
        }
    }

    // Shows one colour in place of the picture, as a panel does that gets no frames. A reader keeps its last.
    void fill(Pixel pixel) {
        if (reader_ == nullptr) {
            pictures_.fill_shown(pixel);
            in_both_ = {};
            can_repeat_ = false;
        }
    }
    // At power-on. Two pictures that are alike shrink to nothing.
    void fill_both(Pixel pixel) {
        fill(pixel);
        pictures_.flip();
        fill(pixel);
    }

    // A state has both pictures, so that the frame in which it was saved comes out whole.
    void visit(auto& field) {
        const bool was_shrunk = !pictures_.whole();
        pictures_.expand();
        std::span<Pixel> shown = pixels(pictures_.whole_shown());
        std::span<Pixel> drawing = pixels(pictures_.drawing());
        field.output("shown", shown);
        field.output("drawing", drawing);
        if (was_shrunk) {
            shrink_to(screen_height);
        }
    }
    void restored() {
        whole_ = true;
        lines_ended_ = screen_height;
        changed_.fill(true);
    }

private:
    void update_wanted() {
        wanted_ = asked_for_ || needed_;
        if (wanted_) {
            pictures_.expand();
        }
    }
    void shrink_to(i64 final_line) {
        if (!wanted_) {
            pictures_.shrink(static_cast<int>(std::min<i64>(final_line, screen_height)));
            in_both_[0] = false;
        }
    }
    static std::span<Pixel> pixels(Picture& picture) {
        return {picture.front().data(), std::size_t{screen_width} * screen_height};
    }

    bool wanted_ = true;
    bool asked_for_ = true;
    bool needed_ = false;
    bool whole_ = true;
    bool can_repeat_ = false;
    i64 lines_output_ = 0;
    // In this frame, or more. The lines after the next still hold an old picture.
    i64 lines_ended_ = 0;
    FrameReader* reader_ = nullptr;
    LineSet in_both_{};
    LineSet changed_{};
    // Looking at them can make them whole.
    mutable PicturePair pictures_;
};

}  // namespace dotwire
