// The cost of a frame on one console and on two linked ones, with picture and sound.
#include <benchmark/benchmark.h>

#include <vector>

#include "tests/support/own_cartridges.h"

namespace dotwire {
namespace {

constexpr int frames_per_round = 600;

using Maker = std::unique_ptr<Console> (*)();

std::unique_ptr<Console> demo() {
    return test::play_own("demo", {.model = Model::CgbE});
}

// The demo with its link routines cut short, so that it never calls.
std::unique_ptr<Console> quiet_demo(bool listens) {
    const auto original = demo();
    std::vector<u8> rom(original->cartridge().rom().begin(), original->cartridge().rom().end());
    const u16 tick = test::address_of("demo", "link_tick");
    const u16 start = test::address_of("demo", "link_start");
    constexpr u8 return_opcode = 0xC9;
    rom[tick] = return_opcode;
    if (!listens) {
        rom[start] = return_opcode;
    }
    return std::make_unique<Console>(Cartridge(rom), original->options());
}

std::unique_ptr<Console> silent() {
    return quiet_demo(false);
}

std::unique_ptr<Console> listening() {
    return quiet_demo(true);
}

void play(Session& session, int frames) {
    for (int frame = 0; frame < frames; ++frame) {
        session.run_frame();
        for (std::size_t index = 0; index < session.size(); ++index) {
            benchmark::DoNotOptimize(session.console(index).take_samples());
        }
    }
}

// The first ten seconds of a match.
void match(benchmark::State& state, Maker make, int consoles) {
    for ([[maybe_unused]] auto round : state) {
        state.PauseTiming();
        Session session(make());
        if (consoles == 2) {
            session.attach(make());
        }
        play(session, 90);
        for (std::size_t index = 0; index < session.size(); ++index) {
            session.console(index).set_buttons(mask_of(Button::Start));
        }
        play(session, 10);
        const i64 traffic = session.traffic();
        state.ResumeTiming();
        play(session, frames_per_round);
        state.counters["bits"] = static_cast<double>(session.traffic() - traffic);
    }
    state.counters["frame"] = benchmark::Counter(
        frames_per_round, benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert);
}

BENCHMARK_CAPTURE(match, one, silent, 1);
BENCHMARK_CAPTURE(match, two_idle, silent, 2);
BENCHMARK_CAPTURE(match, two_listening, listening, 2);
BENCHMARK_CAPTURE(match, two_talking, demo, 2);

}  // namespace
}  // namespace dotwire
