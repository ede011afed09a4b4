#include "core/machine/jit/jit.h"

#include <utility>

#include "core/machine/engine/interpreter.h"
#include "core/machine/jit/code_library.h"

namespace dotwire {
namespace {

using jit::Exit;

constexpr int longest_probe_interval = 0x7FFF;  // rounds
// A probe that skips less than this has cost more than it gave.
constexpr Time worthwhile_skip = 256;  // dots

}  // namespace

std::unique_ptr<Jit> Jit::create(Board& board, const JitOptions& options) {
    std::unique_ptr<Jit> made(new Jit(board, options));
    return made->cache_ ? std::move(made) : nullptr;
}

Jit::Jit(Board& board, JitOptions options) : board_(board), options_(std::move(options)), runtime_(board) {
    change_cache(false);
}

void Jit::change_cache(bool to_private) {
    if (cache_) {
        cache_->report(earlier_);
        earlier_.cache_flushes += cache_->table().count() > 0 ? 1 : 0;
    }
    cache_ = to_private || counts_blocks_ ? jit::CodeCache::create(runtime_, options_, counts_blocks_)
                                          : options_.library->cache_for(runtime_, options_);
    rom_ = board_.cartridge.shared_shown_rom();
    traps_ = board_.traps.addresses;
    if (cache_) {
        runtime_.code = cache_->code();
        runtime_.index = &cache_->table().index();
    }
}

jit::Translation Jit::recompile(u16 address) {
    change_cache(true);
    return cache_ ? cache_->translate(runtime_, address) : jit::Translation();
}

void Jit::count_blocks(bool count) {
    if (std::exchange(counts_blocks_, count) != count) {
        change_cache(false);
    }
}

inline Exit Jit::run_compiled(u32 entry) {
    const Exit exit = cache_->enter(runtime_, entry, runtime_.start_clock(board_.now));
    runtime_.stepper.lose_track();
    if (exit == Exit::Asked) {
        return Exit::Plain;
    }
    board_.now = runtime_.time_at(runtime_.left_at_exit);
    return exit;
}

Effect Jit::run(bool stop_at_breakpoint) {
    if (rom_ != board_.cartridge.shared_shown_rom() || traps_ != board_.traps.addresses ||
        (cache_ && cache_->retired())) [[unlikely]] {
        change_cache(false);
    }
    if (!cache_) [[unlikely]] {
        return interpret(board_, stop_at_breakpoint);
    }
    runtime_.linked = board_.serial.linked();
    jit::Stepper& stepper = runtime_.stepper;
    stepper.begin_run(stop_at_breakpoint);
    runtime_.idle_until = 0;
    const Time start = board_.now;
    Exit exit = start < board_.scheduler.limit() ? Exit::Plain : Exit::OutOfTime;
    Effect effect = Effect::None;
    do {
        const u16 pc = board_.cpu.registers.pc;
        u32 entry = exit == Exit::Plain ? runtime_.index->entries[pc].load() : 0;
        if (entry == 0 && exit <= Exit::Missed) {
            entry = cache_->find_or_compile(runtime_, pc);
        }
        if (entry != 0) {
            exit = run_compiled(entry);
            effect = std::exchange(runtime_.effect, Effect::None);
        } else if (board_.traps.at(pc) && board_.now != start) {
            break;
        } else {
            effect = exit == Exit::Probe ? probe_loop() : stepper.run_block();
            exit = Exit::Plain;
            if (cache_->retired()) [[unlikely]] {
                break;
            }
        }
    } while (effect == Effect::None && board_.now < board_.scheduler.limit());
    board_.idle_loop = {board_.now, std::max(runtime_.idle_until, stepper.idle_until())};
    running_dots_ += board_.now - start;
    return effect;
}

// A wait of no known shape is left to the interpreter, which finds any. A loop in which it finds
// none is shown to it ever more rarely.
Effect Jit::probe_loop() {
    jit::Runtime::Probe& probe = runtime_.probe(board_.cpu.registers.pc);
    const Time skipped_before = runtime_.stepper.skipped_dots();
    const Effect effect = runtime_.stepper.run_while_waiting();
    const bool paid = runtime_.stepper.skipped_dots() - skipped_before >= worthwhile_skip;
    probe.interval = paid ? 0 : std::min(probe.interval * 4 + 3, longest_probe_interval);
    probe.rounds_left = probe.interval;
    return effect;
}

EngineStats Jit::stats() const {
    EngineStats stats = earlier_;
    stats.dots = elapsed_dots_;
    stats.interpreted_dots = runtime_.stepper.interpreted_dots();
    stats.compiled_dots =
        running_dots_ - stats.interpreted_dots - runtime_.stepper.skipped_dots() - runtime_.skipped_dots;
    stats.skipped_dots = stats.dots - stats.compiled_dots - stats.interpreted_dots;
    if (cache_) {
        cache_->report(stats);
    }
    return stats;
}

}  // namespace dotwire
