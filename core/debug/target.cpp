#include "core/debug/target.h"

#include <fmt/core.h>

#include <utility>

#include "core/debug/code/disassembler.h"
#include "core/debug/debug_message.h"
#include "core/debug/memory.h"
#include "core/machine/board.h"
#include "core/machine/memory_map.h"
#include "core/text/plain_text.h"

namespace dotwire::debug {
namespace {

constexpr u8 ld_b_b = 0x40;
constexpr u8 ld_d_d = 0x52;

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
    excused_at_ = -1;
    board_.cpu.registers.pc -= injection_.size();
    knowledge.trail.before_instruction(board_, injection_);
    const u8 opcode = knowledge.trail.recent().code[0];
    fetches_left_ = opcodes[opcode].length;
    return true;
}

void Target::look_for_reasons_to_stop() {
    const Time now = board_.now;
    const u16 pc = board_.cpu.registers.pc;
    if (now != excused_at_ && control_.mode != RunControl::Mode::Seek) {
        const u8 opcode = read_code(board_, {pc})[0];
        if (breakpoints.near(pc, access::execute)) {
            if (const Breakpoint* found = breakpoints.find(board_, locate(board_, pc), access::execute, 0)) {
                report(now, fmt::format("Breakpoint {}", found->number));
            }
        }
        if (opcode == ld_b_b) {
            react(control_.on_ld_b_b, now, "Breakpoint in the program: ld b, b");
        } else if (facts_of(opcode).kind == InstructionKind::Illegal) {
            report(now, fmt::format("Illegal opcode ${:02X}, which will lock the CPU", opcode));
        }
    }
    if (goal && goal->instructions <= 0 && now >= goal->earliest &&
        knowledge.trail.level() <= goal->highest_level && !control_.stop) {
        control_.stop = true;
        control_.hit = {index_, now, ""};
    }
}

void Target::before_interrupt() {
    fetches_left_ = 0;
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
        if (const Step& step = trail.recent(); step.code[0] == ld_d_d) {
            if (const std::optional<std::string> text = debug_message(board_, step.location, *symbols)) {
                react(control_.on_message, step.time, "Message: " + *text);
            }
        }
    }
    knowledge.trail.after_step(board_);
    if (control_.stop) {
        board_.scheduler.set(Deadline::SliceEnd, 0);
    }
}

u8 Target::after_read(u16 address, u8 value) {
    if (fetches_left_ > 0) {
        --fetches_left_;
        touched[address] |= access::execute;
        const Step& step = knowledge.trail.recent();
        return injecting() ? step.code[static_cast<u16>(address - step.location.address) % 3] : value;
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
        control_.say(index_ == 0 ? text : "Console 2: " + text);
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
                       symbols->full_text(step.location));
}

}  // namespace dotwire::debug
