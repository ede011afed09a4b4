#include "core/debug/debug_message.h"

#include "core/debug/beam_position.h"
#include "core/debug/command_error.h"
#include "core/debug/cpu_registers.h"
#include "core/debug/expression.h"
#include "core/debug/memory.h"
#include "core/debug/printf_text.h"
#include "core/debug/symbols.h"
#include "core/machine/board.h"
#include "core/text/plain_text.h"

namespace dotwire::debug {
namespace {

constexpr u8 jr = 0x18;
constexpr u16 signature = 0x6464;
// The word after the signature.
constexpr u16 text_follows = 0x0000;
constexpr u16 address_follows = 0x0001;
constexpr u16 format_in_hl = 0x0200;

// BGB's clock is a machine cycle at double speed.
constexpr Time dots_per_clock = 2;

// Whether all of it is in one pair of parentheses.
bool is_enclosed(std::string_view text) {
    int depth = 0;
    for (std::size_t index = 0; text.starts_with('(') && index < text.size(); ++index) {
        depth += text[index] == '(' ? 1 : text[index] == ')' ? -1 : 0;
        if (depth == 0) {
            return index + 1 == text.size();
        }
    }
    return false;
}

}  // namespace

std::optional<i64> MessageReader::named_value(std::string_view name, Board& board) const {
    const auto bank_at = [&](u16 address) { return locate(board, address).bank.value_or(0); };
    const auto clocks = [](Time dots) { return dots / dots_per_clock & 0x7FFF'FFFF; };
    const Time vblank = screen_height * dots_per_line;
    const i64 zero = (board.cpu.registers.f & flag::zero) != 0;
    const i64 carry = (board.cpu.registers.f & flag::carry) != 0;
    const std::map<std::string_view, i64> values{
        {"rombank", bank_at(0x4000)},
        {"xrambank", bank_at(0xA000)},
        {"srambank", bank_at(0xA000)},
        {"wrambank", bank_at(0xD000)},
        {"vrambank", bank_at(0x8000)},
        {"scanline", read_memory(board, {io::ly})},
        {"totalclks", clocks(board.now)},
        {"lastclks", clocks(board.now - zeroed_at_)},
        {"clks2vblank",
         clocks((vblank + dots_per_frame - beam_position(board).value_or(vblank)) % dots_per_frame)},
        {"zero", zero},
        {"z", zero},
        {"carry", carry},
        {"cy", carry},
    };
    const auto found = values.find(lower_case(name));
    return found != values.end() ? std::optional(found->second) : std::nullopt;
}

std::string MessageReader::value_text(std::string_view text, Board& board, const Symbols& symbols) {
    if (lower_case(text) == "zeroclks") {
        zeroed_at_ = board.now;
        return {};
    }
    if (lower_case(text) == "allregs") {
        return cpu_text(board.cpu);
    }
    const Scope scope{.other_names = [&](std::string_view name) { return named_value(name, board); }};
    // As in BGB, and in the assembly language of its day, (HL) is the byte at HL.
    const Expression expression(is_enclosed(text) ? fmt::format("[{}]", text) : std::string(text), symbols,
                                scope);
    return fmt::format("${:02X}", expression.number(board));
}

std::string MessageReader::with_values(std::string_view text, Board& board, const Symbols& symbols) {
    std::string result;
    for (std::size_t open = 0; (open = text.find('%')) != std::string_view::npos;) {
        result += text.substr(0, open);
        text.remove_prefix(open + 1);
        const std::size_t close = text.find('%');
        try {
            if (close != std::string_view::npos) {
                result += value_text(text.substr(0, close), board, symbols);
                text.remove_prefix(close + 1);
                continue;
            }
        } catch (const CommandError&) {
            // It was only a per cent sign.
        }
        result += '%';
    }
    return result.append(text);
}

// ld d,d; jr over the rest; the signature; then 0000 and the text, 0001 and its address and bank, or 0200.
std::optional<std::string> MessageReader::read(Board& board, Location here, const Symbols& symbols) {
    const auto byte = [&](int offset) { return read_memory(board, here + offset); };
    const auto word = [&](int offset) { return make_word(byte(offset + 1), byte(offset)); };
    if (byte(1) != jr || word(3) != signature) {
        return std::nullopt;
    }
    switch (word(5)) {
    case text_follows: return with_values(read_text(board, here + 7, byte(2) - 4), board, symbols);
    case address_follows:
        return with_values(read_text(board, Location::banked(word(9), word(7))), board, symbols);
    case format_in_hl:
        return printf_text(board, read_text(board, {board.cpu.registers.hl}), {board.cpu.registers.de});
    default: return std::nullopt;
    }
}

}  // namespace dotwire::debug
