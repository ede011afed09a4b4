#pragma once

#include <libretro.h>

#include <cstdint>
#include <span>

namespace dotwire::libretro {

// The program that has loaded the core, as the call-backs that it has handed over.
struct FrontEnd {
    retro_environment_t environment = nullptr;
    retro_video_refresh_t show_picture = nullptr;
    retro_audio_sample_batch_t take_samples = nullptr;
    retro_input_poll_t poll_input = nullptr;
    retro_input_state_t input_state = nullptr;

    // Both are false if the front end doesn't know the request, or turns it down.
    bool ask(unsigned request, void* answer) const {
        return environment != nullptr && environment(request, answer);
    }
    bool tell(unsigned request, const void* data) const { return ask(request, const_cast<void*>(data)); }

    // On the screen and in the log.
    void warn(const char* text) const;
    void play(std::span<const std::int16_t> sound) const;
    bool wants_picture() const;
    // Whether the state that is asked for now stays in memory, as for run-ahead and netplay.
    bool wants_quick_state() const;
};

}  // namespace dotwire::libretro
