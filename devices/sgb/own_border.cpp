#include "devices/sgb/own_border.h"

#include <algorithm>
#include <string_view>

// A circuit board: wires that run from the screen's bezel to dots, and the name below.
namespace dotwire::sgb {
namespace {

constexpr Pixel rgb(int red, int green, int blue) {
    return static_cast<Pixel>(red | green << 5 | blue << 10);
}

constexpr Pixel wire_color = rgb(5, 14, 16);
constexpr Pixel lettering_color = rgb(22, 27, 27);
constexpr std::array dot_colors{rgb(30, 22, 7), rgb(10, 26, 22), rgb(29, 12, 12)};
// From the screen outwards.
constexpr std::array bezel_colors{rgb(1, 1, 2),  rgb(1, 1, 2),  rgb(7, 8, 11),   rgb(7, 8, 11),
                                  rgb(7, 8, 11), rgb(7, 8, 11), rgb(11, 13, 16), rgb(1, 2, 4)};

constexpr std::array<std::string_view, 5> lettering{
    "###   ##  ##### #   # # ###  ####", "#  # #  #   #   #   # # #  # #   ",
    "#  # #  #   #   # # # # ###  ### ", "#  # #  #   #   # # # # #  # #   ",
    "###   ##    #    # #  # #  # ####",
};

// Darker towards the top, in bands that are dithered into each other.
void draw_board(BorderPicture& picture) {
    for (int y = 0; y < border_height; ++y) {
        for (int x = 0; x < border_width; ++x) {
            const int band = (y + (x + y) % 2 * 12) / 60;
            picture[y][x] = rgb(2, 3 + band, 7 + band);
        }
    }
}

void draw_dot(BorderPicture& picture, int centre_x, int centre_y, Pixel color) {
    for (int y = -3; y <= 3; ++y) {
        for (int x = -3; x <= 3; ++x) {
            if (const int square = x * x + y * y; square <= 10) {
                picture[centre_y + y][centre_x + x] = square <= 1 ? bezel_colors[0] : color;
            }
        }
    }
}

// Straight away from the screen, then aslant by `bend`, then straight again. `outwards` is a unit step.
void draw_wire(BorderPicture& picture, int x, int y, std::array<int, 2> outwards, int bend, int number) {
    constexpr int bend_start = 12;
    const int length = 25 + number * 5 % 3 * 4 + (outwards[0] != 0 ? 6 : 0);
    for (int step = 0; step < length; ++step) {
        picture[y][x] = wire_color;
        const int aside =
            step >= bend_start && step < bend_start + std::abs(bend) ? bend / std::abs(bend) : 0;
        x += outwards[0] != 0 ? outwards[0] : aside;
        y += outwards[1] != 0 ? outwards[1] : aside;
    }
    draw_dot(picture, x, y, dot_colors[number % dot_colors.size()]);
}

// They fan out from the middle of each side.
void draw_wires(BorderPicture& picture) {
    constexpr int spacing = 16;
    for (int place = -4; place <= 4; ++place) {
        const int x = border_width / 2 + place * spacing;
        const int y = border_height / 2 + place * spacing;
        draw_wire(picture, screen_left - 1, y, {-1, 0}, 2 * place, place + 4);
        draw_wire(picture, screen_left + screen_width, y, {1, 0}, 2 * place, place + 5);
        draw_wire(picture, x, screen_top - 1, {0, -1}, 2 * place, std::abs(place));
        if (std::abs(place) == 4) {
            draw_wire(picture, x, screen_top + screen_height, {0, 1}, 2 * place, 0);
        }
    }
}

void draw_bezel(BorderPicture& picture) {
    for (int y = 0; y < border_height; ++y) {
        for (int x = 0; x < border_width; ++x) {
            const int across = std::max({screen_left - x, x - (screen_left + screen_width - 1), 0});
            const int down = std::max({screen_top - y, y - (screen_top + screen_height - 1), 0});
            // An octagon's distance, which cuts the corners.
            const int distance = std::max({across, down, (across + down) * 3 / 4});
            if (distance <= std::ssize(bezel_colors)) {
                picture[y][x] = distance == 0 ? clear_pixel : bezel_colors[distance - 1];
            }
        }
    }
}

void draw_lettering(BorderPicture& picture) {
    constexpr int pitch = 3;
    constexpr int width = pitch * lettering[0].size();
    constexpr int top = 200;
    for (int y = 0; y < pitch * std::ssize(lettering); ++y) {
        for (int x = 0; x < width; ++x) {
            if (lettering[y / pitch][x / pitch] == '#' && x % pitch != 2 && y % pitch != 2) {
                picture[top + y][(border_width - width) / 2 + 1 + x] = lettering_color;
            }
        }
    }
}

SharedBorder draw_own_border() {
    const auto picture = std::make_shared<BorderPicture>();
    draw_board(*picture);
    draw_wires(*picture);
    draw_bezel(*picture);
    draw_lettering(*picture);
    return picture;
}

}  // namespace

Framing with_a_border(Framing framing) {
    if (!framing.border) {
        static const SharedBorder own = draw_own_border();
        framing.border = own;
    }
    return framing;
}

}  // namespace dotwire::sgb
