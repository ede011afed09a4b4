// The cost of rolling back twelve frames of both consoles, as a window's match does it.
// Usage: rollback_benchmark [INPUT_FILE ROM...]. Without arguments it plays the demo.

#include <fmt/core.h>

#include <algorithm>
#include <ctime>

#include "core/formats/cartridge/cartridge_loader.h"
#include "core/formats/input_script.h"
#include "core/net/match.h"
#include "core/text/bytes.h"
#include "tests/support/paths.h"

using namespace dotwire;

namespace {

constexpr int depth = net::Match::usual_predictions;
constexpr int rounds = 500;
constexpr int repeats = 3;
constexpr double frame_ms = 1000.0 * dots_per_frame / dots_per_second;

double thread_ms() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return 1e3 * static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_nsec);
}

// The partner's buttons come twelve frames late each time, and the first guess was always wrong.
std::vector<double> time_rollbacks(const Cartridge& cartridge, const InputScript& script) {
    const Model model = cartridge.header().preferred_model();
    Session session(std::make_unique<Console>(cartridge, ConsoleOptions{model}));
    session.attach(std::make_unique<Console>(cartridge, ConsoleOptions{model, fastest_engine, false, false}));
    net::Rollback rollback(session, {0b11, 0b01}, depth);
    std::vector<double> times;
    for (int round = 0; round < rounds; ++round) {
        while (rollback.may_predict()) {
            rollback.inputs(0).push({script.held_at(rollback.frame())});
            rollback.advance();
            session.console(0).take_samples();
        }
        // A tilt spoils the guess and not the game.
        for (net::InputLog& late = rollback.inputs(1); late.count() < rollback.frame();) {
            late.push({script.held_at(late.count()), static_cast<i8>(1 + round % 2)});
        }
        const double start = thread_ms();
        rollback.correct();
        times.push_back(thread_ms() - start);
    }
    if (rollback.frames_replayed() != i64{rounds} * depth) {
        throw std::logic_error("not every frame was replayed");
    }
    return times;
}

void measure(const std::filesystem::path& rom, const InputScript& script) {
    const Cartridge cartridge = load_cartridge(rom).cartridge;
    std::vector<double> times = time_rollbacks(cartridge, script);
    for (int repeat = 1; repeat < repeats; ++repeat) {
        std::ranges::transform(times, time_rollbacks(cartridge, script), times.begin(), std::ranges::min);
    }
    std::ranges::sort(times);
    fmt::print(
        "{:<16} median {:5.2f} ms   99th percentile {:5.2f} ms   worst {:5.2f} ms, {:.0f}% of a frame\n",
        rom.stem().native(), times[rounds / 2], times[rounds * 99 / 100], times.back(),
        100 * times.back() / frame_ms);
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
