#pragma once

#include "core/formats/battery/battery_store.h"
#include "tests/support/scratch.h"

namespace dotwire::test {

inline constexpr std::size_t save_size = 0x8000;

inline Bytes save(u8 value) {
    Bytes bytes(save_size, value);
    return bytes;
}

// A cartridge in play, from its start to its end.
struct Game {
    explicit Game(const Scratch& folder, const std::filesystem::path& usual = "games/a.sav",
                  const RomSpec& spec = {.type = 0x03, .ram_code = 3}, WallTime now = 0)
        : store(folder / usual, folder / "data"),
          cartridge(make_rom(spec)),
          notes(joined(store.load(cartridge, now))),
          loaded(cartridge.ram().begin(), cartridge.ram().end()) {}

    BatteryStore store;
    Cartridge cartridge;
    QString notes;
    Bytes loaded;
};

}  // namespace dotwire::test
