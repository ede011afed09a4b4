#include "core/debug/target.h"

#include <fmt/core.h>

#include <utility>

#include "core/debug/beam_position.h"
#include "core/debug/code/disassembler.h"
#include "core/debug/crash.h"
#include "core/debug/memory.h"
#include "core/machine/board.h"
#include "core/machine/memory_map.h"
#include "core/text/plain_text.h"

namespace dotwire::debug {
namespace {

constexpr u8 ld_b_b = 0x40;
constexpr u8 ld_d_d = 0x52;
constexpr u8 ld_sp_word = 0x31;
constexpr u8 ld_sp_hl = 0xF9;

}  // namespace

void RunControl::say(std::string_view text) {
    if (output.size() < most_lines) {
        output.push_back(printable(text));
    }
}

Target::Target(Board& board, std::size_t index, RunControl& control)
    : board_(board), index_(index), control_(control) {
    board.observer = this;
    forget();
    count_cycles_from_now();
}

Location Target::pc() const {
    return locate(board_, board_.cpu.registers.pc);
}

Position Target::position() const {
    const Trail& trail = knowledge.trail;
    return {board_.now, symbols->source().line_starting_at(pc()), trail.level(),
            static_cast<int>(std::ranges::count(trail.frames(), true, &Frame::interrupt))};
}

std::string Target::time_text() const {
    if (!control_.tells_time) {
        return {};
    }
    const std::optional<Time> beam = beam_position(board_);
    return fmt::format(
        " [{}, {:+} cycles]",
        beam ? fmt::format("line {}, dot {}", *beam / dots_per_line, *beam % dots_per_line) : "LCD off",
        (board_.now - last_stop_) / board_.divider.dots_per_cycle());
}

void Target::count_cycles_from_now() {
    last_stop_ = board_.now;
}

void Target::forget() {
    knowledge = {};
    excused_at_ = -1;
    if (board_.now > 0) {
        knowledge.hazards.assume_all_written();
    }
}

void Target::excuse_next_instruction() {
    excused_at_ = board_.now;
}

bool Target::before_instruction(bool may_stop) {
    // VRAM DMA runs between two steps.
    if (!knowledge.watched.empty()) {
        report_watched();
    }
    if (!control_.stop && !injecting()) {
        look_for_reasons_to_stop();
    }
    if (control_.stop && may_stop) {
        return false;
    }
    if (goal && knowledge.trail.level() <= goal->highest_level) {
        --goal->instructions;
    }
    if (positions) {
        note_position();
    }
    excused_at_ = -1;
    board_.cpu.registers.pc -= injection_.size();
    knowledge.trail.before_instruction(board_, injection_);
    return true;
}

void Target::note_position() {
    const Position here = position();
    if (positions && (here.start != nullptr || positions->empty() || positions->back().level != here.level)) {
        positions->push_back(here);
    }
}

void Target::look_for_reasons_to_stop() {
    const Time now = board_.now;
    if (now != excused_at_ && control_.mode != RunControl::Mode::Seek) {
        if (breakpoints.near(board_.cpu.registers.pc, access::execute)) {
            if (const Breakpoint* found = breakpoints.find(board_, pc(), access::execute, 0)) {
                report(now, fmt::format("Breakpoint {}", found->number));
            }
        }
        look_at_next_opcode();
    }
    if (goal && goal->instructions <= 0 && now >= goal->earliest &&
        knowledge.trail.level() <= goal->highest_level && !control_.stop &&
        (!goal->line || goal->line->forwards_to(position()))) {
        control_.stop = true;
        control_.hit = {index_, now, ""};
    }
}

void Target::look_at_next_opcode() {
    const u16 address = board_.cpu.registers.pc;
    if (board_.oam_dma.copying() && board_.dma_bus.meets_oam_dma(address)) {
        // What is in memory there will not run.
        return;
    }
    const Trail& trail = knowledge.trail;
    const u8 opcode = read_code(board_, {address})[0];
    const InstructionKind kind = facts_of(opcode).kind;
    if (opcode == ld_b_b) {
        react(control_.on_ld_b_b, board_.now, "Breakpoint in the program: ld b, b");
    } else if (kind == InstructionKind::Illegal) {
        report(board_.now, fmt::format("Illegal opcode ${:02X}, which will lock the CPU", opcode));
    } else if (kind == InstructionKind::Call && in_endless_rst(board_) &&
               (trail.size() == 0 || trail.recent().location.address != address)) {
        report(board_.now, fmt::format("Crash: {}. backtrace shows the way here", crash_of(board_)));
    }
}

void Target::before_interrupt() {
    knowledge.trail.before_interrupt(board_);
    // Entering an interrupt is a step too.
    if (goal && goal->highest_level == Goal().highest_level && goal->instructions == 1 && !injecting()) {
        --goal->instructions;
    }
}

Time Target::step_time() const {
    return knowledge.trail.size() > 0 ? knowledge.trail.recent().time : 0;
}

void Target::report_watched() {
    // A condition that reads memory may let DMA add more.
    for (const Access& seen : std::exchange(knowledge.watched, {})) {
        if (const Breakpoint* found = breakpoints.find(board_, seen.location, seen.kind, seen.value)) {
            report(step_time(),
                   fmt::format("Watchpoint {}: {} {} ${:02X} {} {}{}", found->number,
                               seen.unit != nullptr ? seen.unit : culprit(),
                               seen.kind == access::read ? "read" : "wrote", seen.value,
                               seen.kind == access::read ? "from" : "to", symbols->full_text(seen.location),
                               seen.old_value ? fmt::format(", which held ${:02X}", *seen.old_value) : ""));
        }
    }
}

void Target::after_step() {
    const Trail& trail = knowledge.trail;
    // So that a byte of OAM DMA belongs to the same step, wherever the run was cut.
    board_.catch_up_oam_dma(board_.now);
    report_watched();
    if (!trail.entering_interrupt()) {
        injection_.clear();
        check_finished_step();
    }
    knowledge.trail.after_step(board_);
    if (control_.stop) {
        board_.scheduler.set(Deadline::SliceEnd, 0);
    }
}

void Target::check_finished_step() {
    const Trail& trail = knowledge.trail;
    const Step& step = trail.recent();
    if (step.code[0] == ld_d_d) {
        if (const std::optional<std::string> text =
                knowledge.messages.read(board_, step.location, *symbols)) {
            react(control_.on_message, step.time, "Message: " + *text);
        }
    }
    if (step.met_dma && (trail.size() == 1 || !trail.recent(1).met_dma)) {
        warn(Hazard::FetchDuringDma, step.location.address);
    }
    // Loading SP is how a program copies quickly, or gives a task a stack of its own.
    const u16 sp = board_.cpu.registers.sp;
    const auto in_variable = [&](u16 address) {
        return symbols->source().variable_at(locate(board_, address)) != nullptr;
    };
    if (sp < step.registers.sp && step.code[0] != ld_sp_word && step.code[0] != ld_sp_hl && in_variable(sp) &&
        !in_variable(step.registers.sp)) {
        warn(Hazard::StackInVariables, sp);
    }
}

u8 Target::after_read(u16 address, u8 value) {
    const Step& step = knowledge.trail.recent();
    const u8 code = injecting() ? step.code[static_cast<u16>(address - step.location.address) % 3] : value;
    if (knowledge.trail.after_read(board_, address, code)) {
        touched[address] |= access::execute;
        return code;
    }
    touched[address] |= access::read;
    if (breakpoints.near(address, access::read)) {
        knowledge.watched.push_back({locate(board_, address), access::read, value});
    }
    warn(knowledge.hazards.after_read(board_, address, value), address);
    return value;
}

void Target::before_write(u16 address, u8 value) {
    touched[address] |= access::write;
    if (breakpoints.near(address, access::write)) {
        const bool has_old_value = address >= 0x8000 && region_of(address) != Region::Registers;
        knowledge.watched.push_back(
            {locate(board_, address), access::write, value,
             has_old_value ? std::optional(read_memory(board_, {address})) : std::nullopt});
    }
    if (address == io::sb || address == io::sc) {
        knowledge.link.before_write(board_, address, value);
    }
    warn(HazardFinder::before_write(board_, address, value), address);
}

void Target::after_write(u16 address, u8 value) {
    warn(knowledge.hazards.after_write(board_, address, value), address);
}

void Target::after_dma(u16 source, u16 destination, u8 value) {
    const char* unit = region_of(destination) == Region::VideoRam ? "VRAM DMA" : "OAM DMA";
    for (const auto& [address, kind] : {std::pair(source, access::read), {destination, access::write}}) {
        touched[address] |= kind;
        if (breakpoints.near(address, kind)) {
            knowledge.watched.push_back({locate(board_, address), kind, value, std::nullopt, unit});
        }
    }
}

void Target::report(Time time, std::string reason) {
    if (control_.mode == RunControl::Mode::Live && !control_.stop) {
        control_.stop = true;
        control_.hit = {index_, time, std::move(reason)};
    } else if (control_.mode == RunControl::Mode::Scan && time < scan_end_) {
        control_.hit = {index_, time, std::move(reason)};
    }
}

void Target::react(Reaction reaction, Time time, const std::string& text) {
    if (reaction == Reaction::Stop) {
        report(time, text);
    } else if (reaction == Reaction::Tell && control_.mode == RunControl::Mode::Live) {
        control_.say((index_ == 0 ? "" : fmt::format("Console {}: ", index_ + 1)) + text + time_text());
    }
}

void Target::warn(Hazard hazard, u16 address) {
    if (hazard == Hazard::None || control_.mode != RunControl::Mode::Live ||
        control_.on_hazard == Reaction::Ignore || knowledge.trail.size() == 0) {
        return;
    }
    const Step& step = knowledge.trail.recent();
    if (warned_.emplace(hazard, step.location.address, step.location.bank).second) {
        react(control_.on_hazard, step.time,
              fmt::format("Warning: {} {}, at {}", culprit(), describe(hazard),
                          symbols->full_text(locate(board_, address))));
    }
}

std::string Target::culprit() const {
    if (knowledge.trail.entering_interrupt()) {
        return "an interrupt";
    }
    const Step& step = knowledge.trail.recent();
    return fmt::format("\"{}\" at {}", disassemble(step.location, step.code, *symbols, &board_).text,
                       symbols->full_text_with_line(step.location));
}

}  // namespace dotwire::debug
