#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "core/platform/file_handle.h"
#include "core/text/bytes.h"
#include "core/text/message.h"
#include "devices/types.h"

namespace dotwire {

// Everything here throws an Error that names the file and the cause.

// Refuses a file of more than `limit` bytes, a whole number of MiB, without reading it.
std::vector<u8> read_file(const std::filesystem::path& file, std::size_t limit);

// Whatever happens meanwhile, the file is afterwards whole: either the old one or the new one.
// Symbolic links are followed; owner, group and permissions are kept; a file marked read-only is left
// alone. Other hard links keep the old content.
enum class Durability : u8 { SurvivesCrash, SurvivesPowerCut };
void replace_file(const std::filesystem::path& file, std::span<const u8> bytes,
                  Durability durability = Durability::SurvivesPowerCut);

// Copies the file to FILE.bak, and returns that name. An earlier copy moves to FILE.bak1, FILE.bak2...
std::filesystem::path back_up(const std::filesystem::path& file, std::size_t limit);

// Throws what replace_file() would for want of a folder or of permission, and writes nothing.
void check_writable(const std::filesystem::path& file);

// For output that is written as it comes.
FileHandle create_file(const std::filesystem::path& file);
void write_all(const FileHandle& handle, std::span<const u8> bytes, const std::filesystem::path& file);

// For main(): a write past the limit on file sizes then fails, where it would kill the program.
void treat_size_limit_as_full_disk();

// False also where the system won't say.
bool file_exists(const std::filesystem::path& file);
// Whether it is there with just these bytes.
bool file_holds(const std::filesystem::path& file, const std::vector<u8>& bytes);

// Where its symbolic links lead, also if no file is there yet.
std::filesystem::path behind_links(std::filesystem::path file);
// "." for a bare name.
std::filesystem::path folder_of(const std::filesystem::path& file);
// In seconds since 1970; zero if there is no such file.
i64 time_written(const std::filesystem::path& file);

// Such as ".png", in lower case.
std::string extension_of(const std::filesystem::path& file);

}  // namespace dotwire
