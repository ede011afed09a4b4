#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/platform/file_handle.h"
#include "devices/types.h"

namespace dotwire {

// Looks in the absolute folders of PATH.
std::optional<std::filesystem::path> find_program(const std::string& name);

// Another program, started with no shell and at a low priority, that is fed through its standard input.
// Ctrl+C doesn't reach it: if this program ends in any way, that one just sees the end of its input.
class Subprocess {
public:
    // Its standard output goes to `output`, or nowhere if that is not open. It is killed if it keeps any
    // one call waiting for longer than `patience`. Throws Error.
    Subprocess(const std::filesystem::path& program, std::vector<std::string> arguments,
               const FileHandle& output, std::chrono::milliseconds patience);
    Subprocess(const Subprocess&) = delete;
    Subprocess& operator=(const Subprocess&) = delete;
    ~Subprocess() { finish(); }

    // False if it takes no more.
    bool write(std::span<const u8> bytes);

    enum class Ending : u8 { Succeeded, Failed, Killed };
    // Ends its input, and waits for it to end.
    Ending finish();
    // The first few KiB of its standard error.
    const std::string& messages() const { return messages_; }

private:
    // Until it takes input or has written a message. False if it has had to be killed.
    bool wait();

    std::chrono::milliseconds patience_;
    int id_ = 0;
    FileHandle input_;
    FileHandle errors_;
    std::string messages_;
    std::optional<Ending> ending_;
};

}  // namespace dotwire
