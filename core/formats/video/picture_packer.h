#pragma once

#include <memory>
#include <span>
#include <vector>

#include "devices/picture.h"
#include "devices/types.h"

struct ZSTD_CCtx_s;

namespace dotwire {

// A few KiB for most games. It is for memory, never for a file.
using PackedPicture = std::shared_ptr<const std::vector<u8>>;

// Compresses each picture by itself, so that any of them can be dropped.
class PicturePacker {
public:
    PicturePacker();

    // A picture that is the same as the last shares its bytes.
    PackedPicture pack(const Picture& picture);

private:
    std::shared_ptr<ZSTD_CCtx_s> context_;
    std::vector<u8> room_;
    Picture last_{};
    PackedPicture last_packed_;
};

void unpack(const PackedPicture& packed, Picture& picture);

}  // namespace dotwire
