#include "devices/printer/image_buffer.h"

#include <algorithm>
#include <optional>

namespace dotwire {
namespace {

// A run begins with a byte N. Below $80, N + 1 plain bytes follow; else one byte, which stands for
// N - $80 + 2 of itself. Returns the size, if the runs are whole and fit.
std::optional<std::size_t> expand_runs(std::span<const u8> runs, std::span<u8> room) {
    std::size_t size = 0;
    while (!runs.empty()) {
        const bool repeats = bit(runs[0], 7);
        const std::size_t count = (runs[0] & 0x7F) + (repeats ? 2 : 1);
        const std::size_t run_size = 1 + (repeats ? 1 : count);
        if (run_size > runs.size() || count > room.size() - size) {
            return std::nullopt;
        }
        for (std::size_t index = 0; index < count; ++index) {
            room[size++] = runs[1 + (repeats ? 0 : index)];
        }
        runs = runs.subspan(run_size);
    }
    return size;
}

}  // namespace

bool ImageBuffer::append(std::span<const u8> data, bool compressed) {
    const auto room = std::span(tiles_).subspan(size_, std::min<std::size_t>(band_size, capacity - size_));
    if (compressed) {
        const std::optional<std::size_t> size = expand_runs(data, room);
        size_ += size.value_or(0);
        return size.has_value();
    }
    if (data.size() > room.size()) {
        return false;
    }
    std::ranges::copy(data, room.begin());
    size_ += data.size();
    return true;
}

Paper::Row ImageBuffer::row(int y, u8 palette) const {
    Paper::Row shades{};
    for (int x = 0; x < screen_width; ++x) {
        const int at = y / 8 * tile_row_size + x / 8 * tile_size + y % 8 * 2;
        const int color = (bit(tiles_[at], 7 - x % 8) ? 1 : 0) | (bit(tiles_[at + 1], 7 - x % 8) ? 2 : 0);
        shades[x] = palette >> color * 2 & 3;
    }
    return shades;
}

}  // namespace dotwire
