#include "core/machine/jit/loop_shapes.h"

#include <utility>

namespace dotwire::jit {
namespace {

// Sets of registers have a bit for each Place up to A, and the flags above those.
constexpr unsigned flags_shift = 8;

constexpr unsigned registers_of(Pair pair) {
    return 3U << 2 * static_cast<int>(pair);
}

// The register itself, or those that hold the address.
constexpr unsigned registers_of(Place place) {
    if (is_register(place)) {
        return 1U << static_cast<int>(place);
    }
    return place < Place::AtConstant ? registers_of(pair_of(place)) : 0;
}

constexpr unsigned accumulator = registers_of(Place::A);

bool clears_accumulator(const Instruction& in) {
    return in.op == Op::Arithmetic && in.operation() == alu::Operation::Xor && in.source == Place::A;
}

// `dec rr` is somewhere before `ld a, r; or r` with the pair's two halves.
bool tests_pair(const Instruction& load, const Instruction& test) {
    return load.op == Op::Move && load.target == Place::A && load.source <= Place::L &&
           test.op == Op::Arithmetic && test.operation() == alu::Operation::Or &&
           static_cast<int>(test.source) == (static_cast<int>(load.source) ^ 1);
}

// Follows one round of a counted loop, up to the test of its counter.
class RoundTracer {
public:
    explicit RoundTracer(CountedLoop& loop) : loop_(loop) {}

    bool follow(const Instruction& in) {
        if (in.op == Op::StepPair) {
            return in.pair != Pair::SP && step(in.pair, in.step, false);
        }
        if (in.op == Op::Increment) {
            const bool low_half = in.target <= Place::L && static_cast<int>(in.target) % 2 == 1;
            return low_half && step(pair_of(in.target), 1, true);
        }
        if (clears_accumulator(in)) {
            return load(Place::Constant, 0);
        }
        if (in.op != Op::Move) {
            return in.op == Op::Nop;
        }
        const bool moved = in.target == Place::A ? load(in.source, in.value) : store(in);
        return moved && (in.step == 0 || step(Pair::HL, in.step, false));
    }

    bool changes_accumulator() const { return loaded_; }

private:
    bool step(Pair pair, i8 by, bool low_half) {
        const auto index = static_cast<std::size_t>(pair);
        loop_.steps_low_half[index] = low_half;
        return std::exchange(loop_.steps[index], by) == 0;
    }

    bool is_unstepped_pointer(Place place) const {
        return is_memory(place) && place < Place::AtHighC &&
               loop_.steps[static_cast<std::size_t>(pair_of(place))] == 0;
    }

    bool load(Place source, u8 constant) {
        if (loaded_ || loop_.target != Place::None || (is_memory(source) && !is_unstepped_pointer(source))) {
            return false;
        }
        loaded_ = true;
        loop_.source = source;
        loop_.constant = constant;
        return true;
    }

    bool store(const Instruction& in) {
        if (loop_.target != Place::None || !is_unstepped_pointer(in.target)) {
            return false;
        }
        loop_.target = in.target;
        if (!loaded_) {
            loop_.source = in.source;
            loop_.constant = in.value;
        }
        return !loaded_ || in.source == Place::A;
    }

    CountedLoop& loop_;
    bool loaded_ = false;
};

// Whether counter, pointers and filler keep out of each other's registers, and the pointers move
// as a block copy or fill needs.
bool roles_are_apart(const CountedLoop& loop, unsigned scratch) {
    const unsigned counter =
        loop.counts_in_pair ? registers_of(pair_of(loop.counter)) : registers_of(loop.counter);
    const unsigned source = registers_of(loop.source);
    const unsigned target = registers_of(loop.target);
    unsigned stepped = 0;
    for (const Pair pair : {Pair::BC, Pair::DE, Pair::HL}) {
        stepped |= loop.steps[static_cast<std::size_t>(pair)] != 0 ? registers_of(pair) : 0;
    }
    const auto step_of = [&](Place place) { return loop.steps[static_cast<std::size_t>(pair_of(place))]; };
    const bool copies = is_memory(loop.source);
    if (copies && (loop.target == Place::None || step_of(loop.source) != 1 || step_of(loop.target) != 1)) {
        return false;
    }
    return stepped == (target | (copies ? source : 0)) && (source & target) == 0 &&
           ((source | target) & counter) == 0 && ((source | counter) & scratch) == 0;
}

}  // namespace

bool is_loop(std::span<const Instruction> block) {
    return block.back().op == Op::Jump && block.back().value == block.front().address;
}

std::optional<WaitLoop> as_wait_loop(std::span<const Instruction> loop, const CodePage& page,
                                     const ModelTraits& model) {
    WaitLoop wait;
    unsigned inputs = 0;
    unsigned outputs = 0;
    for (const Instruction& in : loop) {
        const bool loads_pair = in.op == Op::LoadPair && in.pair != Pair::SP;
        const bool simple = in.op < Op::LoadPair || loads_pair || in.op == Op::Jump;
        if (!simple || is_memory(in.target) || in.step != 0) {
            return std::nullopt;
        }
        const bool constant = in.source == Place::AtConstant;
        if (is_memory(in.source) && !(constant && route_to(in.value, page, model) == Route::Fixed)) {
            if (wait.polled != Place::None) {
                return std::nullopt;
            }
            wait = {in.source, in.value, 1};
        } else {
            wait.cycles_from_read += in.cycles;
        }

        const unsigned operands = registers_of(in.source) | (in.op == Op::Arithmetic ? accumulator : 0);
        const unsigned read = (clears_accumulator(in) ? 0 : operands) | in.flags_read << flags_shift;
        const unsigned written =
            (loads_pair ? registers_of(in.pair) : registers_of(in.target)) | in.flags_written << flags_shift;
        // The address that was polled is taken from the registers at the end of the round.
        if ((written & registers_of(wait.polled)) != 0) {
            return std::nullopt;
        }
        inputs |= read & ~outputs;
        outputs |= written;
    }
    return (inputs & outputs) == 0 ? std::optional(wait) : std::nullopt;
}

std::optional<CountedLoop> as_counted_loop(std::span<const Instruction> loop) {
    const std::size_t size = loop.size();
    if (size < 2 || loop.back().condition != Condition::NotZero) {
        return std::nullopt;
    }
    CountedLoop counted;
    const Instruction& test = loop[size - 2];
    if (test.op == Op::Decrement && is_register(test.target)) {
        counted.counter = test.target;
    } else if (size > 3 && tests_pair(loop[size - 3], test)) {
        counted.counter = std::min(test.source, loop[size - 3].source);
        counted.counts_in_pair = true;
    } else {
        return std::nullopt;
    }

    RoundTracer tracer(counted);
    for (const Instruction& in : loop.first(size - (counted.counts_in_pair ? 3 : 2))) {
        if (!tracer.follow(in)) {
            return std::nullopt;
        }
    }
    if (counted.counts_in_pair &&
        std::exchange(counted.steps[static_cast<std::size_t>(pair_of(counted.counter))], 0) != -1) {
        return std::nullopt;
    }
    for (const Instruction& in : loop) {
        counted.cycles += in.cycles;
    }
    const unsigned scratch = tracer.changes_accumulator() || counted.counts_in_pair ? accumulator : 0;
    return roles_are_apart(counted, scratch) ? std::optional(counted) : std::nullopt;
}

}  // namespace dotwire::jit
