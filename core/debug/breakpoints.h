#pragma once

#include <array>
#include <vector>

#include "core/debug/expression.h"

namespace dotwire::debug {

// Kinds of access, as bits.
namespace access {
inline constexpr u8 read = 1;
inline constexpr u8 write = 2;
inline constexpr u8 execute = 4;
}  // namespace access

// A breakpoint, or with another access than `execute` a watchpoint.
struct Breakpoint {
    int number = 0;
    u8 accesses = access::execute;
    Location first;
    u16 last = 0;
    std::optional<u8> value{};
    std::optional<Expression> condition{};
    // The command that sets it again. It keeps symbols as names, so that it follows a rebuilt program.
    std::string command{};

    // `arguments` are those of the command `break` or `watch`. These throw CommandError.
    static Breakpoint parse_break(std::string_view arguments, Board& board, const Symbols& symbols,
                                  const Scope& scope);
    static Breakpoint parse_watch(std::string_view arguments, Board& board, const Symbols& symbols,
                                  const Scope& scope);
};

// An expression for an address. Four hex digits need no $ if they can be nothing else: 0150, C000.
Expression parse_address(std::string_view text, const Symbols& symbols, const Scope& scope = {});

class Breakpoints {
public:
    const std::vector<Breakpoint>& all() const { return all_; }
    // Gives it its number.
    const Breakpoint& add(Breakpoint breakpoint);
    bool remove(int number);
    void clear();

    // The quick test that comes before find().
    bool near(u16 address, u8 kind) const { return (marks_[address] & kind) != 0; }
    // A condition that cannot be evaluated holds.
    const Breakpoint* find(Board& board, Location location, u8 kind, u8 value) const;

private:
    void mark();

    std::vector<Breakpoint> all_;
    int last_number_ = 0;
    std::array<u8, 0x10000> marks_{};
};

}  // namespace dotwire::debug
