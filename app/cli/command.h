#pragma once

#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "core/text/message.h"

namespace dotwire::cli {

// Ends the program with status 2. Parameter::take throws it for a value that it cannot use.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

// An option or an argument of a subcommand. Only main.cpp sees the parser, which is slow to compile.
struct Parameter {
    // "--frames", or "ROM" for an argument, which is required unless it is `optional`.
    std::string name;
    // What the value is called in the help; empty for a flag or an argument.
    std::string value_name;
    std::string help;
    // Called with each value given, or with an empty one for a flag.
    std::function<void(const std::string&)> take;
    bool required = false;
    bool repeatable = false;
    bool optional = false;
};

struct Command {
    std::string name;
    std::string help;
    std::vector<Parameter> parameters;
    // Throws Error or UsageError.
    std::function<void()> execute;
};

Parameter flag(std::string name, std::string help, bool& target, bool value_if_given = true);
Parameter file_parameter(std::string name, std::string help, std::filesystem::path& target);

// To standard error.
void print_note(const std::string& text);
void print_notes(const Notes& notes);

Command run_command();
Command link_command();
Command host_command();
Command join_command();
Command hosts_command();
Command info_command();
Command import_save_command();
Command export_photos_command();
Command debug_command();
Command trace_diff_command();

}  // namespace dotwire::cli
