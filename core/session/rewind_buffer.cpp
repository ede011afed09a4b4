#include "core/session/rewind_buffer.h"

#include <zstd.h>

#include <new>
#include <utility>

namespace dotwire {
namespace {

constexpr int packing_level = 3;
// Reaches from any byte of a snapshot to its place in the one before, also for two of the largest.
constexpr int window_bits = 23;
// Frames are not all equally long, and a step should not slip by one for a few dots.
constexpr Time step_dots = RewindBuffer::frames_per_step * dots_per_frame - dots_per_frame / 2;

// With sound arguments and its own data, zstd fails only for want of memory.
std::size_t checked(std::size_t result) {
    if (ZSTD_isError(result) != 0) {
        throw std::bad_alloc();
    }
    return result;
}

}  // namespace

RewindBuffer::RewindBuffer(std::size_t capacity)
    : older_(capacity),
      packer_(ZSTD_createCCtx(), ZSTD_freeCCtx),
      unpacker_(ZSTD_createDCtx(), ZSTD_freeDCtx) {
    ZSTD_CCtx_setParameter(packer_.get(), ZSTD_c_compressionLevel, packing_level);
    ZSTD_CCtx_setParameter(packer_.get(), ZSTD_c_windowLog, window_bits);
}

void RewindBuffer::record(Session& session) {
    if (!newest_.fits(session)) {
        clear();
    }
    if (session.now() >= newest_time_ && session.now() < newest_time_ + step_dots) {
        return;
    }
    session.checkpoint(next_);
    if (newest_time_ != never) {
        pack_newest_against_next();
    }
    std::swap(newest_, next_);
    newest_time_ = session.now();
}

bool RewindBuffer::step_back(Session& session) {
    if (newest_time_ == never || !newest_.fits(session)) {
        return false;
    }
    if (session.now() == newest_time_ && !unpack_older()) {
        return false;
    }
    session.roll_back(newest_);
    newest_time_ = session.now();
    return true;
}

void RewindBuffer::clear() {
    older_.clear();
    newest_time_ = never;
}

// As a prefix, the next snapshot also serves a picture that has scrolled, which XOR would not.
void RewindBuffer::pack_newest_against_next() {
    const std::vector<u8>& plain = newest_.bytes();
    packed_.resize(ZSTD_compressBound(plain.size()));
    checked(ZSTD_CCtx_refPrefix(packer_.get(), next_.bytes().data(), next_.bytes().size()));
    const std::size_t size =
        checked(ZSTD_compress2(packer_.get(), packed_.data(), packed_.size(), plain.data(), plain.size()));
    older_.push(std::span(packed_).first(size));
}

bool RewindBuffer::unpack_older() {
    if (older_.size() == 0) {
        return false;
    }
    const std::span<const u8> packed = older_.pop();
    std::vector<u8>& plain = next_.bytes();
    plain.resize(ZSTD_getFrameContentSize(packed.data(), packed.size()));
    checked(ZSTD_DCtx_refPrefix(unpacker_.get(), newest_.bytes().data(), newest_.bytes().size()));
    checked(ZSTD_decompressDCtx(unpacker_.get(), plain.data(), plain.size(), packed.data(), packed.size()));
    std::swap(newest_, next_);
    return true;
}

}  // namespace dotwire
