#pragma once

#include <dotwire/embed.h>

#include <optional>

namespace dotwire::libretro {

// States of one size, as front ends need them. docs/libretro.md has the format.
class States {
public:
    explicit States(embed::Emulator& emulator);

    std::size_t size() const { return size_; }
    // A quick state has the same bytes on every computer, but only this release can load it.
    void save(std::span<std::uint8_t> state, bool quick) const;
    // Also takes a bare state file. Throws embed::Error, and then nothing has changed.
    void load(std::span<const std::uint8_t> state);

private:
    void load_file(std::span<const std::uint8_t> file);

    embed::Emulator& emulator_;
    std::size_t size_;
    // Loads a file first, to find out its models.
    std::optional<embed::Emulator> trial_;
};

}  // namespace dotwire::libretro
