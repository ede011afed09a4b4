#pragma once

#include "options.h"

namespace dotwire::libretro {

// Colours the consoles' pictures, and puts them together as the one that the front end shows.
class Video {
public:
    Video(const embed::Emulator& emulator, const Options& options);

    retro_game_geometry geometry() const;
    // Also tells the front end when the size changes.
    void show(const FrontEnd& front_end);

private:
    struct Size {
        unsigned width = 0;
        unsigned height = 0;

        bool operator==(const Size&) const = default;
    };

    struct Screen {
        int console;
        std::vector<Color> colors;
        // The raw pixels that `picture_` was made from, if any.
        std::vector<std::uint16_t> shown = {};
    };

    Size screen_size() const;
    Size whole_size(Size screen) const;
    void draw(Screen& screen, Color* corner, std::size_t pitch);

    const embed::Emulator& emulator_;
    bool with_border_;
    bool stacked_;
    std::vector<Screen> screens_;
    // Of each screen in `picture_`.
    Size size_;
    std::vector<std::uint16_t> raw_;
    std::vector<Color> picture_;
};

}  // namespace dotwire::libretro
