#pragma once

#include <memory>
#include <span>

#include "devices/types.h"

namespace dotwire {

// A stack of byte records in a fixed block of memory, which makes room by forgetting its oldest.
class RecordRing {
public:
    explicit RecordRing(std::size_t capacity);

    // A record that is larger than the whole ring empties it.
    void push(std::span<const u8> record);
    // The newest record, valid until the next push. The ring must not be empty.
    std::span<const u8> pop();
    void clear();

    std::size_t size() const { return count_; }
    std::size_t bytes_used() const { return wrapped() ? wrap_ - oldest_ + end_ : end_ - oldest_; }

private:
    bool wrapped() const { return wrap_ != 0; }
    void drop_oldest();
    std::size_t length_at(std::size_t offset) const;

    // Each record has its length before and after it, and lies in one piece.
    std::unique_ptr<u8[]> memory_;
    std::size_t capacity_;
    std::size_t count_ = 0;
    std::size_t oldest_ = 0;
    std::size_t end_ = 0;
    // Where the older records end while the newer ones have started again from zero; else zero.
    std::size_t wrap_ = 0;
};

}  // namespace dotwire
