#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "devices/types.h"

namespace dotwire {

// The last bytes that a console sent as clock master. It is output, not state: to follow a console
// that goes back in time, or forward again, only its position has to be set.
class SerialLog {
public:
    static constexpr i64 bytes_shown = i64{64} * 1024;

    void append(u8 byte) {
        ring_.resize(std::max<std::size_t>(ring_.size(), position_ % capacity + 1));
        ring_[position_++ % capacity] = static_cast<char>(byte);
        furthest_ = std::max(furthest_, position_);
    }

    // How many bytes have been sent.
    i64 position() const { return position_; }
    void seek(i64 position) { position_ = std::min(position, furthest_); }

    std::string text() const {
        std::string text;
        for (i64 at = std::max({i64{0}, position_ - bytes_shown, furthest_ - capacity}); at < position_;
             ++at) {
            text.push_back(ring_[at % capacity]);
        }
        return text;
    }

    void assign(std::string_view text) {
        ring_ = text.substr(text.size() - std::min<std::size_t>(text.size(), bytes_shown));
        position_ = furthest_ = std::ssize(ring_);
    }

private:
    // The spare half keeps the log whole through a step back.
    static constexpr i64 capacity = 2 * bytes_shown;

    std::string ring_;
    i64 position_ = 0;
    i64 furthest_ = 0;
};

}  // namespace dotwire
