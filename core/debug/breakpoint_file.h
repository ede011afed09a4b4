#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace dotwire::debug {

class Breakpoints;
class Target;

// Breakpoints as the commands that set them, so that those at symbols follow a rebuild. What a person
// has written in the file stays as it is.
class BreakpointFile {
public:
    // With an empty path they are kept in memory only. Throws Error, and then holds none.
    void open(const std::filesystem::path& file);
    // Replaces the target's breakpoints. Says which lines mean nothing with its symbols; those lie dormant.
    std::vector<std::string> set_in(Target& target);
    // The next store() leaves them out.
    void forget_dormant() { keeps_dormant_ = false; }
    // Throws Error.
    void store(const Breakpoints& breakpoints);

private:
    std::filesystem::path file_;
    std::string text_;
    // For each line that has set a breakpoint, without its comment: that breakpoint's command.
    std::map<std::string, std::string, std::less<>> commands_;
    bool keeps_dormant_ = true;
};

}  // namespace dotwire::debug
