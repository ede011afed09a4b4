#include "core/formats/bess/tpp1_block.h"

namespace dotwire {

void describe_tpp1(const Tpp1& mapper, WallTime now, BessState& state) {
    ByteWriter out(state.tpp1);
    out.number<i64>(now);
    out.bytes(mapper.clock().counters());
    out.bytes(mapper.clock().latched());
    out.number<u8>(mapper.mr4());
}

void rebuild_tpp1(Tpp1& mapper, const BessState& state) {
    if (state.tpp1.empty()) {
        return;
    }
    ByteReader in(std::span(state.tpp1).subspan(sizeof(WallTime)));
    Tpp1Clock::Registers counters{};
    copy_what_fits(in.bytes(counters.size()), counters);
    copy_what_fits(in.bytes(counters.size()), mapper.clock().latched());
    mapper.clock().set(counters, in.number<u8>());
}

}  // namespace dotwire
