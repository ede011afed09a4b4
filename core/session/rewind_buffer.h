#pragma once

#include <memory>

#include "core/session/record_ring.h"
#include "core/session/snapshot.h"

struct ZSTD_CCtx_s;
struct ZSTD_DCtx_s;

namespace dotwire {

// The recent past of a session, in steps of a few frames. The newest step is kept whole and each
// other as its difference from the next, so the oldest can be dropped when memory is full.
class RewindBuffer {
public:
    static constexpr int frames_per_step = 4;
    // With the working memory of two consoles, this stays under 64 MB.
    static constexpr std::size_t default_capacity = 60'000'000;

    // The host gives the memory only as it is filled.
    explicit RewindBuffer(std::size_t capacity = default_capacity);

    // Call it after every frame; it takes a step when one is due. Allocates only in its first steps.
    // A session with other cartridges or models than before starts a new past.
    void record(Session& session);
    // Puts the session, with its picture, back one step. Returns false at the start of the past.
    bool step_back(Session& session);
    void clear();

    std::size_t steps() const { return older_.size() + (newest_time_ != never ? 1 : 0); }
    // What the packed steps take.
    std::size_t bytes_used() const { return older_.bytes_used(); }

private:
    void pack_newest_against_next();
    bool unpack_older();

    RecordRing older_;
    Snapshot newest_;
    Time newest_time_ = never;
    Snapshot next_;
    std::vector<u8> packed_;
    std::shared_ptr<ZSTD_CCtx_s> packer_;
    std::shared_ptr<ZSTD_DCtx_s> unpacker_;
};

}  // namespace dotwire
