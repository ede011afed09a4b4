#pragma once

#include "battery.h"
#include "controls.h"
#include "memory_map.h"
#include "states.h"
#include "video.h"

namespace dotwire::libretro {

// The kinds of memory that retro_get_memory_data() has for one of two linked consoles.
constexpr unsigned memory_of_console(unsigned console, unsigned kind) {
    return (console + 1) * (RETRO_MEMORY_MASK + 1) + kind;
}

// One game or two linked ones, from when they are loaded until they are unloaded. Functions may throw.
class Content {
public:
    Content(std::span<const retro_game_info> games, const FrontEnd& front_end);

    retro_system_av_info av_info() const;
    std::span<std::uint8_t> memory(unsigned id);
    // From now on the front end finds nothing to save for the second console.
    void hide_second_battery() { batteries_.pop_back(); }

    void run_frame();
    void reset();

    std::size_t state_size() const { return states_.size(); }
    void save_state(std::span<std::uint8_t> state);
    void load_state(std::span<const std::uint8_t> state);

    // For the first console. Empty codes take the cheat away.
    void set_cheat(unsigned index, const std::string& codes);
    void clear_cheats();

private:
    void insert_batteries();
    void update_copies();

    const FrontEnd& front_end_;
    Options options_;
    embed::Emulator emulator_;
    std::optional<Video> video_;
    Controls controls_;
    States states_;
    MemoryMap memory_map_;
    std::vector<Battery> batteries_;
    std::map<unsigned, std::string> cheats_;
    // Until then, the front end may still fill the batteries.
    bool has_started_ = false;
};

}  // namespace dotwire::libretro
