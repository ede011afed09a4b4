#pragma once

#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "devices/types.h"

struct ar_archive_s;
struct ar_stream_s;

namespace dotwire {

// Unpacks the members of a zip with libunarr, for the one method that libarchive lacks: Deflate64, which
// Windows uses for large folders.
class Deflate64Reader {
public:
    explicit Deflate64Reader(std::span<const u8> zip);

    // Nothing if the member is damaged, or the library is not installed.
    std::optional<std::vector<u8>> read(std::string_view name, std::size_t size);

private:
    std::shared_ptr<ar_stream_s> stream_;
    std::shared_ptr<ar_archive_s> archive_;
    // Of the members not yet read.
    std::multimap<std::string, i64> offsets_;
};

}  // namespace dotwire
