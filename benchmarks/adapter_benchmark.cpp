// What four consoles on the adapter cost beside one, with picture and sound, and what it costs to roll back
// twelve frames of all four, of which one is seen and heard. Times are of the CPU, the least of three runs.
// Usage: adapter_benchmark [INPUT_FILE ROM...]. Without arguments it plays the demo, of which each of four
// consoles has more to do than one alone.

#include <fmt/core.h>

#include <algorithm>
#include <ctime>
#include <numeric>

#include "core/formats/cartridge/cartridge_loader.h"
#include "core/formats/input_script.h"
#include "core/session/snapshot.h"
#include "core/text/bytes.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/paths.h"

using namespace dotwire;

namespace {

constexpr int depth = 12;
constexpr int rounds = 300;
constexpr int repeats = 3;
constexpr double frame_ms = 1000.0 * dots_per_frame / dots_per_second;

struct Game {
    Cartridge cartridge;
    InputScript script;

    std::unique_ptr<Session> start(std::size_t consoles, std::size_t seen) const {
        return test::on_adapter(consoles, [&](std::size_t index) {
            const Model model = cartridge.header().preferred_model();
            return std::make_unique<Console>(cartridge,
                                             index < seen ? ConsoleOptions{model} : test::unseen(model));
        });
    }

    // A match takes a checkpoint before each frame that it may have to run again.
    void play(Session& session, Snapshot* checkpoint = nullptr) const {
        for (int frame = 0; frame < depth; ++frame) {
            if (checkpoint != nullptr) {
                session.checkpoint(*checkpoint);
            }
            FrameInput input;
            input.fill(script.input_at(session.frames()));
            session.apply(input);
            session.run_frame();
            for (std::size_t index = 0; index < session.size(); ++index) {
                session.console(index).take_samples();
            }
        }
    }
};

// For each round: one console's play, four consoles' play, and a rollback.
using Times = std::array<std::array<double, rounds>, 3>;

void time_rounds(const Game& game, Times& least) {
    const auto one = game.start(1, 1);
    const auto four = game.start(4, 4);
    const auto match = game.start(4, 1);
    const auto time = [](double& best, const auto& work) {
        const std::clock_t start = std::clock();
        work();
        best = std::min(best, 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    };
    Snapshot earlier;
    Snapshot scratch;
    for (int round = 0; round < rounds; ++round) {
        time(least[0][round], [&] { game.play(*one); });
        time(least[1][round], [&] { game.play(*four); });
        match->checkpoint(earlier);
        game.play(*match);
        time(least[2][round], [&] {
            match->roll_back(earlier);
            match->replay([&] { game.play(*match, &scratch); });
        });
    }
}

void measure(const std::filesystem::path& rom, const InputScript& script) {
    const Game game{load_cartridge(rom).cartridge, script};
    Times least;
    std::ranges::for_each(least, [](auto& times) { times.fill(1e9); });
    for (int repeat = 0; repeat < repeats; ++repeat) {
        time_rounds(game, least);
    }
    const auto total = [](const auto& times) { return std::accumulate(times.begin(), times.end(), 0.0); };
    std::ranges::sort(least[2]);
    fmt::print(
        "{:<16} four cost {:4.2f} times one   rollback: median {:5.2f} ms, worst {:5.2f} ms, {:.0f}% of a "
        "frame\n",
        rom.stem().string(), total(least[1]) / total(least[0]), least[2][rounds / 2], least[2].back(),
        100 * least[2].back() / frame_ms);
}

}  // namespace

int main(int argc, char** argv) try {
    if (argc < 3) {
        measure(test::build_path("cartridges/demo.gb"), InputScript::parse(bytes_of("90 start\n99 -"), {}));
    }
    for (int index = 2; index < argc; ++index) {
        measure(argv[index], InputScript::read(argv[1]));
    }
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
