#pragma once

#include "core/text/ini_file.h"
#include "ui/settings/bindings.h"

namespace dotwire {

// Each control of each player is a list such as "key:53, pad:a". One that is missing or makes no
// sense has its default.
Bindings read_bindings(const IniFile& file);
void write_bindings(IniFile& file, const Bindings& bindings);
bool is_binding(std::string_view value);

}  // namespace dotwire
