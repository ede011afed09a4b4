#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "devices/picture.h"

namespace dotwire {

// The picture on show and the one being drawn. They are most of a console's memory, so while nothing is
// drawn they can shrink to what differs in them. Whatever needs them whole makes them so again.
class PicturePair {
public:
    PicturePair() { expand(); }

    const Picture& shown() {
        if (!shown_) {
            expand();
        }
        return *shown_;
    }
    // These two are for while it is whole.
    Picture& whole_shown() { return *shown_; }
    Picture& drawing() { return *drawing_; }
    // While it has shrunk only line 0 is kept, since no other can be part of a picture that is shown.
    Scanline& drawing_line(int number) { return drawing_ ? (*drawing_)[number] : first_line_; }

    void flip();
    void fill_shown(Pixel pixel);

    bool whole() const { return static_cast<bool>(drawing_); }
    // The lines being drawn after `final_line` are given up.
    void shrink(int final_line = screen_height);
    void expand();

private:
    // Starts at a cache line. An aligned allocator would not reuse these blocks as consoles take turns.
    class Storage {
    public:
        static Storage allocate();

        explicit operator bool() const { return picture_ != nullptr; }
        Picture& operator*() const { return *picture_; }

    private:
        static constexpr std::size_t alignment = 64;
        using Bytes = std::array<u8, sizeof(Picture) + alignment>;

        std::unique_ptr<Bytes> bytes_;
        Picture* picture_ = nullptr;
    };

    Storage shown_;
    Storage drawing_;
    // In place of `shown_`: what each of its lines is.
    Scanline only_line_{};
    // In place of `drawing_`: its line 0, and the others that differ from those on show.
    Scanline first_line_{};
    std::vector<std::pair<u8, Scanline>> differing_;
};

}  // namespace dotwire
