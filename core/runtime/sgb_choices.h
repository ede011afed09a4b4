#pragma once

#include "devices/types.h"

namespace dotwire {

// `Always` gives a game with none Dotwire's own.
enum class Borders : u8 { Hidden, GamesOwn, Always };

// What a player chooses of a Super Game Boy's picture. None of it changes what is emulated.
struct alignas(4) SgbChoices {
    Borders borders = Borders::GamesOwn;
    // A game on a Game Boy Color wears the border that it would send to a Super Game Boy.
    bool borrow_border = false;
    // 0 for the game's colours, and from 1 on a built-in palette.
    u8 palette = 0;
};

}  // namespace dotwire
