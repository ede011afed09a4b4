#include "devices/printer/paper.h"

#include <utility>

namespace dotwire {

void Paper::print(const Row& shades) {
    if (!std::exchange(hanging_, true) || rows_ == most_rows) {
        pixels_.fill(0);
        rows_ = 0;
    }
    for (int x = 0; x < screen_width; ++x) {
        pixels_[(rows_ * screen_width + x) / pixels_per_byte] |= shades[x] << x % pixels_per_byte * 2;
    }
    if (++rows_ == most_rows) {
        cut();
    }
}

void Paper::cut() {
    sheets_finished_ += std::exchange(hanging_, false) && rows_ != 0 ? 1 : 0;
}

Sheet Paper::sheet() const {
    Sheet sheet{sheets_finished_ + (hanging_ ? 1 : 0), std::vector<u8>(rows_ * screen_width)};
    for (std::size_t index = 0; index < sheet.shades.size(); ++index) {
        sheet.shades[index] = pixels_[index / pixels_per_byte] >> index % pixels_per_byte * 2 & 3;
    }
    return sheet;
}

}  // namespace dotwire
