// Commands that change a console.

#include "core/debug/code/assembler.h"
#include "core/debug/commands/commands.h"
#include "core/debug/cpu_registers.h"
#include "core/debug/memory.h"
#include "core/machine/board.h"

namespace dotwire::debug::command {
namespace {

std::vector<u8> assemble_at(Shell& shell, std::string_view line, u16 address) {
    return assemble(line, address, [&](std::string_view text) {
        return Expression(text, shell.symbols()).number(shell.board());
    });
}

void change_memory(Shell& shell, Location start, std::span<const u8> bytes) {
    write_memory(shell.board(), start, bytes);
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        shell.target().knowledge.hazards.mark_written(shell.board(), start.address + index);
    }
    shell.debugger().forget_past();
}

// For a CPU that is told what to run next.
void rouse(Board& board) {
    if (board.cpu.mode == CpuMode::Stopped || board.cpu.mode == CpuMode::SwitchingSpeed) {
        throw CommandError("the CPU's clock is stopped");
    }
    if (std::exchange(board.cpu.mode, CpuMode::Running) != CpuMode::Running) {
        board.oam_dma.resume(board.now + board.divider.dots_per_cycle());
        board.plan_deadlines(board.now);
    }
    board.cpu.halt_bug = false;
    board.cpu.prefetch = Prefetch::None;
}

void set_memory(Shell& shell, std::string_view place, const Expression& value) {
    Board& board = shell.board();
    const bool word = place.starts_with('{');
    const Location start = parse_address(place.substr(1, place.size() - 2), shell.symbols()).location(board);
    const auto number =
        static_cast<u16>(value.number_within(board, word ? -0x8000 : -0x80, word ? 0xFFFF : 0xFF));
    const std::array bytes{low_byte(number), high_byte(number)};
    if (start.address >= 0x8000) {
        change_memory(shell, start, std::span(bytes).first(word ? 2 : 1));
        return;
    }
    for (int index = 0; index < (word ? 2 : 1); ++index) {
        decoder::write(board, board.now, start.address + index, bytes[index]);
    }
}

void set_variable(Shell& shell, std::string_view place, const Expression& value) {
    std::optional<Object> object;
    if (!shell.symbols().source().files.empty()) {
        object = shell.expression(place).value(shell.board()).object;
    }
    if (!object) {
        throw CommandError("\"{0}\" is not a register; the byte at that address is [{0}]", place);
    }
    const Type& type = *object->type;
    if (!type.is_scalar() || type.kind == Type::Kind::Float || type.bits > 0 ||
        object->location().address < 0x8000) {
        throw CommandError("only a whole integer or a pointer in RAM can be set");
    }
    const i64 range = i64{1} << (8 * std::min(type.size(), 4));
    const i64 number = value.number_within(shell.board(), -range / 2, range - 1);
    std::vector<u8> bytes(type.size());
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        bytes[index] = static_cast<u8>(number >> (8 * index));
    }
    change_memory(shell, object->location(), bytes);
}

}  // namespace

void set(Shell& shell, std::string_view arguments) {
    const std::string_view place = arguments.find('=') != std::string_view::npos
                                       ? trimmed(take_until(arguments, '='))
                                       : take_word(arguments);
    const Expression value = shell.expression(arguments);
    Board& board = shell.board();
    if (const std::optional<CpuRegister> named = CpuRegister::named(place)) {
        const int highest = (1 << named->bits) - 1;
        const i64 number = value.number_within(board, -(highest + 1) / 2, highest);
        if (named->word == CpuRegister::Word::PC) {
            rouse(board);
        }
        named->set(board.cpu, static_cast<int>(number));
    } else if ((place.starts_with('[') && place.ends_with(']')) ||
               (place.starts_with('{') && place.ends_with('}'))) {
        set_memory(shell, place, value);
    } else {
        set_variable(shell, place, value);
    }
    shell.debugger().forget_past();
}

void patch(Shell& shell, std::string_view arguments) {
    if (lower_case(arguments) == "undo") {
        undo(shell, {});
        return;
    }
    Location start = take_address(shell, arguments);
    start = start.bank ? start : locate(shell.board(), start.address);
    std::string_view rest = arguments;
    const std::vector<u8> bytes = is_mnemonic(take_word(rest)) ? assemble_at(shell, arguments, start.address)
                                                               : parse_bytes(shell, arguments);

    Workspace::Patch made{start, {}};
    std::string before;
    std::string after;
    for (i64 index = 0; index < std::ssize(bytes); ++index) {
        made.old_bytes.push_back(read_memory(shell.board(), start + index));
        before += fmt::format(" {:02X}", made.old_bytes.back());
        after += fmt::format(" {:02X}", bytes[index]);
    }
    change_memory(shell, start, bytes);
    shell.workspace().patches.push_back(std::move(made));
    shell.say(fmt::format("{}:{} ->{}", shell.symbols().full_text(start), before, after));
}

void undo(Shell& shell, std::string_view /*arguments*/) {
    std::vector<Workspace::Patch>& patches = shell.workspace().patches;
    if (patches.empty()) {
        throw CommandError("there is no patch to take back");
    }
    change_memory(shell, patches.back().location, patches.back().old_bytes);
    shell.say(fmt::format("Took back the patch at {}", shell.symbols().full_text(patches.back().location)));
    patches.pop_back();
}

void call(Shell& shell, std::string_view arguments) {
    exec(shell, fmt::format("call {}", mapped_address(shell, arguments)));
}

void exec(Shell& shell, std::string_view arguments) {
    Cpu& cpu = shell.board().cpu;
    // It ends where PC is, so only a jump moves PC. Only `jr`, of two bytes, cares where it starts.
    std::vector<u8> code = assemble_at(shell, arguments, cpu.registers.pc - 2);
    if (lower_case(arguments).starts_with("db")) {
        throw CommandError("db is not an instruction");
    }
    rouse(shell.board());
    // As after EI, no interrupt can come first.
    cpu.ime_pending |= std::exchange(cpu.ime, false);
    shell.target().inject(std::move(code));
    shell.debugger().forget_past();
    shell.debugger().resume(Goal{1, shell.target().knowledge.trail.level()});
}

}  // namespace dotwire::debug::command
