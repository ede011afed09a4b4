#include "core/formats/state/resuming.h"

#include "core/formats/battery/save_layout.h"
#include "core/session/twin.h"
#include "core/text/bytes.h"

namespace dotwire {
namespace {

Cartridge& caught_up(Console& console) {
    console.cartridge().catch_up(console.now());
    return console.cartridge();
}

std::vector<u8> battery_save_of(Console& console) {
    std::vector<u8> battery;
    encode_battery_save(caught_up(console), 0, battery);
    return battery;
}

}  // namespace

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
    if (!session.console(0).cartridge().header().has_clock) {
        return load_state(session, state, name);
    }
    std::vector<u8> battery = battery_save_of(session.console(0));
    Notes notes = load_state(session, state, name);
    Cartridge& loaded = caught_up(session.console(0));
    copy_what_fits(loaded.ram(), battery);
    decode_battery_save(battery, std::nullopt, loaded);
    return notes;
}

Notes load_keeping_saves(Session& session, std::span<const u8> state, const std::filesystem::path& name) {
    std::vector<std::vector<u8>> batteries(session.size());
    for (std::size_t index = 0; index < batteries.size(); ++index) {
        batteries[index] = battery_save_of(session.console(index));
    }
    Notes notes = load_state(session, state, name);
    for (std::size_t index = 0; index < batteries.size(); ++index) {
        // RAM with no battery is no save, and belongs to the state.
        if (Cartridge& loaded = caught_up(session.console(index)); battery_save_size(loaded.header()) > 0) {
            decode_battery_save(batteries[index], std::nullopt, loaded);
        }
    }
    return notes;
}

std::vector<u8> encode_alone(Session& session, std::size_t console, WallTime now) {
    if (!session.linked()) {
        return encode_state(session, now);
    }
    const std::unique_ptr<Session> twin = twin_of(session);
    for (std::size_t index = session.size(); index-- > 0;) {
        if (index != console) {
            twin->detach(index);
        }
    }
    return encode_state(*twin, now);
}

}  // namespace dotwire
