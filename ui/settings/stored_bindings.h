#pragma once

#include "ui/input/bindings.h"

class QSettings;

namespace dotwire {

// Each control of each player is a list such as "key:53, pad:a". One that is missing or makes no
// sense has its default.
Bindings read_bindings(const QSettings& file);
void write_bindings(QSettings& file, const Bindings& bindings);

}  // namespace dotwire
