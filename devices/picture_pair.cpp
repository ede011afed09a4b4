#include "devices/picture_pair.h"

#include <algorithm>

namespace dotwire {

PicturePair::Storage PicturePair::Storage::allocate() {
    Storage storage;
    storage.bytes_ = std::make_unique_for_overwrite<Bytes>();
    void* start = storage.bytes_.get();
    std::size_t room = sizeof(Bytes);
    storage.picture_ = new (std::align(alignment, sizeof(Picture), start, room)) Picture;
    return storage;
}

void PicturePair::flip() {
    expand();
    std::swap(shown_, drawing_);
}

void PicturePair::fill_shown(Pixel pixel) {
    only_line_.fill(pixel);
    if (shown_) {
        expand();
        (*shown_).fill(only_line_);
    }
}

void PicturePair::shrink(int last_line) {
    if (!whole()) {
        return;
    }
    const Picture& shown = *shown_;
    std::array<u8, screen_height> numbers{};
    std::size_t count = 0;
    for (u8 number = 1; number < screen_height && number <= last_line; ++number) {
        numbers[count] = number;
        count += drawing()[number] != shown[number] ? 1 : 0;
    }
    differing_.reserve(count);
    for (std::size_t index = 0; index < count; ++index) {
        differing_.emplace_back(numbers[index], drawing()[numbers[index]]);
    }
    first_line_ = drawing().front();
    drawing_ = {};
    if (std::equal(shown.begin() + 1, shown.end(), shown.begin())) {
        only_line_ = shown.front();
        shown_ = {};
    }
}

void PicturePair::expand() {
    if (whole()) {
        return;
    }
    if (!shown_) {
        shown_ = Storage::allocate();
        (*shown_).fill(only_line_);
    }
    drawing_ = Storage::allocate();
    drawing() = *shown_;
    drawing().front() = first_line_;
    for (const auto& [number, line] : std::exchange(differing_, {})) {
        drawing()[number] = line;
    }
}

}  // namespace dotwire
