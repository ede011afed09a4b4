#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace dotwire::debug {

// Where to look for a program's source files: a .cdb file has their names alone.
struct SourceSearch {
    // The folder of the cartridge and the one above it, each with its src, after those that were `added`.
    static SourceSearch around(const std::filesystem::path& cartridge,
                               std::vector<std::filesystem::path> added);

    std::vector<std::filesystem::path> folders;
    // When the cartridge was written.
    std::optional<std::filesystem::file_time_type> built;
};

// A source file as it is on the disk now.
struct SourceFile {
    static constexpr std::size_t largest = std::size_t{4} << 20;

    // `name` is one of DebugInfo::files.
    static SourceFile read(const std::string& name, const SourceSearch& search);

    // From 1, with spaces for tabs. Nothing for a line that it doesn't have.
    std::optional<std::string> line(int number) const;

    // Empty if it is missing.
    std::filesystem::path path;
    std::string text;
    // A sentence, if it is missing, cannot be read, or is newer than the cartridge.
    std::string problem;

private:
    std::vector<std::size_t> line_starts_;
};

}  // namespace dotwire::debug
