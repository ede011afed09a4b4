#pragma once

#include <memory>
#include <span>
#include <utility>

#include "devices/picture.h"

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
    // Gives up the pictures until they are wanted or looked at, if each is one line over and over.
    void shrink();

    void connect(FrameReader& reader) { reader_ = &reader; }
    // For the reader: has lines drawn even if nobody wants to see them.
    void set_needed(bool needed) {
        needed_ = needed;
        update_wanted();
    }
    // With a reader: the lines of the picture on show that may differ since the last call.
    LineSet take_changed_lines() { return std::exchange(changed_, {}); }

    const Picture& shown() const { return pictures().both[shown_]; }
    i64 lines_output() const { return lines_output_; }
    void set_lines_output(i64 count) { lines_output_ = count; }

    Scanline& line(int number) {
        in_both_[number] = false;
        return pictures_ ? pictures_->both[shown_ ^ 1][number] : only_lines_[shown_ ^ 1];
    }
    // Whether the picture on show is the one that was drawn last, so that its lines can be repeated.
    bool can_repeat() const { return can_repeat_; }
    void repeat_line(int number) {
        if (!std::exchange(in_both_[number], true)) {
            pictures_->both[shown_ ^ 1][number] = pictures_->both[shown_][number];
        }
    }
    void end_lines(int count) {
        if (wanted_) {
            lines_output_ += asked_for_ ? count : 0;
        } else {
            whole_ = false;
        }
    }
    void end_frame(bool show) {
        if (reader_ != nullptr) {
            show &= reader_->read_frame(pictures().both[shown_ ^ 1]);
            for (int line = 0; line < screen_height; ++line) {
                changed_[line] |= !in_both_[line];
            }
        }
        can_repeat_ = std::exchange(whole_, true) && show;
        shown_ ^= can_repeat_ ? 1 : 0;
    }

    // Shows one colour in place of the picture, as a panel does that gets no frames. A reader keeps its last.
    void fill(Pixel pixel);

    // A state has both pictures, so that the frame in which it was saved comes out whole.
    void visit(auto& field) {
        const bool was_shrunk = !pictures_;
        std::span<Pixel> shown = pixels(shown_);
        std::span<Pixel> drawing = pixels(shown_ ^ 1);
        field.output("shown", shown);
        field.output("drawing", drawing);
        if (was_shrunk) {
            shrink();
        }
    }
    void restored() {
        whole_ = true;
        changed_.fill(true);
    }

private:
    struct Pictures {
        alignas(64) std::array<Picture, 2> both;
    };

    void update_wanted();
    Pictures& pictures() const;
    std::span<Pixel> pixels(int which) {
        return {pictures().both[which].front().data(), std::size_t{screen_width} * screen_height};
    }

    bool wanted_ = true;
    bool asked_for_ = true;
    bool needed_ = false;
    bool whole_ = true;
    bool can_repeat_ = false;
    u8 shown_ = 0;
    i64 lines_output_ = 0;
    FrameReader* reader_ = nullptr;
    LineSet in_both_{};
    LineSet changed_{};
    // Null while it has shrunk, and then each picture is its line here.
    mutable std::unique_ptr<Pictures> pictures_ = std::make_unique<Pictures>();
    std::array<Scanline, 2> only_lines_{};
};

}  // namespace dotwire
