#include "core/formats/state/resuming.h"

#include "core/formats/battery/save_layout.h"
#include "core/session/twin.h"
#include "core/text/bytes.h"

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

Notes resume(Session& session, std::span<const u8> state, const std::filesystem::path& name) {
    const auto caught_up = [&]() -> Cartridge& {
        Console& console = session.console(0);
        console.cartridge().catch_up(console.now());
        return console.cartridge();
    };
    if (!caught_up().header().has_clock) {
        return load_state(session, state, name);
    }
    std::vector<u8> battery;
    encode_battery_save(caught_up(), 0, battery);
    Notes notes = load_state(session, state, name);
    copy_what_fits(caught_up().ram(), battery);
    decode_battery_save(battery, std::nullopt, caught_up());
    return notes;
}

std::vector<u8> encode_alone(Session& session, std::size_t console, WallTime now) {
    if (!session.linked()) {
        return encode_state(session, now);
    }
    const std::unique_ptr<Session> twin = twin_of(session);
    twin->detach(1 - console);
    return encode_state(*twin, now);
}

}  // namespace dotwire
