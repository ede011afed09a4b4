#include "core/debug/trail.h"

#include <fmt/core.h>

#include "core/debug/code/disassembler.h"
#include "core/debug/cpu_registers.h"
#include "core/debug/crash.h"
#include "core/debug/memory.h"
#include "core/debug/symbols.h"
#include "core/machine/board.h"
#include "core/text/bytes.h"

namespace dotwire::debug {
namespace {

constexpr u8 jp_hl = 0xE9;

}  // namespace

void Trail::before_instruction(Board& board, std::span<const u8> injected) {
    const Registers& registers = board.cpu.registers;
    Step& step = steps_[count_++ % most_steps];
    step = {board.now, locate(board, registers.pc), registers, read_code(board, {registers.pc})};
    copy_what_fits(injected, step.code);
    bytes_fetched_ = board.cpu.prefetch == Prefetch::None ? 0 : 1;
    if (bytes_fetched_ > 0) {
        step.code[0] = board.cpu.prefetched_opcode;
    }
}

bool Trail::after_read(Board& board, u16 address, u8 value) {
    Step& step = steps_[(count_ - 1) % most_steps];
    if (count_ == 0 || interrupted_ || bytes_fetched_ >= opcodes[step.code[0]].length) {
        return false;
    }
    step.code[bytes_fetched_++] = value;
    step.met_dma |= board.oam_dma.copying() && board.dma_bus.meets_oam_dma(address);
    return true;
}

void Trail::before_interrupt(Board& board) {
    interrupted_ = locate(board, board.cpu.registers.pc);
}

// A frame ends when a return or `jp hl` leaves SP above its return address. A pop alone doesn't end it,
// as routines often take that address off the stack for a while.
void Trail::after_step(Board& board) {
    if (interrupted_) {
        enter(board, *interrupted_, true);
        interrupted_.reset();
        return;
    }
    const Step& step = recent();
    const u16 sp = board.cpu.registers.sp;
    const InstructionKind kind = facts_of(step.code[0]).kind;
    const bool taken = sp != step.registers.sp;
    if (kind == InstructionKind::Call && taken) {
        // An endless rst would push out the calls that led to it.
        if (step.location.address != board.cpu.registers.pc || !in_endless_rst(board)) {
            enter(board, step.location, false);
        }
    } else if (kind == InstructionKind::Return && taken) {
        unseen_returns_ += frames_.empty() ? 1 : 0;
        leave_frames_below(sp);
    } else if (step.code[0] == jp_hl) {
        leave_frames_below(sp);
    }
}

void Trail::enter(Board& board, Location from, bool interrupt) {
    const Registers& registers = board.cpu.registers;
    // Frames whose return address has just been overwritten were abandoned. Those further down may
    // be on another stack.
    const auto overwritten = std::ranges::find(frames_, registers.sp, &Frame::sp);
    frames_.erase(overwritten, frames_.end());
    if (frames_.size() == most_frames) {
        frames_.erase(frames_.begin());
        --unseen_returns_;
    }
    frames_.push_back({from, locate(board, registers.pc), registers.sp, interrupt});
}

void Trail::leave_frames_below(unsigned sp) {
    while (!frames_.empty() && frames_.back().sp < sp) {
        frames_.pop_back();
    }
}

std::vector<std::string> Trail::history_lines(const Symbols& symbols, std::size_t count) const {
    std::vector<std::string> lines;
    for (std::size_t age = std::min(count, size()); age-- > 0;) {
        const Step& step = recent(age);
        lines.push_back(fmt::format("{:<8} {:<22} {}  {}", step.location.text(),
                                    disassemble(step.location, step.code, symbols).text,
                                    registers_text(step.registers), symbols.describe(step.location)));
        lines.back().erase(lines.back().find_last_not_of(' ') + 1);
        lines.back() += step.met_dma ? "  (read from OAM DMA)" : "";
    }
    return lines;
}

std::vector<std::pair<Location, std::string>> Trail::backtrace(Board& board, const Symbols& symbols) const {
    const Location here = locate(board, board.cpu.registers.pc);
    std::vector<std::pair<Location, std::string>> lines{{here, "#0  " + symbols.full_text_with_line(here)}};
    for (std::size_t index = frames_.size(); index-- > 0;) {
        const Frame& frame = frames_[index];
        lines.emplace_back(
            frame.from,
            fmt::format("#{:<2} {} {} {}", lines.size(), symbols.full_text_with_line(frame.from),
                        frame.interrupt ? "interrupted by" : "called", symbols.full_text(frame.target)));
    }
    return lines;
}

}  // namespace dotwire::debug
