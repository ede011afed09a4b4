#include "core/formats/cartridge/deflate64.h"

#include <unarr.h>

#include <algorithm>
#include <iterator>

#include "core/platform/shared_library.h"

#define UNARR(function) DOTWIRE_LIBRARY_FUNCTION((SharedLibrary{"unarr", "1"}), function)

namespace dotwire {
namespace {

// The two libraries convert names differently, but agree on ASCII letters and digits.
std::string key_of(std::string_view name, std::size_t size) {
    std::string key = std::to_string(size) + ' ';
    std::ranges::copy_if(name, std::back_inserter(key), [](char letter) {
        return (letter >= '0' && letter <= '9') || ((letter | 0x20) >= 'a' && (letter | 0x20) <= 'z');
    });
    return key;
}

}  // namespace

Deflate64Reader::Deflate64Reader(std::span<const u8> zip) {
    if (UNARR(ar_open_memory) == nullptr) {
        return;
    }
    stream_ = {UNARR(ar_open_memory)(zip.data(), zip.size()), UNARR(ar_close)};
    archive_ = {UNARR(ar_open_zip_archive)(stream_.get(), false), UNARR(ar_close_archive)};
    while (archive_ && UNARR(ar_parse_entry)(archive_.get())) {
        if (const char* name = UNARR(ar_entry_get_name)(archive_.get())) {
            offsets_.emplace(key_of(name, UNARR(ar_entry_get_size)(archive_.get())),
                             UNARR(ar_entry_get_offset)(archive_.get()));
        }
    }
}

std::optional<std::vector<u8>> Deflate64Reader::read(std::string_view name, std::size_t size) {
    const std::string key = key_of(name, size);
    const auto member = offsets_.lower_bound(key);
    if (member == offsets_.end() || member->first != key) {
        return std::nullopt;
    }
    const i64 offset = offsets_.extract(member).mapped();
    std::vector<u8> bytes(size);
    // With the last byte, the library checks the member's CRC.
    const bool whole = UNARR(ar_parse_entry_at)(archive_.get(), offset) &&
                       (size == 0 || UNARR(ar_entry_uncompress)(archive_.get(), bytes.data(), size));
    return whole ? std::optional(std::move(bytes)) : std::nullopt;
}

}  // namespace dotwire
