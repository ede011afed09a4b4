#pragma once

#include <deque>
#include <map>

#include "core/debug/location.h"
#include "core/debug/source/type.h"

namespace dotwire::debug {

// An address as SDCC's linker has it, with the bank above the low 16 bits.
using LinkAddress = u32;

inline Location location_of_link(LinkAddress address) {
    return Location::banked(address >> 16, static_cast<u16>(address));
}

// Where the code of a line, or one part of it, starts.
struct SourceLine {
    LinkAddress address = 0;
    // An index into DebugInfo::files.
    std::size_t file = 0;
    int number = 0;
    // The compiler's number for the braces around it.
    int block = 0;

    bool same_line(const SourceLine& other) const { return file == other.file && number == other.number; }
};

// As a person names a line: "game.c:41".
struct FileAndLine {
    static std::optional<FileAndLine> parse(std::string_view text);

    std::string_view file;
    int line;
};

// A local may have none of the three places: the compiler has then done away with it.
struct Variable {
    std::string name;
    const Type* type = nullptr;
    // Empty for a global.
    std::string module{};
    // For a local: 1 unless it is in inner braces, and the number of those.
    int level = 0;
    int block = 0;

    std::optional<Location> address{};
    // From the function's return address.
    std::optional<int> stack_offset{};
    // A letter for each byte, the lowest first.
    std::string registers{};
};

struct Function {
    std::string name;
    std::string module;
    // Of its first and last instructions.
    LinkAddress first = 0;
    LinkAddress last = 0;
    // With its parameters and statics.
    std::vector<Variable> locals{};

    // Null if it has none of that name. Throws CommandError if it has several, and `block` doesn't decide.
    const Variable* local(std::string_view wanted, int block) const;
};

// What the compiler tells of a program in C. It is shared and never copied, as its parts point at its types.
struct DebugInfo {
    DebugInfo() = default;
    DebugInfo(const DebugInfo&) = delete;
    DebugInfo& operator=(const DebugInfo&) = delete;

    // These give null where there is none.
    const Function* function_at(Location code) const;
    const SourceLine* line_at(Location code) const;
    const SourceLine* line_starting_at(Location code) const;
    // A global or a static of a file; one of `module` comes first.
    const Variable* variable(std::string_view name, std::string_view module) const;
    const Variable* variable_at(Location data) const;

    // These throw CommandError. Folders in the name don't count.
    void require_lines() const;
    std::size_t file_named(std::string_view name) const;
    // The first code of that line, or of the next line that has any.
    const SourceLine& code_of(std::size_t file, int number) const;

    // Such as "game.c:41".
    std::string text_of(const SourceLine& line) const;

    std::vector<std::string> files;
    std::deque<Type> types;
    // Each in the order of its addresses.
    std::vector<SourceLine> lines;
    std::vector<Function> functions;
    std::multimap<LinkAddress, Variable> variables;
};

// A file's name as SDCC records it: with no folder, and with _ for each space and hyphen.
std::string recorded_name(std::string_view file);

}  // namespace dotwire::debug
