// Runs any bytes as a cartridge on each engine, alone or linked, and compares the engines.

#include <random>

#include "core/formats/state/coherence.h"
#include "tests/fuzz/support/fuzzer.h"
#include "tests/support/random_code.h"
#include "tests/support/random_program.h"
#include "tests/support/state_checks.h"

namespace dotwire::test {
namespace {

// Which model, whether linked, which JIT, and how the run is cut up.
constexpr std::size_t choice_bytes = 4;

Future play(std::span<const u8> input, Engine engine) {
    Choices choices(input);
    ConsoleOptions options{.model = choices.one_of(models).model, .engine = engine};
    const bool linked = choices.number<u8>() % 4 == 3;
    const auto jit = choices.number<u8>();
    options.jit = {
        .level = JitOptions::highest_level - jit % 4, .warm_up = jit / 4 % 4, .cache_bytes = 0x40000};
    std::minstd_rand random(choices.number<u8>());
    const Cartridge cartridge(Bytes(choices.rest().begin(), choices.rest().end()));

    Session session(std::make_unique<Console>(cartridge, options));
    if (linked) {
        session.attach(std::make_unique<Console>(cartridge, options));
    }
    std::vector<u64> hashes;
    for (int slice = 0; slice < 12; ++slice) {
        session.console(0).set_buttons(slice % 4 == 3 ? random() : 0);
        const Time longest = Time{4} << random() % 15;
        session.run_until(session.now() + 1 + static_cast<Time>(random()) % longest);
        hashes.push_back(session.console(session.size() - 1).state_hash());
        session.console(0).state_hash();
        expect(is_coherent(session), "loading accepts every state that a run reaches");
    }
    Future future = future_of(session, 1);
    future.hashes.insert(future.hashes.end(), hashes.begin(), hashes.end());
    return future;
}

}  // namespace

void fuzz(std::span<const u8> input) {
    const Future expected = play(input, Engine::Reference);
    expect(play(input, Engine::Interpreter) == expected, "the interpreter runs as the reference does");
    expect(play(input, Engine::Jit) == expected, "the JIT runs as the reference does");
}

// Only the start of each cartridge, so that mutations hit what is run.
std::vector<Bytes> seeds() {
    std::vector<Bytes> all;
    for (unsigned seed = 0; seed < 6; ++seed) {
        const RomSpec restless{.type = std::array<u8, 3>{0x03, 0x10, 0x1B}[seed % 3],
                               .ram_code = 3,
                               .color = seed % 2 == 0,
                               .program = restless_program(seed)};
        for (const Bytes& rom : {make_rom(restless), random_bytes(seed), random_code(seed, seed % 2 == 0),
                                 raster_program(seed, seed % 2 == 0)}) {
            all.push_back(with_prefix(noise(choice_bytes, all.size()), std::span(rom).first(0x1800)));
        }
    }
    return all;
}

}  // namespace dotwire::test
