#include "cli/command.h"

#include <cstdio>

#include "core/text/plain_text.h"

namespace dotwire::cli {

Parameter flag(std::string name, std::string help, bool& target, bool value_if_given) {
    return {std::move(name), "", std::move(help),
            [&target, value_if_given](const std::string&) { target = value_if_given; }};
}

Parameter file_parameter(std::string name, std::string help, std::filesystem::path& target) {
    const char* value_name = name.starts_with("--") ? "FILE" : "";
    return {std::move(name), value_name, std::move(help), [&target](const std::string& value) {
                if (value.empty()) {
                    throw UsageError("the file's name is empty");
                }
                target = value;
            }};
}

void print_note(const std::string& text) {
    std::fputs(("dotwire-cli: " + printable(text) + "\n").c_str(), stderr);
}

void print_notes(const Notes& notes) {
    for (const Message& note : notes) {
        print_note(note.english());
    }
}

}  // namespace dotwire::cli
