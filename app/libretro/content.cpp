#include "content.h"

namespace dotwire::libretro {
namespace {

embed::Emulator switch_on(const retro_game_info& game, embed::Model model) {
    if (game.data == nullptr && game.path != nullptr) {
        return embed::Emulator::open(game.path, {.model = model});
    }
    try {
        const std::span bytes(static_cast<const std::uint8_t*>(game.data),
                              game.data != nullptr ? game.size : 0);
        return embed::Emulator(bytes, {.model = model});
    } catch (const embed::Error& error) {
        const std::string name =
            game.path != nullptr ? std::filesystem::path(game.path).filename() : "The game";
        throw embed::Error(name + " cannot be opened. " + error.what());
    }
}

embed::Emulator switch_on(const retro_game_info& game, const Options& options) {
    embed::Emulator emulator = switch_on(game, options.model);
    const embed::CartridgeInfo cartridge = emulator.cartridge();
    if (options.prefer_super_game_boy && cartridge.supports_super_game_boy && !cartridge.supports_color) {
        // The second one keeps a game's speed, and can link.
        return switch_on(game, embed::Model::Sgb2);
    }
    return emulator;
}

embed::Emulator switch_on(std::span<const retro_game_info> games, const Options& options) {
    embed::Emulator emulator = switch_on(games.front(), options);
    if (games.size() > 1) {
        emulator.link(switch_on(games[1], options));
    }
    return emulator;
}

}  // namespace

Content::Content(std::span<const retro_game_info> games, const FrontEnd& front_end)
    : front_end_(front_end),
      options_(read_options(front_end)),
      emulator_(switch_on(games, options_)),
      video_(std::in_place, emulator_, options_),
      controls_(emulator_, front_end),
      states_(emulator_),
      memory_map_(emulator_, front_end) {
    for (int console = 0; console < emulator_.consoles(); ++console) {
        batteries_.emplace_back(emulator_, console);
    }
}

retro_system_av_info Content::av_info() const {
    return {video_->geometry(), {emulator_.frame_rate(), embed::sample_rate}};
}

std::span<std::uint8_t> Content::memory(unsigned id) {
    const unsigned console = id > RETRO_MEMORY_MASK ? id / (RETRO_MEMORY_MASK + 1) - 1 : 0;
    if (console >= batteries_.size()) {
        return {};
    }
    switch (id & RETRO_MEMORY_MASK) {
    case RETRO_MEMORY_SAVE_RAM: return batteries_[console].ram();
    case RETRO_MEMORY_RTC: return batteries_[console].clock();
    case RETRO_MEMORY_SYSTEM_RAM: return emulator_.memory(static_cast<int>(console)).work_ram;
    default: return {};
    }
}

void Content::run_frame() {
    if (bool changed = false; front_end_.ask(RETRO_ENVIRONMENT_GET_VARIABLE_UPDATE, &changed) && changed) {
        options_ = read_options(front_end_);
        video_.emplace(emulator_, options_);
    }
    insert_batteries();
    has_started_ = true;
    controls_.read(options_);
    // Picture and sound are part of a state, which must not depend on what the front end leaves out.
    emulator_.run({.draw = embed::Draw::Every, .sound = true, .to_vblank = options_.early_picture});
    update_copies();
    controls_.rumble();
    if (front_end_.wants_picture()) {
        video_->show(front_end_);
    }
    front_end_.play(emulator_.sound(emulator_.consoles() > 1 ? options_.audible_console : 0));
}

void Content::reset() {
    emulator_.reset();
}

void Content::save_state(std::span<std::uint8_t> state) {
    insert_batteries();
    states_.save(state, front_end_.wants_quick_state());
}

void Content::load_state(std::span<const std::uint8_t> state) {
    states_.load(state);
    has_started_ = true;
    update_copies();
}

void Content::set_cheat(unsigned index, const std::string& codes) {
    std::map<unsigned, std::string> changed = cheats_;
    changed[index] = codes;
    std::vector<std::string> active;
    for (const auto& [number, text] : changed) {
        if (!text.empty()) {
            active.push_back(text);
        }
    }
    emulator_.set_cheats(active);
    cheats_ = std::move(changed);
}

void Content::clear_cheats() {
    cheats_.clear();
    emulator_.set_cheats({});
}

void Content::insert_batteries() {
    if (!has_started_) {
        for (Battery& battery : batteries_) {
            battery.insert();
        }
    }
}

void Content::update_copies() {
    for (Battery& battery : batteries_) {
        battery.update_clock();
    }
    memory_map_.update_registers();
}

}  // namespace dotwire::libretro
