#include "core/debug/debug_message.h"

#include "core/debug/command_error.h"
#include "core/debug/expression.h"
#include "core/debug/memory.h"
#include "core/machine/board.h"

namespace dotwire::debug {
namespace {

constexpr u8 jr = 0x18;
constexpr u16 signature = 0x6464;
constexpr int longest_message = 255;

std::string with_values(std::string_view text, Board& board, const Symbols& symbols) {
    std::string result;
    for (std::size_t open = 0; (open = text.find('%')) != std::string_view::npos;) {
        result += text.substr(0, open);
        text.remove_prefix(open + 1);
        const std::size_t close = text.find('%');
        try {
            if (close != std::string_view::npos) {
                result += fmt::format("${:02X}", Expression(text.substr(0, close), symbols).number(board));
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

}  // namespace

// ld d,d; jr over the rest; the signature; then 0000 and the text, or 0001 and its address and bank.
std::optional<std::string> debug_message(Board& board, Location here, const Symbols& symbols) {
    const auto byte = [&](int offset) { return read_memory(board, here + offset); };
    const auto word = [&](int offset) { return make_word(byte(offset + 1), byte(offset)); };
    if (byte(1) != jr || word(3) != signature || word(5) > 1) {
        return std::nullopt;
    }
    const bool in_place = word(5) == 0;
    const Location start = in_place ? here + 7 : Location::banked(word(9), word(7));
    std::string text;
    for (int index = 0; index < (in_place ? byte(2) - 4 : longest_message); ++index) {
        const u8 letter = read_memory(board, start + index);
        if (letter == 0) {
            break;
        }
        text += static_cast<char>(letter);
    }
    return with_values(text, board, symbols);
}

}  // namespace dotwire::debug
