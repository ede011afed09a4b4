// Loads another emulator's state, and plays on.

#include "core/formats/bess/bess_console.h"
#include "core/formats/state/state_file.h"
#include "tests/fuzz/support/fuzzer.h"
#include "tests/fuzz/support/scenes.h"

namespace dotwire::test {

// The input's first byte picks the game.
void fuzz(std::span<const u8> input) {
    Choices choices(input);
    const auto choice = choices.number<u8>();
    const auto session = scene(choice / 8 * 2, mostly_fast_engines[choice % 8]);
    if (succeeds([&] { load_state(*session, choices.rest(), "state"); })) {
        play_on(*session);
    }
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> all;
    for (u8 game = 0; game < 23; ++game) {
        BessState state = describe_console(scene(game * 2, Engine::Interpreter)->console(0), 0);
        state.emulator = "Other";
        // Mutations then mostly hit the blocks.
        for (Bytes& memory : state.memories) {
            memory.resize(std::min<std::size_t>(memory.size(), 8));
        }
        Bytes file;
        append_bess(state, file);
        all.push_back(with_prefix({static_cast<u8>(game * 8)}, file));
    }
    return all;
}

}  // namespace dotwire::test
