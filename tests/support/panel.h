#pragma once

#include <filesystem>
#include <functional>
#include <vector>

#include "devices/buttons.h"
#include "devices/picture.h"

// The cartridge tests/cartridges/panel.c, which shows its buttons, its partner's and its save.
namespace dotwire::test {

inline constexpr double panel_pitch = 1024;
inline constexpr double panel_pitch_with_b = 512;

// With a header that gives it battery RAM.
std::vector<u8> panel_rom();
std::filesystem::path write_panel_rom(const std::filesystem::path& file);

struct Panel {
    // False for any other picture.
    bool showing = false;
    Buttons held = 0;
    Buttons partner = 0;
    // Every button that was ever pressed, in this run or an earlier one.
    Buttons saved = 0;
    // Since power-on.
    int frames = 0;
};

Panel read_panel(const Picture& picture);
Panel read_panel(const std::function<bool(int x, int y)>& is_black);

// Panel::saved as a save file has it, or -1 if there is no whole save.
int saved_buttons(const std::filesystem::path& file);

}  // namespace dotwire::test
