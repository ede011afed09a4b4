#pragma once

#include <optional>

#include "core/text/ini_file.h"
#include "ui/settings/pad_chord.h"

namespace dotwire {

// Each control of each player is a list such as "key:53, pad:a". One that is missing or makes no
// sense has its default.
Bindings read_bindings(const IniFile& file);
void write_bindings(IniFile& file, const Bindings& bindings);
bool is_binding(std::string_view value);

inline constexpr std::string_view pad_shortcuts_section = "pad-shortcuts/";
// A command's chords are a list such as "guide back+start". Nothing if `value` is empty or makes no sense.
std::optional<std::vector<PadChord>> read_chords(std::string_view value);
std::string write_chords(const std::vector<PadChord>& chords);

}  // namespace dotwire
