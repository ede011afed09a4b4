#include "tests/support/listing.h"

#include <fmt/core.h>

#include <map>

#include "core/debug/code/assembler.h"
#include "core/debug/words.h"
#include "core/text/numbers.h"

namespace dotwire::test {

Assembled assemble_listing(std::string_view listing) {
    constexpr u8 mbc5_with_ram = 0x1A;
    std::map<std::string, u16, std::less<>> labels{{"wByte", 0xC000}};
    Bytes program;
    const auto here = [&] { return static_cast<u16>(0x150 + program.size()); };
    const auto evaluate = [&](std::string_view text) -> i64 {
        if (const auto label = labels.find(text); label != labels.end()) {
            return label->second;
        }
        const bool hex = text.starts_with('$');
        return parse_number<i64>(text.substr(hex ? 1 : 0), hex ? 16 : 10).value_or(here());
    };
    // The first pass finds the labels.
    for (int pass = 0; pass < 2; ++pass) {
        program.clear();
        for (std::string_view rest = listing; !rest.empty();) {
            const std::string_view statement = trimmed(debug::take_until(rest, '|'));
            if (statement.ends_with(':')) {
                labels[std::string(statement.substr(0, statement.size() - 1))] = here();
            } else {
                const Bytes bytes = debug::assemble(statement, here(), evaluate);
                program.insert(program.end(), bytes.begin(), bytes.end());
            }
        }
    }
    Assembled result{make_rom({.type = mbc5_with_ram, .banks = 4, .ram_code = 3, .program = program}), ""};
    for (const auto& [name, address] : labels) {
        result.symbols += fmt::format("00:{:04x} {}\n", address, name);
    }
    return result;
}

}  // namespace dotwire::test
