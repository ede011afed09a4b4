// How much sooner run-ahead shows a game's answer to a button, and what it costs.

#include <fmt/core.h>

#include <ctime>

#include "core/formats/cartridge/cartridge_loader.h"
#include "core/runtime/live_session.h"
#include "tests/support/listing.h"
#include "tests/support/paths.h"

using namespace dotwire;

namespace {

// Darkens its screen two frames after the one in which it could have.
constexpr std::string_view slow_game =
    "ld a, 1 | ldh [$FFFF], a | ld a, $10 | ldh [$FF00], a | ld bc, 0 | Frame: | xor a | ldh [$FF0F], a | "
    "halt | "
    "nop | ld a, b | ldh [$FF47], a | ld b, c | ldh a, [$FF00] | and 1 | dec a | ld c, a | jr Frame";

struct Game {
    Game(const Cartridge& cartridge, int frames_ahead)
        : live({std::make_unique<Console>(cartridge, ConsoleOptions{cartridge.header().preferred_model()}),
                {channels, nullptr}}) {
        live.set_pacing({.frames_ahead = frames_ahead});
    }

    Pixel next_picture() {
        live.driver().run_slice({});
        channels.video.pop(picture);
        return picture[0][0];
    }

    FrontendChannels channels;
    LiveSession live;
    Picture picture{};
};

// 1 if the very next picture has the answer.
int pictures_to_answer(int frames_ahead) {
    Game game(Cartridge(test::assemble_listing(slow_game).rom), frames_ahead);
    Pixel before = 0;
    for (int frame = 0; frame < 10; ++frame) {
        before = game.next_picture();
    }
    game.channels.buttons.set(mask_of(Button::A));
    int pictures = 1;
    while (game.next_picture() == before) {
        ++pictures;
    }
    return pictures;
}

double microseconds_a_frame(int frames_ahead) {
    constexpr int frames = 6000;
    Game game(load_cartridge(test::build_path("cartridges/demo.gb"), {}).cartridge, frames_ahead);
    const std::clock_t start = std::clock();
    for (int frame = 0; frame < frames; ++frame) {
        game.next_picture();
    }
    return 1e6 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / frames;
}

}  // namespace

int main() {
    fmt::print("Frames ahead   Pictures to the answer   CPU time for a frame of the demo\n");
    for (int frames = 0; frames <= 3; ++frames) {
        fmt::print("{:12}   {:22}   {:.0f} µs\n", frames, pictures_to_answer(frames),
                   microseconds_a_frame(frames));
    }
}
