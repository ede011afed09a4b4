#include "core/formats/camera/photo_album.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/formats/png_file.h"
#include "core/platform/file_io.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t album_slots = 30;
constexpr std::size_t first_slot_offset = 0x2000;
constexpr std::size_t album_slot_size = 0x1000;
// Each slot's place in the album, or FF. The game keeps two copies of this.
constexpr std::array<std::size_t, 2> album_index_offsets{0x11B2, 0x11D7};

// The mark that Nintendo's program puts behind an index is no help: Photo! does not write it.
std::span<const u8> album_index_of(std::span<const u8> save) {
    if (save.size() < first_slot_offset + album_slots * album_slot_size) {
        return {};
    }
    for (const std::size_t offset : album_index_offsets) {
        const std::span<const u8> index = save.subspan(offset, album_slots);
        const auto is_sound = [&](u8 place) {
            return place == 0xFF || (place < album_slots && std::ranges::count(index, place) == 1);
        };
        if (std::ranges::all_of(index, is_sound)) {
            return index;
        }
    }
    return {};
}

Photo photo_from_tiles(std::span<const u8> tiles) {
    Photo photo{};
    for (int y = 0; y < camera_height; ++y) {
        for (int x = 0; x < camera_width; ++x) {
            const u8* row = &tiles[camera_tile_row(x, y)];
            const int shade = bit(row[0], 7 - x % 8) | bit(row[1], 7 - x % 8) << 1;
            photo[y * camera_width + x] = static_cast<u8>(0xFF - 0x55 * shade);
        }
    }
    return photo;
}

}  // namespace

std::optional<std::vector<Photo>> photos_in(std::span<const u8> save) {
    const std::span<const u8> index = album_index_of(save);
    if (index.empty()) {
        return std::nullopt;
    }
    std::vector<Photo> photos;
    for (std::size_t place = 0; place < album_slots; ++place) {
        if (const std::size_t slot = std::ranges::find(index, place) - index.begin(); slot < album_slots) {
            photos.push_back(photo_from_tiles(save.subspan(first_slot_offset + slot * album_slot_size)));
        }
    }
    return photos;
}

std::vector<fs::path> export_photos(std::span<const Photo> photos, const fs::path& folder,
                                    const std::string& name) {
    // A failure shows when the first photo is written.
    std::error_code ignored;
    fs::create_directories(folder, ignored);
    std::vector<fs::path> files;
    for (const Photo& photo : photos) {
        const std::vector<u8> png = encode_png(photo, camera_width, camera_height, folder);
        for (int number = 1;; ++number) {
            const fs::path file = folder / fmt::format("{}-{:02}.png", name, number);
            if (!file_exists(file)) {
                replace_file(file, png);
            } else if (std::ranges::count(files, file) != 0 || !file_holds(file, png)) {
                continue;
            }
            files.push_back(file);
            break;
        }
    }
    return files;
}

}  // namespace dotwire
