#include "core/formats/battery/fallback_save.h"

#include <fmt/core.h>
#include <xxhash.h>

#include "core/platform/file_io.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t largest_origin_file = std::size_t{1} << 20;

fs::path origin_file_of(fs::path fallback) {
    return fallback.replace_extension(".origin");
}

fs::path in_real_folder(const fs::path& file) {
    std::error_code error;
    return fs::weakly_canonical(fs::absolute(file, error).parent_path(), error) / file.filename();
}

}  // namespace

// Later releases must find these files again.
std::string name_in_data_folder(const fs::path& usual) {
    constexpr std::size_t longest_stem = 200;
    const std::string whole = in_real_folder(usual).string();
    return fmt::format("{}-{:08x}", usual.stem().string().substr(0, longest_stem),
                       XXH32(whole.data(), whole.size(), 0));
}

fs::path fallback_for(const fs::path& usual, const fs::path& data_folder) {
    return data_folder / "saves" / (name_in_data_folder(usual) + ".sav");
}

std::string fingerprint_of(std::span<const u8> bytes) {
    return fmt::format("{:016x}", XXH64(bytes.data(), bytes.size(), 0));
}

std::string fingerprint_of_file(const fs::path& file) {
    try {
        std::error_code error;
        return fs::is_regular_file(file, error) ? fingerprint_of(read_file(file, largest_save_file)) : "";
    } catch (const Error&) {
        return "";
    }
}

// The path comes last, since it may hold any character.
std::string SaveOrigin::text() const {
    return game + '\n' + parent + '\n' + usual.string();
}

std::optional<SaveOrigin> SaveOrigin::parse(std::string_view text) {
    const std::size_t first = text.find('\n');
    const std::size_t second = text.find('\n', first + 1);
    if (second == std::string_view::npos) {
        return std::nullopt;
    }
    return SaveOrigin{std::string(text.substr(0, first)),
                      std::string(text.substr(first + 1, second - first - 1)), text.substr(second + 1)};
}

std::optional<SaveOrigin> SaveOrigin::of(const fs::path& fallback) {
    try {
        return parse(text_of(read_file(origin_file_of(fallback), largest_origin_file)));
    } catch (const Error&) {
        return std::nullopt;
    }
}

void remove_fallback(const fs::path& fallback) {
    std::error_code error;
    fs::remove(fallback, error);
    if (!file_exists(fallback)) {
        fs::remove(origin_file_of(fallback), error);
    }
}

FallbackSave::FallbackSave(const fs::path& usual, const fs::path& data_folder)
    : path_(fallback_for(usual, data_folder)),
      origin_{"", fingerprint_of_file(usual), in_real_folder(usual)} {
    const bool usual_unreadable = origin_.parent.empty() && file_exists(usual);
    if (const auto stored = SaveOrigin::of(path_); stored && usual_unreadable) {
        origin_.parent = stored->parent;
    } else if (stored && stored->parent != origin_.parent) {
        move_aside();
    }
}

bool FallbackSave::is_ahead() const {
    const std::optional<SaveOrigin> stored = SaveOrigin::of(path_);
    return stored ? stored->parent == origin_.parent && file_exists(path_) : is_newer();
}

void FallbackSave::set_game(const Cartridge& cartridge, int player) {
    origin_.game = fmt::format("{} {}", fingerprint_of(cartridge.rom()), player);
}

void FallbackSave::store(std::span<const u8> bytes) {
    std::error_code error;
    fs::create_directories(path_.parent_path(), error);
    // First, so that a kill leaves no save without it.
    if (const auto stored = SaveOrigin::of(path_); !stored || stored->text() != origin_.text()) {
        replace_file(origin_file_of(path_), bytes_of(origin_.text()));
    }
    replace_file(path_, bytes);
}

bool FallbackSave::is_newer() const {
    // A file that is missing has the earliest time there is.
    std::error_code error;
    return fs::last_write_time(path_, error) > fs::last_write_time(origin_.usual, error);
}

void FallbackSave::move_aside() const {
    const fs::path aside =
        path_.parent_path() / fmt::format("{}-{}.sav", path_.stem().string(), fingerprint_of_file(path_));
    std::error_code error;
    fs::rename(path_, aside, error);
    if (!error) {
        fs::rename(origin_file_of(path_), origin_file_of(aside), error);
    }
}

}  // namespace dotwire
