#include "core/formats/battery/save_watcher.h"

#include <utility>

#include "core/formats/battery/clock_footer.h"

namespace dotwire {

SaveWatcher::SaveWatcher(const Cartridge& cartridge) {
    take_change(cartridge);
}

bool SaveWatcher::take_change(const Cartridge& cartridge) {
    const u32 settings = clock_settings(cartridge);
    const bool clock_set = std::exchange(clock_settings_, settings) != settings;
    if (text_of(ram_) == text_of(cartridge.ram())) {
        return clock_set;
    }
    ram_.assign(cartridge.ram().begin(), cartridge.ram().end());
    return true;
}

}  // namespace dotwire
