#include "core/machine/jit/bulk_loop.h"

#include <algorithm>
#include <cstring>

namespace dotwire::jit {
namespace {

constexpr unsigned page_size = PageTable::page_size;

u16& word(Registers& r, Pair pair) {
    return pair == Pair::BC ? r.bc : pair == Pair::DE ? r.de : r.hl;
}

// How far up in its pair a register lies.
int shift_of(Place place) {
    return static_cast<int>(place) % 2 == 0 ? 8 : 0;
}

u8 byte(Registers& r, Place place) {
    return place == Place::A ? r.a : word(r, pair_of(place)) >> shift_of(place);
}

// Rounds before the counter reaches zero.
i64 rounds_to_go(const CountedLoop& loop, Registers& r) {
    if (loop.counts_in_pair) {
        return static_cast<u16>(word(r, pair_of(loop.counter)) - 1) + 1;
    }
    return static_cast<u8>(byte(r, loop.counter) - 1) + 1;
}

// Rounds before a pointer leaves its page or wraps.
i64 rounds_in_page(const CountedLoop& loop, Registers& r, Place pointer) {
    const auto index = static_cast<std::size_t>(pair_of(pointer));
    const unsigned size = loop.steps_low_half[index] ? 0x100 : page_size;
    const unsigned offset = word(r, pair_of(pointer)) % size;
    return loop.steps[index] > 0 ? size - offset : offset + 1;
}

// A copy onto its own source repeats a pattern, which memmove would not.
void copy_upwards(u8* target, const u8* source, std::size_t count) {
    if (std::less()(source, target) && std::less()(target, source + count)) {
        for (std::size_t index = 0; index < count; ++index) {
            target[index] = source[index];
        }
    } else {
        std::memmove(target, source, count);
    }
}

bool move_bytes(const CountedLoop& loop, Board& board, Time now, i64 rounds) {
    Registers& r = board.cpu.registers;
    const auto count = static_cast<std::size_t>(rounds);
    const bool descends = loop.steps[static_cast<std::size_t>(pair_of(loop.target))] < 0;
    const u16 lowest = word(r, pair_of(loop.target)) - (descends ? count - 1 : 0);
    u8* target = board.pages.writable[lowest / page_size];
    if (target == nullptr && region_of(lowest) != Region::VideoRam) {
        return false;
    }
    target = target != nullptr ? target + lowest % page_size : nullptr;

    std::array<u8, page_size> filler;
    const u8* source = filler.data();
    if (is_memory(loop.source)) {
        const u16 address = word(r, pair_of(loop.source));
        source = board.pages.readable[address / page_size];
        if (source == nullptr) {
            return false;
        }
        source += address % page_size;
    } else {
        std::fill_n(filler.data(), count, is_register(loop.source) ? byte(r, loop.source) : loop.constant);
    }

    if (target != nullptr) {
        copy_upwards(target, source, count);
        return true;
    }
    const Time end = now + rounds * loop.cycles * board.divider.dots_per_cycle();
    return board.ppu.memory_at(now).try_write_vram(now, end, lowest, {source, count});
}

}  // namespace

i64 run_in_bulk(const CountedLoop& loop, Board& board, Time now, i64 cycles_left) {
    Registers& r = board.cpu.registers;
    i64 rounds = rounds_to_go(loop, r);
    // Stepping a pair through FE00-FEFF can corrupt OAM, so those rounds are run one by one.
    if (loop.counts_in_pair && board.model.has_oam_corruption && rounds >= 0xFE00) {
        return 0;
    }
    if (rounds * loop.cycles > cycles_left) {
        rounds = cycles_left / loop.cycles;
    }
    for (const Place pointer : {loop.source, loop.target}) {
        rounds = is_memory(pointer) ? std::min(rounds, rounds_in_page(loop, r, pointer)) : rounds;
    }
    --rounds;
    if (rounds <= 0 || (loop.target != Place::None && !move_bytes(loop, board, now, rounds))) {
        return 0;
    }

    for (const Pair pair : {Pair::BC, Pair::DE, Pair::HL}) {
        word(r, pair) += rounds * loop.steps[static_cast<std::size_t>(pair)];
    }
    if (loop.counter == Place::A) {
        r.a -= rounds;
        return rounds;
    }
    u16& counter = word(r, pair_of(loop.counter));
    if (loop.counts_in_pair) {
        counter -= rounds;
    } else {
        const int shift = shift_of(loop.counter);
        counter = (counter & ~(0xFF << shift)) | static_cast<u8>(byte(r, loop.counter) - rounds) << shift;
    }
    return rounds;
}

}  // namespace dotwire::jit
