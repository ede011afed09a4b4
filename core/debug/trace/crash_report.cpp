#include "core/debug/trace/crash_report.h"

#include <fmt/core.h>

#include <ctime>

#include "core/debug/cpu_registers.h"
#include "core/debug/crash.h"
#include "core/debug/memory.h"
#include "core/debug/symbols.h"
#include "core/formats/state/state_file.h"
#include "core/machine/board_access.h"
#include "core/text/plain_text.h"

namespace dotwire::debug {
namespace {

constexpr std::size_t state_bytes_a_line = 57;

std::string base64(std::span<const u8> bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
    for (std::size_t start = 0; start < bytes.size(); start += 3) {
        const std::size_t count = std::min<std::size_t>(3, bytes.size() - start);
        u32 group = 0;
        for (std::size_t index = 0; index < 3; ++index) {
            group = group << 8 | (index < count ? bytes[start + index] : 0);
        }
        for (std::size_t index = 0; index < 4; ++index) {
            text += index <= count ? digits[group >> (18 - 6 * index) & 63] : '=';
        }
    }
    return text;
}

}  // namespace

std::string make_crash_report(Session& session, std::size_t index, const Trail& trail,
                              const Symbols& symbols) {
    Console& console = session.console(index);
    Board& board = board_of(console);
    std::string text =
        fmt::format("Dotwire crash report\n\nCartridge: {}\nModel: {}\nFrame: {}\n",
                    printable(board.cartridge.header().title), board.model.name, console.frames());
    if (console.locked()) {
        const Location at = locate(board, board.cpu.registers.pc - 1);
        const bool met_dma = trail.size() > 0 && trail.recent().met_dma;
        text += fmt::format("Cause: illegal opcode ${:02X} at {}{}\n",
                            met_dma ? trail.recent().code[0] : read_memory(board, at), symbols.full_text(at),
                            met_dma ? ", read from OAM DMA" : "");
    } else if (in_endless_rst(board)) {
        text += fmt::format("Cause: {}\n", crash_of(board));
    }
    text += "\nRegisters\n" + cpu_text(board.cpu) + "\n\nCalls\n";
    for (const auto& [location, line] : trail.backtrace(board, symbols)) {
        text += line + '\n';
    }
    text += "\nHistory, with the registers before each instruction\n";
    for (const std::string& line : trail.history_lines(symbols, Trail::most_steps)) {
        text += line + '\n';
    }
    if (trail.size() == 0) {
        text += "None was recorded.\n";
    }
    text += "\nState. To unpack it: sed -n 's/^state: //p' THIS_FILE | base64 -d > crash.state\n";
    const std::vector<u8> state = encode_state(session, std::time(nullptr));
    for (std::span<const u8> rest = state; !rest.empty();) {
        const std::size_t count = std::min(state_bytes_a_line, rest.size());
        text += "state: " + base64(rest.first(count)) + '\n';
        rest = rest.subspan(count);
    }
    return text;
}

}  // namespace dotwire::debug
