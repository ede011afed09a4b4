#pragma once

#include <filesystem>
#include <optional>
#include <span>

#include "core/formats/battery/clock_file.h"
#include "core/formats/battery/save_layout.h"
#include "core/text/message.h"

namespace dotwire {

inline constexpr std::size_t largest_save_file = std::size_t{16} << 20;

// With LeftAlone the clock of a NAME.rtc goes on in a footer, and FILE.bak is made only if bytes are cut off.
enum class SideFiles : u8 { Written, LeftAlone };

// One battery save on disk, which is written back in the layout in which it was read.
// The functions throw Error.
class SaveFile {
public:
    explicit SaveFile(std::filesystem::path path, WordOrder order = WordOrder::LowFirst,
                      SideFiles side_files = SideFiles::Written)
        : path_(std::move(path)), side_files_(side_files), layout_{.word_order = order} {}

    // Does nothing if there is no such file. See decode_battery_save() for `now`.
    void load(Cartridge& cartridge, std::optional<WallTime> now, Notes& notes);
    // As load(), but the file has to be there.
    void import(Cartridge& cartridge, std::optional<WallTime> now, Notes& notes);

    // Replaces the file atomically, after copying it to FILE.bak if some of it was not understood.
    void store(const Cartridge& cartridge, WallTime now, Notes& notes);
    // The same, from a save in the common layout.
    void store(std::span<const u8> common, Notes& notes);

    const std::filesystem::path& path() const { return path_; }

private:
    bool needs_copy(std::size_t new_size) const;
    void replace(std::span<const u8> bytes, Notes& notes);

    std::filesystem::path path_;
    SideFiles side_files_;
    SaveLayout layout_;
    std::optional<ClockFile> clock_file_;
    // What was loaded, as the place in which a save changes its layout.
    std::optional<Cartridge> loaded_;
    std::optional<std::size_t> size_stored_;
};

}  // namespace dotwire
