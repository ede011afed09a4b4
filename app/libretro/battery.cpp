#include "battery.h"

#include <algorithm>

namespace dotwire::libretro {
namespace {

constexpr std::size_t mbc3_footer_size = 48;
constexpr std::size_t unix_time_size = 8;

bool is_blank(std::span<const std::uint8_t> bytes) {
    return std::ranges::all_of(bytes, [](std::uint8_t byte) { return byte == 0; });
}

// Gambatte's .rtc file has only the time at which the clock read zero. That makes a footer of zeros, which
// ends in the time at which it was written.
void convert_gambatte_clock(std::span<std::uint8_t> footer) {
    if (footer.size() == mbc3_footer_size && is_blank(footer.subspan(unix_time_size))) {
        std::swap_ranges(footer.begin(), footer.begin() + unix_time_size, footer.end() - unix_time_size);
    }
}

}  // namespace

Battery::Battery(embed::Emulator& emulator, int console)
    : emulator_(emulator),
      console_(console),
      ram_(emulator.memory(console).cartridge_ram.first(emulator.cartridge(console).saved_ram_size)),
      clock_(emulator.cartridge(console).saved_clock_size) {}

void Battery::insert() {
    std::vector<std::uint8_t> save(ram_.begin(), ram_.end());
    if (!is_blank(clock_)) {
        convert_gambatte_clock(clock_);
        save.insert(save.end(), clock_.begin(), clock_.end());
    }
    if (!save.empty()) {
        emulator_.load_battery_save(save, true, console_);
    }
}

void Battery::update_clock() {
    if (!clock_.empty()) {
        const std::vector<std::uint8_t> save = emulator_.battery_save(console_);
        std::ranges::copy(std::span(save).last(clock_.size()), clock_.begin());
    }
}

}  // namespace dotwire::libretro
