#include "core/session/record_ring.h"

#include <algorithm>
#include <cstring>
#include <utility>

namespace dotwire {
namespace {

constexpr std::size_t length_size = sizeof(u32);

}  // namespace

RecordRing::RecordRing(std::size_t capacity)
    : memory_(std::make_unique_for_overwrite<u8[]>(capacity)), capacity_(capacity) {}

void RecordRing::push(std::span<const u8> record) {
    const std::size_t needed = record.size() + 2 * length_size;
    if (needed > capacity_) {
        clear();
        return;
    }
    while (end_ + needed > (wrapped() ? oldest_ : capacity_)) {
        if (wrapped()) {
            drop_oldest();
        } else {
            wrap_ = std::exchange(end_, 0);
        }
    }
    const auto length = static_cast<u32>(record.size());
    std::memcpy(&memory_[end_], &length, length_size);
    std::ranges::copy(record, &memory_[end_ + length_size]);
    end_ += needed;
    std::memcpy(&memory_[end_ - length_size], &length, length_size);
    ++count_;
}

std::span<const u8> RecordRing::pop() {
    const std::size_t length = length_at(end_ - length_size);
    end_ -= length + 2 * length_size;
    const std::span<const u8> record(&memory_[end_ + length_size], length);
    if (--count_ == 0) {
        clear();
    } else if (end_ == 0) {
        end_ = std::exchange(wrap_, 0);
    }
    return record;
}

void RecordRing::clear() {
    count_ = oldest_ = end_ = wrap_ = 0;
}

void RecordRing::drop_oldest() {
    oldest_ += length_at(oldest_) + 2 * length_size;
    --count_;
    if (oldest_ == wrap_) {
        oldest_ = wrap_ = 0;
    }
}

std::size_t RecordRing::length_at(std::size_t offset) const {
    u32 length = 0;
    std::memcpy(&length, &memory_[offset], length_size);
    return length;
}

}  // namespace dotwire
