#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstring>
#include <exception>
#include <span>
#include <string_view>
#include <vector>

#include "devices/types.h"

namespace dotwire {

static_assert(std::endian::native == std::endian::little, "files hold numbers as they are in memory");

inline std::span<const u8> bytes_of(std::string_view text) {
    return {reinterpret_cast<const u8*>(text.data()), text.size()};
}

inline std::string_view text_of(std::span<const u8> bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

// Copies as much as both have.
inline void copy_what_fits(std::span<const u8> from, std::span<u8> to) {
    if (const std::size_t size = std::min(from.size(), to.size()); size != 0) {
        std::memcpy(to.data(), from.data(), size);
    }
}

// Appends to a buffer; numbers are little-endian.
class ByteWriter {
public:
    explicit ByteWriter(std::vector<u8>& buffer) : buffer_(buffer) {}

    void bytes(std::span<const u8> bytes) {
        const std::size_t start = buffer_.size();
        buffer_.resize(start + bytes.size());
        copy_what_fits(bytes, std::span(buffer_).subspan(start));
    }
    void text(std::string_view text) { bytes(bytes_of(text)); }

    template <std::integral Number>
    void number(std::type_identity_t<Number> value) {
        bytes({reinterpret_cast<const u8*>(&value), sizeof value});
    }

    std::size_t size() const { return buffer_.size(); }

private:
    std::vector<u8>& buffer_;
};

// Thrown for data that ends early or makes no sense, and caught where the file's name is known.
class MalformedData : public std::exception {
public:
    const char* what() const noexcept override { return "malformed data"; }
};

inline void require_well_formed(bool condition) {
    if (!condition) {
        throw MalformedData();
    }
}

// Reads what ByteWriter writes, and never past the end.
class ByteReader {
public:
    explicit ByteReader(std::span<const u8> bytes) : rest_(bytes) {}

    std::span<const u8> bytes(std::size_t count) {
        require_well_formed(count <= rest_.size());
        const auto taken = rest_.first(count);
        rest_ = rest_.subspan(count);
        return taken;
    }
    std::string_view text(std::size_t count) { return text_of(bytes(count)); }

    template <std::integral Number>
    Number number() {
        Number value;
        std::memcpy(&value, bytes(sizeof value).data(), sizeof value);
        return value;
    }

    std::span<const u8> rest() const { return rest_; }
    bool empty() const { return rest_.empty(); }

private:
    std::span<const u8> rest_;
};

}  // namespace dotwire
