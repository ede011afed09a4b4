#pragma once

#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "core/formats/cartridge/unpack_budget.h"
#include "core/formats/cartridge/wrappers.h"

namespace dotwire {

Error damaged_archive(const std::filesystem::path& file, std::string_view cause);

// Goes through the files of one layer of an archive in memory. Everything throws an Error that names `file`.
class ArchiveReader {
public:
    // The content of a compressed file is its only member. For a gz, see gunzip().
    ArchiveReader(std::span<const u8> bytes, const std::filesystem::path& file, Wrapper wrapper,
                  UnpackBudget& budget);
    ~ArchiveReader();

    // Moves to the next member that is a file. Its declared size is for the caller to pay, read or not.
    bool next();
    // Relative, and printable.
    std::string name() const;
    // Zero where the format doesn't say.
    u64 declared_size() const;
    // Stops once past `limit`, whatever size was declared. If this throws, later members may yet be read.
    std::vector<u8> read(std::size_t limit);

private:
    struct Library;

    const char* stored_name() const;
    std::vector<u8> read_deflate64();
    void check(bool succeeded) const;

    std::span<const u8> bytes_;
    std::filesystem::path file_;
    UnpackBudget& budget_;
    std::unique_ptr<Library> library_;
};

}  // namespace dotwire
