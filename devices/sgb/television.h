#pragma once

#include <optional>

#include "devices/sgb/super_game_boy.h"

namespace dotwire::sgb {

// Composes what a Super Game Boy shows, after the LCD. It is output, and holds nothing but caches: it works
// when it is asked, and only on what has changed since.
class Television {
public:
    Television(const Memory& memory, FrameBuffer& frames) : memory_(memory), frames_(frames) {}

    // One of the built-in palettes in place of the game's colours, as a player can choose in the menu.
    void choose_palette(std::optional<std::size_t> built_in) { chosen_palette_ = built_in; }

    const Picture& picture();
    Framing framing();

private:
    Coloring coloring() const;

    const Memory& memory_;
    FrameBuffer& frames_;
    std::optional<std::size_t> chosen_palette_;

    // Each with what it was made from.
    Coloring coloring_;
    Picture picture_{};
    Border border_;
    SharedBorder border_picture_;
};

}  // namespace dotwire::sgb
