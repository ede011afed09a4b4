#pragma once

#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "devices/types.h"

namespace dotwire {

// Goes through the files of an archive in memory. Everything throws an Error that names `file`.
class ArchiveReader {
public:
    // The content of a compressed file is its only member.
    enum class Kind : u8 { Archive, Compressed };

    ArchiveReader(std::span<const u8> bytes, const std::filesystem::path& file, Kind kind);
    ~ArchiveReader();

    // Moves to the next member that is a file.
    bool next();
    // Relative, and printable.
    std::string name() const;
    // Zero where the format doesn't say.
    u64 declared_size() const;
    // Stops once past `limit`, whatever size was declared.
    std::vector<u8> read(std::size_t limit);

private:
    struct Library;

    void check(bool succeeded) const;

    std::filesystem::path file_;
    std::unique_ptr<Library> library_;
};

}  // namespace dotwire
