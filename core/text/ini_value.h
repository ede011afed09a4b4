#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

// The values of an IniFile. They are written with the quotes and escapes of Qt's QSettings, as every release
// has. A value that QSettings cannot have written is a person's, and means what it says.
namespace dotwire::ini {

// A number, a name or an address, in which no # or ; can stand.
std::string word_in(std::string_view value);
std::vector<std::string> words_in(std::string_view value);
std::string text_in(std::string_view value);
// A leading ~ stands for `home`. Where the value can be read in two ways, a path that exists wins.
std::string path_in(std::string_view value, std::string_view home);
std::vector<std::string> paths_in(std::string_view value, std::string_view home);

std::string value_for(std::string_view text);
std::string value_for_list(std::span<const std::string> texts);

}  // namespace dotwire::ini
