#include "core/runtime/resuming.h"

#include "core/battery/save_layout.h"
#include "core/files/bytes.h"
#include "core/state/state_file.h"

namespace dotwire {

bool can_resume(const Cartridge& cartridge, std::span<const u8> state) {
    Session trial(std::make_unique<Console>(cartridge, ConsoleOptions{.engine = Engine::Interpreter}));
    try {
        load_state(trial, state, {});
    } catch (const Error&) {
        return false;
    }
    return battery_save_size(cartridge.header()) == 0 ||
           std::ranges::equal(trial.console(0).cartridge().ram(), cartridge.ram());
}

Notes resume(LiveSession& live, std::span<const u8> state, const std::filesystem::path& name) {
    const auto caught_up = [&]() -> Cartridge& {
        Console& console = live.session().console(0);
        console.cartridge().catch_up(console.now());
        return console.cartridge();
    };
    if (!caught_up().header().has_clock) {
        return live.load(state, name);
    }
    std::vector<u8> battery;
    encode_battery_save(caught_up(), 0, battery);
    Notes notes = live.load(state, name);
    copy_what_fits(caught_up().ram(), battery);
    decode_battery_save(battery, std::nullopt, caught_up());
    return notes;
}

}  // namespace dotwire
