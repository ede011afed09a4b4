// Times snapshots and state files. Cartridges named after the benchmark options are also played
// with rewind on: states_benchmark [--minutes=N] [--input=FILE] GAME.gb...

#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include "core/formats/cartridge/cartridge_loader.h"
#include "core/formats/input_script.h"
#include "core/formats/state/state_file.h"
#include "core/session/rewind_buffer.h"
#include "core/text/numbers.h"
#include "tests/support/state_checks.h"

using namespace dotwire;

namespace {

constexpr double frames_per_minute = 60.0 * dots_per_second / dots_per_frame;

// A DMG with 8 KiB of cartridge RAM, in the middle of a line.
std::unique_ptr<Session> busy_game() {
    auto session = test::session_of(
        test::make_rom({.type = 0x03, .ram_code = 2, .program = test::restless_program(1)}), {Model::Dmg});
    session->run_until(10 * dots_per_frame + 12'345);
    return session;
}

void capture_snapshot(benchmark::State& state) {
    const auto session = busy_game();
    Snapshot snapshot;
    while (state.KeepRunning()) {
        session->checkpoint(snapshot);
    }
    state.counters["bytes"] = static_cast<double>(snapshot.bytes().size());
}

void restore_snapshot(benchmark::State& state) {
    const auto session = busy_game();
    const Snapshot snapshot(*session);
    while (state.KeepRunning()) {
        session->roll_back(snapshot);
    }
}

void encode_state_file(benchmark::State& state) {
    const auto session = busy_game();
    while (state.KeepRunning()) {
        state.counters["bytes"] = static_cast<double>(encode_state(*session, 0).size());
    }
}

void load_state_file(benchmark::State& state) {
    const auto session = busy_game();
    const std::vector<u8> file = encode_state(*session, 0);
    while (state.KeepRunning()) {
        load_state(*session, file, "state");
    }
}

// The buttons repeat once the script has ended.
void play_with_rewind(benchmark::State& state, const std::string& game, const InputScript& input,
                      int minutes) {
    Cartridge cartridge = load_cartridge(game).cartridge;
    const ConsoleOptions options{.model = cartridge.header().preferred_model()};
    Session session(std::make_unique<Console>(std::move(cartridge), options));
    const i64 input_period = input.changes().empty() ? 1 : input.changes().back().frame + 1;
    RewindBuffer buffer;
    while (state.KeepRunning()) {
        while (static_cast<double>(session.frames()) < minutes * frames_per_minute) {
            session.console(0).set_buttons(input.held_at(session.frames() % input_period));
            session.run_frame();
            buffer.record(session);
        }
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["minutes_kept"] =
        static_cast<double>(buffer.steps()) * RewindBuffer::frames_per_step / frames_per_minute;
    state.counters["buffer_MB"] = static_cast<double>(buffer.bytes_used()) / 1e6;
    state.counters["process_peak_MB"] = static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
}

}  // namespace

BENCHMARK(capture_snapshot)->Unit(benchmark::kMicrosecond);
BENCHMARK(restore_snapshot)->Unit(benchmark::kMicrosecond);
BENCHMARK(encode_state_file)->Unit(benchmark::kMicrosecond);
BENCHMARK(load_state_file)->Unit(benchmark::kMicrosecond);

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    int minutes = 10;
    InputScript input;
    for (const std::string argument : std::span(argv, argc).subspan(1)) {
        const std::string value = argument.substr(argument.find('=') + 1);
        if (argument.starts_with("--minutes=")) {
            minutes = parse_number<int>(value).value_or(minutes);
        } else if (argument.starts_with("--input=")) {
            input = InputScript::read(value);
        } else {
            const std::string name = "rewind/" + std::filesystem::path(argument).stem().native();
            benchmark::RegisterBenchmark(name.c_str(), play_with_rewind, argument, input, minutes)
                ->Iterations(1)
                ->Unit(benchmark::kSecond);
        }
    }
    benchmark::RunSpecifiedBenchmarks();
}
