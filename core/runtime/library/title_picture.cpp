#include "core/runtime/library/title_picture.h"

#include <algorithm>

#include "core/machine/console.h"
#include "core/runtime/automatic_model.h"

namespace dotwire {
namespace {

constexpr int frames_run = 12 * 60;
constexpr int frames_between_looks = 30;
// Console::set_video() says why.
constexpr int frames_drawn_for_a_look = 2;

// How many pixels differ from the one before them, and how many from the corner, which is mostly background.
int fullness(const Picture& picture) {
    int count = 0;
    Pixel before = picture[0][0];
    for (const Scanline& line : picture) {
        for (const Pixel pixel : line) {
            count += 3 * int{pixel != before} + int{pixel != picture[0][0]};
            before = pixel;
        }
    }
    return count;
}

}  // namespace

bool is_blank(const Picture& picture) {
    return std::ranges::all_of(picture, [&](const Scanline& line) {
        return std::ranges::all_of(line, [&](Pixel pixel) { return pixel == picture[0][0]; });
    });
}

std::optional<Picture> make_title_picture(const Cartridge& cartridge, const std::stop_token& stop) {
    Console console(cartridge, {.model = automatic_model(cartridge.header()), .audio = false});
    std::optional<Picture> best;
    int best_fullness = 1;
    for (int frame = frames_between_looks; frame <= frames_run; frame += frames_between_looks) {
        if (stop.stop_requested()) {
            return std::nullopt;
        }
        console.set_video(false);
        console.run_until(Time{frame - frames_drawn_for_a_look} * dots_per_frame);
        console.set_video(true);
        console.run_until(Time{frame} * dots_per_frame);
        // Of equals the later, which is past any fading in.
        if (const int now = fullness(console.picture()); now >= best_fullness) {
            best = console.picture();
            best_fullness = now;
        }
    }
    return best;
}

}  // namespace dotwire
