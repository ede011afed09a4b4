// Changes bytes of a flat state, loads it, and plays on.

#include "core/formats/state/flat_state.h"
#include "tests/fuzz/support/fuzzer.h"
#include "tests/fuzz/support/scenes.h"

namespace dotwire::test {

void fuzz(std::span<const u8> input) {
    Choices choices(input);
    const auto number = choices.number<u8>();
    Session& session = reused_scene(number % 64, choices.one_of(mostly_fast_engines));
    FlatStates states(session, 0);
    Bytes state(states.size());
    states.save(session, state);
    while (!choices.rest().empty()) {
        // Most of a state is memory, in which any value will do. The registers are near both ends.
        const std::size_t place = (state.size() + choices.number<i32>() / (1 << 21)) % state.size();
        state[place] = choices.number<u8>();
    }
    const u64 before = session.state_hash();
    if (states.load(session, state)) {
        play_on(session);
    } else {
        expect(session.state_hash() == before, "a refused state changes nothing");
    }
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> all;
    for (unsigned seed = 0; seed < 16; ++seed) {
        all.push_back(noise(2 + 5 * seed, seed));
    }
    return all;
}

}  // namespace dotwire::test
