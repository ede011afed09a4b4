#pragma once

#include <filesystem>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "devices/types.h"

namespace dotwire {

// Dotwire's own part of a state file: a header, then named sections packed with zstd. Whatever
// follows it in the file is covered by its checksum too. docs/states.md has the layout.

using Sections = std::map<std::string, std::vector<u8>, std::less<>>;

// Raised only for a change that earlier releases would misread. New sections and fields are none.
inline constexpr u32 state_format_version = 2;
// Only a state with the four-player adapter needs more.
inline constexpr u32 version_without_adapter = 1;

// The start of a file. Append the rest, then seal it.
std::vector<u8> pack_sections(const Sections& sections, u32 version = state_format_version);
void seal_state(std::span<u8> file);

bool has_state_header(std::span<const u8> file);
// Throws MalformedData if the file is damaged, and an Error with `name` if it is too new.
Sections unpack_sections(std::span<const u8> file, const std::filesystem::path& name);

// Throws MalformedData if there is no such section.
std::span<const u8> section(const Sections& sections, std::string_view name);

}  // namespace dotwire
