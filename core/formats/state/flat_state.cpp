#include "core/formats/state/flat_state.h"

#include <xxhash.h>

#include <cstring>

#include "core/formats/state/coherence.h"
#include "core/session/fields.h"
#include "core/session/snapshot.h"
#include "core/text/bytes.h"

namespace dotwire {
namespace {

template <typename Take>
void for_each_field(Session& session, const Take& take) {
    struct Sink : FieldSink {
        explicit Sink(const Take& given) : take(given) {}
        void field(const Field& field) override { take(field); }
        const Take& take;
    } sink(take);
    walk_session(session, sink);
}

}  // namespace

FlatStates::FlatStates(Session& session, u64 games) : layout_(games) {
    const auto mix = [&](std::string_view name, std::size_t number) {
        layout_ = XXH3_64bits_withSeed(name.data(), name.size(), layout_ + number);
    };
    for (std::size_t index = 0; index < session.size(); ++index) {
        mix(session.console(index).model().name, index);
    }
    for_each_field(session, [&](const Field& field) {
        mix(field.name, field.bytes.size());
        size_ += field.bytes.size();
    });
}

void FlatStates::save(Session& session, std::span<u8> state) const {
    settle(session);
    std::memcpy(state.data(), &layout_, sizeof layout_);
    u8* next = state.data() + sizeof layout_;
    for_each_field(session, [&](const Field& field) { next = std::ranges::copy(field.bytes, next).out; });
}

bool FlatStates::load(Session& session, std::span<const u8> state) const {
    if (state.size() < size_ || std::memcmp(state.data(), &layout_, sizeof layout_) != 0) {
        return false;
    }
    // It is not kept, which would double the memory of each session.
    Snapshot before;
    before.bytes().reserve(2 * size_);
    session.checkpoint(before);
    ByteReader in(state.subspan(sizeof layout_));
    bool sound = true;
    for_each_field(session, [&](const Field& field) {
        const std::span<const u8> bytes = in.bytes(field.bytes.size());
        sound = sound && field.allows(bytes);
        if (sound) {
            std::ranges::copy(bytes, field.bytes.begin());
        }
    });
    if (!sound || !is_coherent(session)) {
        session.roll_back(before);
        return false;
    }
    restored(session);
    return true;
}

}  // namespace dotwire
