#pragma once

#include "tests/support/rom_image.h"

namespace dotwire::test {

// `format` is one of libarchive's: "zip", "7zip", "ustar", or "raw" for a lone member. The last two
// are compressed with gzip. "xz", "bzip2" and "zstd" are for a lone member too.
Bytes make_archive(const std::string& format, const std::vector<std::pair<std::string, Bytes>>& members);

}  // namespace dotwire::test
