// Commands that change nothing in a console.

#include "core/debug/code/disassembler.h"
#include "core/debug/code/host_code.h"
#include "core/debug/commands/commands.h"
#include "core/debug/cpu_registers.h"
#include "core/debug/hardware_registers.h"
#include "core/debug/memory.h"
#include "core/debug/trace/crash_report.h"
#include "core/machine/board_access.h"
#include "core/machine/jit/jit.h"
#include "core/platform/file_io.h"

namespace dotwire::debug::command {
namespace {

constexpr int address_space = 0x10000;

void dump(Shell& shell, Location start, i64 length) {
    constexpr int bytes_a_line = 16;
    for (i64 offset = 0; offset < length; offset += bytes_a_line) {
        std::string hex;
        std::string letters;
        for (i64 index = offset; index < std::min(offset + bytes_a_line, length); ++index) {
            const u8 byte = read_memory(shell.board(), start + index);
            hex += fmt::format(" {:02X}", byte);
            letters += byte >= ' ' && byte <= '~' ? static_cast<char>(byte) : '.';
        }
        shell.say(fmt::format("{} {:<48}  {}", (start + offset).text(), hex, letters));
    }
}

void list_code(Shell& shell, Location start, int count) {
    const Location pc = locate(shell.board(), shell.board().cpu.registers.pc);
    for (const Instruction& each : disassemble_around(shell.board(), shell.symbols(), start, 0, count)) {
        if (!each.label.empty()) {
            shell.say(each.label + ":");
        }
        shell.say(fmt::format("{} {:<8}  {:<8}  {}", each.location == pc ? "=>" : "  ", each.location.text(),
                              each.bytes_text(), each.text));
    }
}

// The area that "wram 2" names. With no bank, the one that is mapped, or the first for rom and wram.
std::optional<Area> parse_area(Shell& shell, std::string_view text) {
    const std::string name = lower_case(take_word(text));
    std::vector<Area> banks = areas_of(shell.board());
    std::erase_if(banks, [&](const Area& area) { return area.name != name; });
    if (banks.empty()) {
        if (name == "sram") {
            throw CommandError("this cartridge has no RAM");
        }
        return std::nullopt;
    }
    const i64 last = std::ssize(banks) - 1;
    return banks[text.empty() ? locate(shell.board(), banks[0].start.address).bank.value_or(0)
                              : Expression(text, shell.symbols()).number_within(shell.board(), 0, last)];
}

}  // namespace

void backtrace(Shell& shell, std::string_view /*arguments*/) {
    for (const auto& [location, line] :
         shell.target().knowledge.trail.backtrace(shell.board(), shell.symbols())) {
        shell.say(line);
    }
}

void history(Shell& shell, std::string_view arguments) {
    const i64 count = parse_count(shell, arguments, 50, Trail::most_steps);
    for (const std::string& line : shell.target().knowledge.trail.history_lines(shell.symbols(), count)) {
        shell.say(line);
    }
    if (shell.target().knowledge.trail.size() == 0) {
        shell.say("No instruction has run yet");
    }
}

void registers(Shell& shell, std::string_view /*arguments*/) {
    shell.say(cpu_text(shell.board().cpu));
}

void hardware(Shell& shell, std::string_view name) {
    const HardwareRegister* wanted = hardware_register_named(name);
    if (!name.empty() && wanted == nullptr) {
        throw CommandError("no hardware register is called \"{}\"", name);
    }
    for (const HardwareRegister& each : hardware_registers()) {
        if (wanted != nullptr ? &each == wanted : !each.color_only || shell.board().model.has_cgb_mode) {
            const u8 value = read_memory(shell.board(), {each.address});
            shell.say(fmt::format("${:04X} {:<5} ${:02X}  {}", each.address, each.name, value,
                                  each.spell_out(value)));
        }
    }
}

void print(Shell& shell, std::string_view arguments) {
    const auto [value, bank, object, is_address] = shell.expression(arguments).value(shell.board());
    const bool short_negative = value < 0 && value >= -0x8000;
    const bool says_all = !object || (!is_address && object->address &&
                                      object->type->kind == Type::Kind::Integer && object->type->size() <= 2);
    shell.say(fmt::format("${:04X} ({}){}",
                          short_negative ? static_cast<u16>(value) : static_cast<u32>(value), value,
                          says_all ? "" : ": " + typed_text(*object, shell.board())));
}

void disassemble(Shell& shell, std::string_view arguments) {
    const Location pc = locate(shell.board(), shell.board().cpu.registers.pc);
    const Location start = arguments.empty() ? pc : take_address(shell, arguments);
    const int count = static_cast<int>(parse_count(shell, arguments, 10, address_space));
    list_code(shell, start, count);
    shell.code_to_show = start;
}

void meminspect(Shell& shell, std::string_view arguments) {
    const std::optional<Area> area = parse_area(shell, arguments);
    const Location start = area ? area->start : take_address(shell, arguments);
    const i64 length = area ? static_cast<i64>(area->size) : parse_count(shell, arguments, 64, address_space);
    dump(shell, start, std::min<i64>(length, address_space - start.address));
    shell.memory_to_show = start.bank ? start : locate(shell.board(), start.address);
}

void hash(Shell& shell, std::string_view /*arguments*/) {
    Session& session = shell.debugger().session();
    shell.say(fmt::format("frames {}, state_hash {:016x}", session.frames(),
                          session.console(shell.debugger().focus()).state_hash()));
}

void symbols(Shell& shell, std::string_view arguments) {
    if (!arguments.empty()) {
        // A file that cannot be read must not cost the symbols that there are.
        read_file(parse_file(arguments), Symbols::largest_file);
        shell.workspace().files.symbols = parse_file(arguments);
    }
    shell.load_symbols(shell.debugger().focus());
    shell.say(fmt::format("{} symbols", shell.symbols().all().size()));
}

void crash_report(Shell& shell, std::string_view arguments) {
    const std::string report = make_crash_report(shell.debugger().session(), shell.debugger().focus(),
                                                 shell.target().knowledge.trail, shell.symbols());
    replace_file(parse_file(arguments), bytes_of(report));
    shell.say(fmt::format("Wrote {}", parse_file(arguments).string()));
}

void recompile(Shell& shell, std::string_view arguments) {
    const u16 address = arguments.empty() ? shell.board().cpu.registers.pc : mapped_address(shell, arguments);
    Console& console = shell.debugger().session().console(shell.debugger().focus());
    if (jit_of(console) == nullptr) {
        shell.say(fmt::format("The {} engine has no compiled code", name_of(console.options().engine)));
        return;
    }
    const auto [blocks, code] = jit_of(console)->recompile(address);
    shell.say(blocks.empty() ? "Dropped all compiled code. The code here is always interpreted"
                             : "Dropped all compiled code");
    for (const auto& [start, instructions, cycles] : blocks) {
        shell.say(fmt::format("A block of {} machine cycles:", cycles));
        list_code(shell, {start}, instructions);
    }
    if (!code.empty()) {
        shell.say(fmt::format("Its translation, {} bytes of host code:", code.size()));
    }
    for (const std::string& line : list_host_code(code)) {
        shell.say(line);
    }
}

}  // namespace dotwire::debug::command
