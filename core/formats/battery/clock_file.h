#pragma once

#include <filesystem>

#include "core/formats/battery/clock_footer.h"

namespace dotwire {

// Reads the content of an .rtc file: a footer, or the time at which the clock read zero, as Gambatte
// keeps it. Without `now`, the clock stands at the time `written`. False if it is neither.
bool decode_clock_file(std::span<const u8> bytes, WallTime written, std::optional<WallTime> now,
                       Cartridge& cartridge);
// In the form that has this size. Empty if that cannot hold the clock, as when it is halted.
std::vector<u8> encode_clock_file(const Cartridge& cartridge, WallTime now, std::size_t size);

// NAME.rtc, in which RetroArch and Gambatte keep the clock of a save that has no footer.
class ClockFile {
public:
    // Nothing if there is no such file. Throws Error if it cannot be read or understood.
    static std::optional<ClockFile> load(const std::filesystem::path& save, std::optional<WallTime> now,
                                         Cartridge& cartridge);
    // If false, the save needs a footer after all.
    bool store(const Cartridge& cartridge, WallTime now) const;

private:
    ClockFile(std::filesystem::path path, std::size_t size) : path_(std::move(path)), size_(size) {}

    std::filesystem::path path_;
    std::size_t size_;
};

}  // namespace dotwire
