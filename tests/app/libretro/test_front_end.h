#pragma once

#include <libretro.h>

#include <QLibrary>
#include <QStringList>
#include <array>
#include <map>

#include "tests/support/paths.h"
#include "tests/support/rom_image.h"

// That function of the built core.
#define CORE(function) dotwire::test::TestFrontEnd::find<decltype(function)>(#function)

namespace dotwire::test {

// The values of options, by their keys.
using Choices = std::map<std::string, std::string>;

// Loads the core, gives it what these members say, and keeps what it puts out. One may exist at a time.
class TestFrontEnd {
public:
    std::array<int, 4> pads{};
    std::array<i16, 2> stick{};
    int state_context = RETRO_SAVESTATE_CONTEXT_NORMAL;
    bool wants_output = true;

    unsigned width = 0;
    unsigned height = 0;
    std::vector<u32> picture;
    std::vector<i16> sound;
    retro_game_geometry geometry{};
    u16 rumble = 0;
    QStringList messages;
    std::map<std::string, std::vector<std::string>> declared_options;
    std::vector<retro_memory_descriptor> memory_map;
    std::map<std::string, retro_subsystem_info> subsystems;

    // A plain one turns down all requests that came late to libretro.
    explicit TestFrontEnd(Choices options = {}, bool plain = false)
        : options_(std::move(options)), plain_(plain) {
        current = this;
        CORE(retro_set_environment)
        ([](unsigned request, void* data) { return current->answer(request, data); });
        CORE(retro_set_video_refresh)(take_picture);
        CORE(retro_set_audio_sample_batch)(take_sound);
        CORE(retro_set_input_poll)([] {});
        CORE(retro_set_input_state)(input_state);
        CORE(retro_init)();
    }
    TestFrontEnd(const TestFrontEnd&) = delete;
    TestFrontEnd& operator=(const TestFrontEnd&) = delete;
    ~TestFrontEnd() { CORE(retro_deinit)(); }

    static QLibrary& library() {
        static QLibrary core(build_path("lib/dotwire_libretro.so").c_str());
        return core;
    }
    template <typename Function>
    static Function* find(const char* name) {
        return reinterpret_cast<Function*>(library().resolve(name));
    }

    static retro_game_info game(const Bytes& rom, const char* path = "/games/game.gb") {
        return {path, rom.data(), rom.size(), nullptr};
    }
    bool load(const Bytes& rom) {
        const retro_game_info info = game(rom);
        return CORE(retro_load_game)(&info);
    }
    bool load(const std::string& subsystem, const std::vector<retro_game_info>& games) {
        return CORE(retro_load_game_special)(subsystems.at(subsystem).id, games.data(), games.size());
    }

    void run(int frames = 1) {
        for (int frame = 0; frame < frames; ++frame) {
            CORE(retro_run)();
        }
    }
    void choose(const std::string& key, const std::string& value) {
        options_[key] = value;
        options_changed_ = true;
    }

    std::span<u8> memory(unsigned id) {
        return {static_cast<u8*>(CORE(retro_get_memory_data)(id)), CORE(retro_get_memory_size)(id)};
    }
    Bytes copy_of(unsigned id) { return {memory(id).begin(), memory(id).end()}; }
    // Through the memory map; -1 where that has nothing.
    int read(std::size_t address) const {
        for (const retro_memory_descriptor& piece : memory_map) {
            if (address - piece.start < piece.len) {
                return static_cast<const u8*>(piece.ptr)[piece.offset + address - piece.start];
            }
        }
        return -1;
    }

    // Empty if the core refuses.
    Bytes save_state(u8 filler = 0) {
        Bytes state(CORE(retro_serialize_size)(), filler);
        return CORE(retro_serialize)(state.data(), state.size()) ? state : Bytes();
    }
    bool load_state(std::span<const u8> state) { return CORE(retro_unserialize)(state.data(), state.size()); }

    // As a screenshot has it.
    Bytes rgb() const {
        Bytes bytes;
        for (const u32 color : picture) {
            bytes.insert(bytes.end(),
                         {static_cast<u8>(color >> 16), static_cast<u8>(color >> 8), static_cast<u8>(color)});
        }
        return bytes;
    }

private:
    static void take_picture(const void* pixels, unsigned columns, unsigned rows, std::size_t pitch) {
        current->width = columns;
        current->height = rows;
        current->picture.clear();
        for (unsigned y = 0; y < rows; ++y) {
            const u32* line = static_cast<const u32*>(pixels) + y * pitch / sizeof(u32);
            current->picture.insert(current->picture.end(), line, line + columns);
        }
    }

    // Less than a frame's at a time, as a front end may.
    static std::size_t take_sound(const i16* samples, std::size_t count) {
        count = std::min<std::size_t>(count, 512);
        current->sound.insert(current->sound.end(), samples, samples + 2 * count);
        return count;
    }

    static i16 input_state(unsigned port, unsigned device, unsigned /*index*/, unsigned id) {
        if (device == RETRO_DEVICE_ANALOG) {
            return current->stick.at(id);
        }
        const int held = current->pads.at(port);
        return static_cast<i16>(id == RETRO_DEVICE_ID_JOYPAD_MASK ? (current->plain_ ? 0 : held)
                                                                  : held >> id & 1);
    }

    static bool set_rumble(unsigned /*port*/, retro_rumble_effect /*motor*/, u16 strength) {
        current->rumble = strength;
        return true;
    }

    bool answer(unsigned request, void* data) {
        switch (request) {
        case RETRO_ENVIRONMENT_SET_PIXEL_FORMAT:
            return *static_cast<retro_pixel_format*>(data) == RETRO_PIXEL_FORMAT_XRGB8888;
        case RETRO_ENVIRONMENT_SET_MESSAGE:
            messages.append(static_cast<retro_message*>(data)->msg);
            return true;
        case RETRO_ENVIRONMENT_SET_VARIABLES:
            for (const auto* variable = static_cast<retro_variable*>(data); variable->key != nullptr;
                 ++variable) {
                for (const QString& value : QString(variable->value).section("; ", 1).split('|')) {
                    declared_options[variable->key].push_back(value.toStdString());
                }
            }
            return true;
        case RETRO_ENVIRONMENT_GET_VARIABLE: {
            auto* variable = static_cast<retro_variable*>(data);
            variable->value = options_.contains(variable->key) ? options_[variable->key].c_str() : nullptr;
            return true;
        }
        case RETRO_ENVIRONMENT_GET_VARIABLE_UPDATE:
            *static_cast<bool*>(data) = std::exchange(options_changed_, false);
            return true;
        default: return !plain_ && answer_newer(request, data);
        }
    }

    bool answer_newer(unsigned request, void* data) {
        switch (request) {
        case RETRO_ENVIRONMENT_GET_INPUT_BITMASKS: break;
        case RETRO_ENVIRONMENT_GET_CORE_OPTIONS_VERSION: *static_cast<unsigned*>(data) = 1; break;
        case RETRO_ENVIRONMENT_GET_SAVESTATE_CONTEXT: *static_cast<int*>(data) = state_context; break;
        case RETRO_ENVIRONMENT_GET_AUDIO_VIDEO_ENABLE: *static_cast<int*>(data) = wants_output ? 3 : 0; break;
        case RETRO_ENVIRONMENT_SET_GEOMETRY: geometry = *static_cast<retro_game_geometry*>(data); break;
        case RETRO_ENVIRONMENT_GET_RUMBLE_INTERFACE:
            static_cast<retro_rumble_interface*>(data)->set_rumble_state = set_rumble;
            break;
        case RETRO_ENVIRONMENT_SET_MEMORY_MAPS: {
            const auto* map = static_cast<retro_memory_map*>(data);
            memory_map.assign(map->descriptors, map->descriptors + map->num_descriptors);
            break;
        }
        case RETRO_ENVIRONMENT_SET_SUBSYSTEM_INFO:
            for (const auto* info = static_cast<retro_subsystem_info*>(data); info->ident != nullptr;
                 ++info) {
                subsystems[info->ident] = *info;
            }
            break;
        case RETRO_ENVIRONMENT_SET_CORE_OPTIONS:
            for (const auto* option = static_cast<retro_core_option_definition*>(data);
                 option->key != nullptr; ++option) {
                for (const retro_core_option_value* value = option->values; value->value != nullptr;
                     ++value) {
                    declared_options[option->key].emplace_back(value->value);
                }
            }
            break;
        default: return false;
        }
        return true;
    }

    static inline TestFrontEnd* current = nullptr;

    Choices options_;
    bool options_changed_ = false;
    bool plain_;
};

}  // namespace dotwire::test
