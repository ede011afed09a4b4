#include "front_end.h"

#include <algorithm>
#include <cstdio>

namespace dotwire::libretro {
namespace {

// Bits of RETRO_ENVIRONMENT_GET_AUDIO_VIDEO_ENABLE.
constexpr int video_enabled = 1;
constexpr int fast_states_enabled = 4;

constexpr unsigned message_frames = 360;

}  // namespace

void FrontEnd::warn(const char* text) const {
    const retro_message message{text, message_frames};
    tell(RETRO_ENVIRONMENT_SET_MESSAGE, &message);
    if (retro_log_callback logger{};
        ask(RETRO_ENVIRONMENT_GET_LOG_INTERFACE, &logger) && logger.log != nullptr) {
        logger.log(RETRO_LOG_ERROR, "%s\n", text);
    } else {
        std::fprintf(stderr, "Dotwire: %s\n", text);
    }
}

void FrontEnd::play(std::span<const std::int16_t> sound) const {
    while (!sound.empty()) {
        const std::size_t taken = take_samples(sound.data(), sound.size() / 2);
        if (taken == 0) {
            return;
        }
        sound = sound.subspan(std::min(2 * taken, sound.size()));
    }
}

bool FrontEnd::wants_picture() const {
    int enabled = 0;
    return !ask(RETRO_ENVIRONMENT_GET_AUDIO_VIDEO_ENABLE, &enabled) || (enabled & video_enabled) != 0;
}

bool FrontEnd::wants_quick_state() const {
    if (int context = RETRO_SAVESTATE_CONTEXT_NORMAL;
        ask(RETRO_ENVIRONMENT_GET_SAVESTATE_CONTEXT, &context)) {
        return context == RETRO_SAVESTATE_CONTEXT_RUNAHEAD_SAME_INSTANCE ||
               context == RETRO_SAVESTATE_CONTEXT_RUNAHEAD_SAME_BINARY ||
               context == RETRO_SAVESTATE_CONTEXT_ROLLBACK_NETPLAY;
    }
    int enabled = 0;
    return ask(RETRO_ENVIRONMENT_GET_AUDIO_VIDEO_ENABLE, &enabled) && (enabled & fast_states_enabled) != 0;
}

}  // namespace dotwire::libretro
