#include "ui/video/frame_mixer.h"

#include <limits>

#include "ui/video/colors.h"

namespace dotwire {

void FrameMixer::set_look(const Look& look) {
    look_ = look;
    settle();
}

bool FrameMixer::add(const Picture& picture, const Framing& framing) {
    frame_.number = frame_.number % std::numeric_limits<int>::max() + 1;
    if (!fading_ && picture == picture_ && picture == picture_before_ && framing == framing_) {
        // A shader may move by itself.
        return look_.filter == Filter::Shader;
    }
    picture_before_ = std::exchange(picture_, picture);
    framing_ = framing;
    const QImage before = frame_.image;
    settle();
    if (look_.filter == Filter::DotMatrix && before.size() == frame_.image.size()) {
        const QImage settled = frame_.image;
        linger(frame_.image, before);
        fading_ = frame_.image != settled;
    }
    return true;
}

void FrameMixer::settle() {
    frame_.image = colored(picture_, look_, framing_);
    frame_.paper = (picture_[0][0] & shade_flag) != 0 ? look_.shades[0] : qRgb(255, 255, 255);
    if (look_.frame_blending) {
        blend(frame_.image, colored(picture_before_, look_, framing_));
    }
    fading_ = false;
}

}  // namespace dotwire
