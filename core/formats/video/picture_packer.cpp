#include "core/formats/video/picture_packer.h"

#include <zstd.h>

#include <cstring>

namespace dotwire {
namespace {

constexpr int picture_packing_level = 1;

}  // namespace

PicturePacker::PicturePacker()
    : context_(ZSTD_createCCtx(), ZSTD_freeCCtx), room_(ZSTD_compressBound(sizeof(Picture))) {}

PackedPicture PicturePacker::pack(const Picture& picture) {
    if (!last_packed_ || std::memcmp(&picture, &last_, sizeof picture) != 0) {
        const std::size_t size = ZSTD_compressCCtx(context_.get(), room_.data(), room_.size(), &picture,
                                                   sizeof picture, picture_packing_level);
        if (ZSTD_isError(size) != 0) {
            throw std::bad_alloc();
        }
        last_ = picture;
        last_packed_ = std::make_shared<const std::vector<u8>>(room_.data(), room_.data() + size);
    }
    return last_packed_;
}

void unpack(const PackedPicture& packed, Picture& picture) {
    ZSTD_decompress(&picture, sizeof picture, packed->data(), packed->size());
}

}  // namespace dotwire
