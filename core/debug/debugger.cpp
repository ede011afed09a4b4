#include "core/debug/debugger.h"

#include "core/debug/code/disassembler.h"
#include "core/debug/command_error.h"
#include "core/debug/crash.h"
#include "core/machine/board_access.h"
#include "core/text/plain_text.h"
#include "devices/io_registers.h"

namespace dotwire::debug {

using Mode = RunControl::Mode;

Debugger::Debugger(Session& session) : session_(session) {
    follow_session();
}

Debugger::~Debugger() {
    for (std::size_t index = 0; index < session_.size(); ++index) {
        board_of(session_.console(index)).observer = nullptr;
    }
}

std::vector<std::size_t> Debugger::follow_session() {
    std::vector<std::size_t> renewed;
    const bool jumped = session_.now() != left_at_;
    targets_.resize(session_.size());
    for (std::size_t index = 0; index < targets_.size(); ++index) {
        Board& board = board_of(session_.console(index));
        if (!targets_[index] || board.observer != targets_[index].get()) {
            targets_[index] = std::make_unique<Target>(board, index, control_);
            renewed.push_back(index);
        } else if (jumped && renewed.empty()) {
            targets_[index]->forget();
        }
    }
    if (!renewed.empty() || jumped) {
        focus_ = std::min(focus_, targets_.size() - 1);
        unfinished_run_.reset();
        deadline_ = never;
        left_at_ = session_.now();
        forget_past();
    }
    return renewed;
}

void Debugger::forget_past() {
    timeline_.clear();
}

void Debugger::forget_all() {
    for (const auto& each : targets_) {
        each->forget();
        each->count_cycles_from_now();
    }
    unfinished_run_.reset();
    forget_past();
}

void Debugger::resume(std::optional<Goal> goal, Time deadline) {
    for (const auto& each : targets_) {
        each->goal.reset();
    }
    target().goal = goal;
    deadline_ = deadline;
    running_ = true;
}

void Debugger::stop(std::string_view reason) {
    // This clears the goal, which a run from outside must not meet again.
    resume();
    running_ = false;
    target().excuse_next_instruction();
    if (!reason.empty()) {
        control_.say(reason);
    }
    Board& board = target().board();
    const Symbols& symbols = *target().symbols;
    const Instruction next = disassemble_around(board, symbols, {board.cpu.registers.pc}, 0, 1)[0];
    const CpuMode mode = board.cpu.mode;
    control_.say(fmt::format("{}{}: {}{}{}", session_.linked() ? fmt::format("Console {}, ", focus_ + 1) : "",
                             symbols.full_text(next.location), next.text,
                             mode == CpuMode::Running  ? ""
                             : mode == CpuMode::Locked ? " (the CPU is locked)"
                                                       : " (the CPU is asleep)",
                             target().time_text()));
    say_source_line();
    for (const auto& each : targets_) {
        each->count_cycles_from_now();
    }
}

void Debugger::say_source_line() {
    const DebugInfo& source = target().symbols->source();
    if (const SourceLine* line = source.line_at(target().pc())) {
        const SourceFile file = SourceFile::read(source.files[line->file], target().sources);
        control_.say(
            fmt::format("{}: {}", source.text_of(*line), trimmed(file.line(line->number).value_or(""))));
        if (!file.problem.empty()) {
            control_.say(file.problem);
        }
    }
}

void Debugger::stop_after_crash() {
    const Trail& trail = target().knowledge.trail;
    if (in_endless_rst(target().board())) {
        stop("The CPU is caught in " + crash_of(target().board()));
    } else if (target().board().cpu.mode == CpuMode::Locked) {
        stop(trail.size() > 0 && trail.recent().met_dma
                 ? "An illegal opcode has locked the CPU. It came from OAM DMA, during which code must run "
                   "from high RAM"
                 : "An illegal opcode has locked the CPU");
    }
}

void Debugger::run(Time end) {
    if (!unfinished_run_ && !target().injecting()) {
        timeline_.record(session_, targets_);
    }
    end = std::min(end, deadline_);
    control_.stop = false;
    control_.hit.reset();
    do {
        const Time next_sample = (session_.now() / scope_step_dots + 1) * scope_step_dots;
        advance(scope_on_ ? std::min(end, next_sample) : end);
        if (scope_on_ && session_.now() >= next_sample) {
            sample_scope();
        }
    } while (session_.now() < end && !control_.stop && !session_.waiting());
    for (const auto& each : targets_) {
        each->knowledge.link.catch_up(each->board());
    }

    unfinished_run_ = control_.stop && session_.linked() ? std::optional(end) : std::nullopt;
    if (!unfinished_run_) {
        timeline_.leave(session_);
    }
    if (control_.hit) {
        focus_ = control_.hit->console;
        stop(control_.hit->reason);
    } else if (session_.now() >= deadline_) {
        stop("");
    } else if (target().goal || !session_.linked()) {
        stop_after_crash();
    }
    // Whatever else runs the session now must not be stopped.
    control_.stop = false;
}

void Debugger::advance(Time end) {
    if (session_.linked()) {
        session_.step_until(end, control_.stop);
    } else {
        Console& console = session_.console(0);
        console.stop_at_software_breakpoint(true);
        while (console.now() < end && !control_.stop && !session_.waiting()) {
            session_.run_until(end);
        }
        console.stop_at_software_breakpoint(false);
    }
    left_at_ = session_.now();
}

void Debugger::sample_scope() {
    Board& board = target().board();
    const u8 pulses = board.apu.read(board.now, io::pcm12);
    const u8 others = board.apu.read(board.now, io::pcm34);
    scope_.push_back({static_cast<u8>(pulses & 15), static_cast<u8>(pulses >> 4),
                      static_cast<u8>(others & 15), static_cast<u8>(others >> 4)});
    if (scope_.size() > scope_length) {
        scope_.pop_front();
    }
}

void Debugger::require_past() const {
    if (!session_.can_undo()) {
        throw CommandError("another program is plugged in, and cannot be taken back in time");
    }
    if (timeline_.size() == 0 || !timeline_.fits(session_) ||
        timeline_.time_of(0, focus_) >= targets_[focus_]->board().now) {
        throw CommandError("nothing earlier is on record, which starts anew after each edit");
    }
}

void Debugger::replay(std::size_t point, Time end) {
    timeline_.restore(point, session_, targets_);
    left_at_ = session_.now();
    control_.stop = false;
    control_.hit.reset();
    unfinished_run_.reset();
    session_.replay([&] {
        while (session_.now() < end && !control_.stop) {
            const Time frame_end = (session_.frames() + 1) * dots_per_frame;
            advance(std::min(end, frame_end));
            unfinished_run_ = control_.stop && session_.linked() ? std::optional(frame_end) : std::nullopt;
        }
    });
    control_.stop = false;
}

// Goes to the instruction that starts at `time`, or to the first point if that is later.
void Debugger::seek(std::size_t console, Time time) {
    std::size_t point = timeline_.size() - 1;
    while (point > 0 && timeline_.time_of(point, console) > time) {
        --point;
    }
    const Time distance = time - timeline_.time_of(point, console);
    focus_ = console;
    resume(Goal{.earliest = time});
    control_.mode = Mode::Seek;
    replay(point, distance < 0 ? 0 : timeline_.time_of(point, 0) + distance + dots_per_frame);
    control_.mode = Mode::Live;
    target().goal.reset();
    timeline_.drop_after(point);
}

void Debugger::reverse_step(i64 instructions) {
    require_past();
    bool at_start = false;
    while (instructions > 0 && !at_start) {
        const Trail& trail = target().knowledge.trail;
        const i64 stride = std::min<i64>(instructions, trail.size());
        const Time time = stride > 0 ? trail.recent(stride - 1).time : -1;
        at_start = time < timeline_.time_of(0, focus_);
        seek(focus_, time);
        instructions -= stride;
    }
    stop(at_start ? "This is the start of the record" : "");
}

void Debugger::reverse_lines(i64 count, LineStep::Calls calls) {
    require_past();
    resume();
    LineStep step(target().position(), nullptr, calls, count);
    Time before = target().board().now;
    Time end = session_.now() + 1;
    bool arrived = false;
    control_.mode = Mode::Seek;
    for (std::size_t point = timeline_.size(); point-- > 0 && !arrived;) {
        const std::vector<Position>& positions = target().positions.emplace();
        replay(point, end);
        arrived = std::any_of(positions.rbegin(), positions.rend(), [&](const Position& each) {
            return each.time < before && step.backwards_to(each);
        });
        before = timeline_.time_of(point, focus_);
        end = timeline_.time_of(point, 0) + 1;
    }
    target().positions.reset();
    seek(focus_, step.earliest().value_or(-1));
    stop(step.earliest() ? "" : "This is the start of the record");
}

void Debugger::reverse_continue() {
    require_past();
    resume();
    for (const auto& each : targets_) {
        each->scan_until(each->board().now);
    }
    // The second console of a link may be a step ahead of the session's clock.
    Time end = session_.now() + 1;
    std::optional<RunControl::Hit> hit;
    control_.mode = Mode::Scan;
    for (std::size_t point = timeline_.size(); point-- > 0 && !hit;) {
        replay(point, end);
        hit = control_.hit;
        end = timeline_.time_of(point, 0);
    }
    seek(hit ? hit->console : focus_, hit ? hit->time : -1);
    stop(hit ? hit->reason : "This is the start of the record");
}

}  // namespace dotwire::debug
