#include "core/machine/jit/jit.h"

#include <utility>

namespace dotwire {
namespace {

using jit::Exit;

constexpr int longest_probe_interval = 0x7FFF;  // rounds
// A probe that skips less than this has cost more than it gave.
constexpr Time worthwhile_skip = 256;  // dots

}  // namespace

std::unique_ptr<Jit> Jit::create(Board& board, const JitOptions& options) {
    Table table(static_cast<jit::BlockTable*>(std::calloc(1, sizeof(jit::BlockTable))));
    if (!table) {
        return nullptr;
    }
    std::unique_ptr<Jit> made(new Jit(board, std::move(table), options));
    return made->cache_.usable() ? std::move(made) : nullptr;
}

Jit::Jit(Board& board, Table table, const JitOptions& options)
    : board_(board), table_(std::move(table)), runtime_(board, *table_), cache_(runtime_, options) {}

inline Exit Jit::run_compiled(u32 entry) {
    const Exit exit = cache_.enter(entry, runtime_.start_clock(board_.now));
    runtime_.stepper.lose_track();
    if (exit == Exit::Asked) {
        return Exit::Plain;
    }
    board_.now = runtime_.time_at(runtime_.left_at_exit);
    return exit;
}

Effect Jit::run(bool stop_at_breakpoint) {
    cache_.follow_rom();
    jit::Stepper& stepper = runtime_.stepper;
    stepper.begin_run(stop_at_breakpoint);
    runtime_.idle_until = 0;
    const Time start = board_.now;
    Exit exit = start < board_.scheduler.limit() ? Exit::Plain : Exit::OutOfTime;
    Effect effect = Effect::None;
    do {
        const u16 pc = board_.cpu.registers.pc;
        u32 entry = exit == Exit::Plain ? table_->entries[pc] : 0;
        if (entry == 0 && exit <= Exit::Missed) {
            entry = cache_.find_or_compile(pc);
        }
        if (entry != 0) {
            exit = run_compiled(entry);
            effect = std::exchange(runtime_.effect, Effect::None);
        } else {
            effect = exit == Exit::Probe ? probe_loop() : stepper.run_block();
            exit = Exit::Plain;
        }
    } while (effect == Effect::None && board_.now < board_.scheduler.limit());
    board_.idle_loop = {board_.now, std::max(runtime_.idle_until, stepper.idle_until())};
    running_dots_ += board_.now - start;
    return effect;
}

// A wait of no known shape is left to the interpreter, which finds any. A loop in which it finds
// none is shown to it ever more rarely.
Effect Jit::probe_loop() {
    jit::BlockTable::Probe& probe = table_->probe(board_.cpu.registers.pc);
    const Time skipped_before = runtime_.stepper.skipped_dots();
    const Effect effect = runtime_.stepper.run_while_waiting();
    const bool paid = runtime_.stepper.skipped_dots() - skipped_before >= worthwhile_skip;
    probe.interval = paid ? 0 : std::min(probe.interval * 4 + 3, longest_probe_interval);
    probe.rounds_left = probe.interval;
    return effect;
}

EngineStats Jit::stats() const {
    EngineStats stats;
    stats.dots = elapsed_dots_;
    stats.interpreted_dots = runtime_.stepper.interpreted_dots();
    stats.compiled_dots =
        running_dots_ - stats.interpreted_dots - runtime_.stepper.skipped_dots() - runtime_.skipped_dots;
    stats.skipped_dots = stats.dots - stats.compiled_dots - stats.interpreted_dots;
    cache_.report(stats);
    return stats;
}

}  // namespace dotwire
