#include "ui/play/game_files.h"

#include <fmt/core.h>

#include <QCryptographicHash>
#include <QStandardPaths>

#include "core/formats/battery/fallback_save.h"
#include "core/formats/battery/save_file.h"
#include "core/formats/state/state_file.h"
#include "core/platform/file_io.h"
#include "ui/common/plain_text.h"
#include "ui/play/game.h"
#include "ui/settings/settings.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

fs::path chosen_or(const QString& chosen, const fs::path& usual) {
    return chosen.isEmpty() ? usual : to_path(chosen);
}

// Short enough that two of them fit in one file name.
std::string short_name(const Game& game, const fs::path& stem) {
    constexpr int most_letters = 60;
    return game.path.isEmpty() ? "demo" : to_path(to_qstring(stem.filename()).left(most_letters)).string();
}

std::string short_hash(std::span<const u8> rom) {
    const QByteArray hash =
        QCryptographicHash::hash(QByteArrayView(rom.data(), std::ssize(rom)), QCryptographicHash::Md5);
    return hash.first(4).toHex().toStdString();
}

// Beside the cartridge, under the first known stem that has a save in any of the places for one.
fs::path save_beside(const Game& game, const QString& chosen_folder) {
    const auto has_save = [](const fs::path& usual) {
        return file_exists(usual) || file_exists(fallback_for(usual, data_folder()));
    };
    for (fs::path save : game.loaded.known_stems) {
        save += ".sav";
        if (has_save(save) ||
            (!chosen_folder.isEmpty() && has_save(to_path(chosen_folder) / save.filename()))) {
            return save;
        }
    }
    return fs::path(game.loaded.stem) += ".sav";
}

fs::path unused_name(const fs::path& folder, const Game& game, const char* extension) {
    for (int number = 1;; ++number) {
        fs::path file = folder / (short_name(game) + "-" + std::to_string(number) + extension);
        if (!file_exists(file)) {
            return file;
        }
    }
}

// Unless `to` has a save already. RetroArch's save and clock count as one.
void copy_save(const fs::path& from, const fs::path& to) {
    const auto named = [](fs::path file, const char* extension) { return file.replace_extension(extension); };
    const char* kind = file_exists(from) ? ".sav" : ".srm";
    if (file_exists(to) || file_exists(named(to, kind)) || !file_exists(named(from, kind))) {
        return;
    }
    for (const char* extension : {".rtc", kind}) {
        if (file_exists(named(from, extension)) && !file_exists(named(to, extension))) {
            replace_file(named(to, extension), read_file(named(from, extension), largest_save_file));
        }
    }
}

}  // namespace

fs::path data_folder() {
    return to_path(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)) / "dotwire";
}

fs::path default_states_folder() {
    return data_folder() / "states";
}

fs::path default_screenshots_folder() {
    return to_path(QStandardPaths::writableLocation(QStandardPaths::PicturesLocation)) / "Dotwire";
}

fs::path screenshots_folder(const Settings& settings) {
    return chosen_or(settings.get(setting::screenshots_folder), default_screenshots_folder());
}

std::string short_name(const Game& game) {
    return short_name(game, game.loaded.stem);
}

std::string game_id(const Game& game) {
    return short_name(game) + "-" + short_hash(game.loaded.cartridge.rom());
}

fs::path named_after(const Game& game, const fs::path& folder, const std::string& prefix,
                     const std::string& suffix) {
    const Cartridge& cartridge = game.loaded.cartridge;
    if (game.loaded.known_stems.size() > 1 || cartridge.former_rom().data() != cartridge.rom().data()) {
        const std::array hashes{short_hash(cartridge.rom()), short_hash(cartridge.former_rom())};
        for (const fs::path& stem : game.loaded.known_stems) {
            for (const std::string& hash : hashes) {
                fs::path file =
                    folder / fmt::format("{}{}-{}{}", prefix, short_name(game, stem), hash, suffix);
                if (file_exists(file)) {
                    return file;
                }
            }
        }
    }
    return folder / (prefix + game_id(game) + suffix);
}

std::shared_ptr<Settings> settings_of(const Game& game, const Settings& general) {
    // The file of settings is Qt's to lock, so its name has to be UTF-8.
    return general.for_game(printable(to_qstring(game_id(game))).toStdString());
}

fs::path states_folder(const Game& game, const Settings& settings) {
    return named_after(game, chosen_or(settings.get(setting::states_folder), default_states_folder()));
}

Game users_demo(const Settings& settings) {
    Game first = Game::demo(DemoEdition::First);
    const bool in_use = file_exists(states_folder(first, settings)) || file_exists(cheats_file(first));
    return in_use ? std::move(first) : Game::demo();
}

fs::path cheats_file(const Game& game) {
    return named_after(game, data_folder() / "cheats", "", ".txt");
}

fs::path new_report_file(const Game& game) {
    return unused_name(data_folder() / "reports", game, ".txt");
}

fs::path new_screenshot_file(const Game& game, const Settings& settings, const char* extension) {
    return unused_name(screenshots_folder(settings), game, extension);
}

SavePlaces prepare_save_places(const Game& game, const Settings& settings) {
    if (game.path.isEmpty()) {
        return {};
    }
    const QString folder = settings.get(setting::saves_folder);
    const fs::path beside = save_beside(game, folder);
    if (folder.isEmpty()) {
        return {beside, data_folder()};
    }
    const fs::path chosen = to_path(folder) / beside.filename();
    std::error_code error;
    fs::create_directories(chosen.parent_path(), error);
    try {
        copy_save(beside, chosen);
    } catch (const Error&) {
        // The player must not start from nothing because the new folder takes no files.
        return {beside, data_folder()};
    }
    return {chosen, data_folder()};
}

fs::path in_made_folder(fs::path file) {
    // If this fails, so does the write, with the better message.
    std::error_code error;
    fs::create_directories(file.parent_path(), error);
    return file;
}

void write_in_folder(const fs::path& file, std::span<const u8> bytes) {
    replace_file(in_made_folder(file), bytes);
}

void write_state_keeping_earlier(const fs::path& file, std::span<const u8> state) {
    if (file_exists(file)) {
        replace_file(earlier_version_of(file), read_file(file, largest_state_file));
    }
    write_in_folder(file, state);
}

fs::path earlier_version_of(fs::path file) {
    return file += ".bak";
}

}  // namespace dotwire
