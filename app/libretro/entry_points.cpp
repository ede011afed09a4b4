// The functions of libretro.h. They have no argument for a context, so the core's state is global.
#include "content.h"

namespace {

using namespace dotwire;
using namespace dotwire::libretro;

FrontEnd front_end;
// Freed only when the front end says so: at its exit, it may be in no state to be called.
Content* content = nullptr;

constexpr const char* extensions = "gb|gbc|dmg|cgb|sgb|gbx";

constexpr retro_subsystem_memory_info saved_as(const char* extension, unsigned console, unsigned kind) {
    return {extension, memory_of_console(console, kind)};
}

constexpr retro_subsystem_rom_info slot(const char* label,
                                        std::span<const retro_subsystem_memory_info> files) {
    return {label, extensions, false, false, true, files.data(), static_cast<unsigned>(files.size())};
}

constexpr std::array first_files{saved_as("srm", 0, RETRO_MEMORY_SAVE_RAM),
                                 saved_as("rtc", 0, RETRO_MEMORY_RTC)};
constexpr std::array second_files{saved_as("srm", 1, RETRO_MEMORY_SAVE_RAM),
                                  saved_as("rtc", 1, RETRO_MEMORY_RTC)};
constexpr std::array both_files{first_files[0], first_files[1],
                                saved_as("player2.srm", 1, RETRO_MEMORY_SAVE_RAM),
                                saved_as("player2.rtc", 1, RETRO_MEMORY_RTC)};
constexpr std::array two_slots{slot("Player 1's game", first_files), slot("Player 2's game", second_files)};
constexpr retro_subsystem_rom_info one_slot = slot("Both players' game", both_files);

constexpr retro_subsystem_info two_games{"Two linked games", "link", two_slots.data(), two_slots.size(), 1};
constexpr retro_subsystem_info one_game_twice{"One game on two linked consoles", "twice", &one_slot, 1, 2};
constexpr std::array subsystems{two_games, one_game_twice, retro_subsystem_info{}};

// No exception may reach the front end, which is written in C.
bool attempt(const auto& work) noexcept {
    try {
        work();
        return true;
    } catch (const std::exception& error) {
        front_end.warn(error.what());
    } catch (...) {
        front_end.warn("Something has gone wrong in Dotwire.");
    }
    return false;
}

bool with_content(const auto& work) noexcept {
    return content != nullptr && attempt(work);
}

void load(std::span<const retro_game_info> games) {
    const retro_pixel_format format = RETRO_PIXEL_FORMAT_XRGB8888;
    if (!front_end.tell(RETRO_ENVIRONMENT_SET_PIXEL_FORMAT, &format)) {
        throw embed::Error("This front end cannot show pictures of 32 bits a pixel.");
    }
    content = new Content(games, front_end);
}

void load_two(const retro_game_info& first, const retro_game_info& second) {
    load(std::array{first, second});
    // The front end would write both saves to one file.
    if (first.path != nullptr && second.path != nullptr &&
        std::filesystem::path(first.path).stem() == std::filesystem::path(second.path).stem() &&
        !content->memory(memory_of_console(0, RETRO_MEMORY_SAVE_RAM)).empty()) {
        content->hide_second_battery();
        front_end.warn(
            "Both games have one name, so player 2's progress is not saved. "
            "Choose \"One game on two linked consoles\" instead.");
    }
}

std::span<std::uint8_t> memory(unsigned id) {
    std::span<std::uint8_t> bytes;
    with_content([&] { bytes = content->memory(id); });
    return bytes;
}

}  // namespace

unsigned retro_api_version() {
    return RETRO_API_VERSION;
}

void retro_get_system_info(retro_system_info* info) {
    static const std::string version(embed::version());
    *info = {"Dotwire", version.c_str(), extensions, false, false};
}

void retro_set_environment(retro_environment_t callback) {
    front_end.environment = callback;
    attempt([] { declare_options(front_end); });
    front_end.tell(RETRO_ENVIRONMENT_SET_SUBSYSTEM_INFO, subsystems.data());
}

void retro_set_video_refresh(retro_video_refresh_t callback) {
    front_end.show_picture = callback;
}

// Sound goes out a frame at a time.
void retro_set_audio_sample(retro_audio_sample_t /*callback*/) {}

void retro_set_audio_sample_batch(retro_audio_sample_batch_t callback) {
    front_end.take_samples = callback;
}

void retro_set_input_poll(retro_input_poll_t callback) {
    front_end.poll_input = callback;
}

void retro_set_input_state(retro_input_state_t callback) {
    front_end.input_state = callback;
}

// There is only one kind of pad.
void retro_set_controller_port_device(unsigned /*port*/, unsigned /*device*/) {}

void retro_init() {}

void retro_deinit() {
    retro_unload_game();
}

bool retro_load_game(const retro_game_info* game) {
    retro_unload_game();
    return attempt([&] {
        if (game == nullptr) {
            throw embed::Error("Dotwire needs a game to open.");
        }
        load({game, 1});
    });
}

bool retro_load_game_special(unsigned type, const retro_game_info* games, std::size_t count) {
    retro_unload_game();
    return attempt([&] {
        if (games != nullptr && type == two_games.id && count == two_games.num_roms) {
            load_two(games[0], games[1]);
        } else if (games != nullptr && type == one_game_twice.id && count == one_game_twice.num_roms) {
            load(std::array{games[0], games[0]});
        } else {
            throw embed::Error("Dotwire links two games, or one game with itself.");
        }
    });
}

void retro_unload_game() {
    delete content;
    content = nullptr;
}

void retro_get_system_av_info(retro_system_av_info* info) {
    *info = {{embed::screen_width, embed::screen_height, embed::border_width, embed::border_height, 0},
             {embed::frames_per_second, embed::sample_rate}};
    with_content([&] { *info = content->av_info(); });
}

unsigned retro_get_region() {
    return RETRO_REGION_NTSC;
}

void retro_run() {
    with_content([] { content->run_frame(); });
}

void retro_reset() {
    with_content([] { content->reset(); });
}

std::size_t retro_serialize_size() {
    return content != nullptr ? content->state_size() : 0;
}

bool retro_serialize(void* data, std::size_t size) {
    return data != nullptr && with_content([&] {
               content->save_state({static_cast<std::uint8_t*>(data), size});
           });
}

bool retro_unserialize(const void* data, std::size_t size) {
    return data != nullptr && with_content([&] {
               content->load_state({static_cast<const std::uint8_t*>(data), size});
           });
}

void retro_cheat_reset() {
    with_content([] { content->clear_cheats(); });
}

void retro_cheat_set(unsigned index, bool enabled, const char* code) {
    with_content([&] { content->set_cheat(index, enabled && code != nullptr ? code : ""); });
}

void* retro_get_memory_data(unsigned id) {
    const std::span<std::uint8_t> bytes = memory(id);
    return bytes.empty() ? nullptr : bytes.data();
}

std::size_t retro_get_memory_size(unsigned id) {
    return memory(id).size();
}
