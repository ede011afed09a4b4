#include "devices/frame_buffer.h"

#include <algorithm>

namespace dotwire {

void FrameBuffer::update_wanted() {
    wanted_ = asked_for_ || needed_;
    if (wanted_) {
        pictures();
    }
}

void FrameBuffer::shrink() {
    const auto is_one_line = [](const Picture& picture) {
        return std::equal(picture.begin() + 1, picture.end(), picture.begin());
    };
    if (!wanted_ && pictures_ && std::ranges::all_of(pictures_->both, is_one_line)) {
        only_lines_ = {pictures_->both[0].front(), pictures_->both[1].front()};
        pictures_.reset();
    }
}

FrameBuffer::Pictures& FrameBuffer::pictures() const {
    if (!pictures_) {
        pictures_ = std::make_unique_for_overwrite<Pictures>();
        pictures_->both[0].fill(only_lines_[0]);
        pictures_->both[1].fill(only_lines_[1]);
    }
    return *pictures_;
}

void FrameBuffer::fill(Pixel pixel) {
    if (reader_ != nullptr) {
        return;
    }
    only_lines_[shown_].fill(pixel);
    if (pictures_) {
        pictures_->both[shown_].fill(only_lines_[shown_]);
    }
    in_both_ = {};
    can_repeat_ = false;
}

}  // namespace dotwire
