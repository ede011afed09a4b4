#pragma once

#include <QColor>
#include <array>

// The colours of the icon, for the parts of a window that Dotwire paints itself.
namespace dotwire::theme {

inline constexpr QColor background(0x16, 0x18, 0x27);
inline constexpr QColor text(0xEE, 0xF0, 0xFA);
inline constexpr QColor faint_text(0x9A, 0xA0, 0xBF);
inline constexpr QColor wire(0x55, 0x5C, 0x85);
inline constexpr std::array<QColor, 4> players{QColor(0x38, 0xC8, 0xFF), QColor(0xFF, 0x66, 0xC0),
                                               QColor(0xFF, 0xC8, 0x40), QColor(0x68, 0xE0, 0x80)};

inline constexpr auto icon_path = ":/icons/dotwire.svg";

}  // namespace dotwire::theme
