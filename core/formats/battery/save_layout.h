#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/formats/battery/clock_footer.h"

namespace dotwire {

// Which byte of an MBC7's word comes first. A file cannot show it.
enum class WordOrder : u8 { LowFirst, HighFirst };

// How some emulator or flash cart arranges a save. The default is the common layout.
struct SaveLayout {
    WordOrder word_order = WordOrder::LowFirst;
    // An MBC2's half bytes are in pairs.
    bool packed = false;
    // What lies between the RAM and the footer.
    std::vector<u8> padding{};
    // The padding repeats the RAM.
    bool mirrored = false;
    // Zero if the file had none; the common one is then written.
    std::size_t footer_size = 0;
    // The file had bytes that are none of the above.
    bool incomplete = false;
};

SaveLayout layout_of(std::span<const u8> bytes, const Header& header, WordOrder order = WordOrder::LowFirst);

// Whether the bytes are all the same, and so say nothing.
bool is_filler(std::span<const u8> bytes);

// The size of a save in the common layout; zero if the cartridge keeps nothing.
std::size_t battery_save_size(const Header& header);

// The RAM, then the clock's footer if there is a clock. Catch the cartridge up first.
// Allocates nothing if `bytes` has the capacity.
void encode_battery_save(const Cartridge& cartridge, WallTime now, std::vector<u8>& bytes,
                         const SaveLayout& layout = {});

enum class SaveFit : u8 {
    Exact,
    // The file ends early; the rest of the RAM stays blank.
    Short,
    // The file has more than the RAM and a footer.
    Excess,
};

// Takes any layout that other emulators and flash carts write. With `now`, the clock also counts
// the time since the save was written.
SaveFit decode_battery_save(std::span<const u8> bytes, std::optional<WallTime> now, Cartridge& cartridge,
                            WordOrder order = WordOrder::LowFirst);

}  // namespace dotwire
