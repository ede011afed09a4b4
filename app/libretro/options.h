#pragma once

#include <dotwire/embed.h>

#include "colors.h"
#include "front_end.h"

namespace dotwire::libretro {

// Which pictures of two linked consoles are shown.
enum class Layout { SideBySide, Stacked, FirstOnly, SecondOnly };

// What the player has chosen in the front end's menu.
struct Options {
    embed::Model model;
    // With Model::ByHeader.
    bool prefer_super_game_boy;
    const Palette* palette;
    bool color_correction;
    bool border;
    bool early_picture;
    bool opposite_directions;
    Layout layout;
    int audible_console;
};

void declare_options(const FrontEnd& front_end);
// A value that is missing or unknown counts as the default.
Options read_options(const FrontEnd& front_end);

inline bool is_super_game_boy(embed::Model model) {
    return model == embed::Model::Sgb || model == embed::Model::Sgb2;
}

}  // namespace dotwire::libretro
