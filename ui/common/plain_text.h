#pragma once

#include <QString>

#include "ui/common/file_names.h"

namespace dotwire {

// These make text from a cartridge or a file name show as it is, and on one line.
QString printable(QString text);
// For a menu item or a button, where "&" would mark a mnemonic.
QString literal_label(const QString& text);
// For a window's title, where "[*]" would be a placeholder.
QString literal_title(const QString& text);
// For a tool tip, which would guess whether it is HTML.
QString literal_tool_tip(const QString& text);

// The text of a menu item or a label without its "&", or without the "(&F)" that Japanese adds.
QString without_mnemonic(QString text);

}  // namespace dotwire
