#include "parts.h"

#include <bit>

#include "core/debug/probe.h"
#include "core/session/snapshot.h"
#include "core/session/twin.h"

namespace dotwire::embed {

void Emulator::Parts::check_not_running() const {
    if (running) {
        throw Error("A hook cannot do that: the emulator is in the middle of a run.");
    }
}

void Emulator::Parts::forget_output() {
    for (Seat& seat : seats) {
        seat.picture.clear();
        seat.sound.clear();
    }
}

void Emulator::Parts::shrink_pictures() {
    for (std::size_t index = 0; index < session.size(); ++index) {
        session.console(index).set_video(false);
        debug::Probe(session.console(index)).shrink_pictures();
    }
}

void Emulator::Parts::restored() {
    forget_output();
    hooks.restored();
}

void Emulator::Parts::reshaped() {
    known_flat_states.reset();
    restored();
}

u64 Emulator::Parts::games() const {
    u64 all = 0;
    for (const Seat& seat : seats) {
        all = std::rotl(all, 1) + seat.game->rom_hash;
    }
    return all;
}

FlatStates& Emulator::Parts::flat_states() {
    return known_flat_states ? *known_flat_states : known_flat_states.emplace(session, games());
}

std::unique_ptr<Emulator::Parts> Emulator::Parts::switched_on_copy() {
    const auto copy_of = [](Console& console) {
        Cartridge cartridge = console.cartridge();
        cartridge.catch_up(console.now());
        cartridge.switch_off();
        return std::make_unique<Console>(std::move(cartridge), console.options());
    };
    auto copy = std::make_unique<Parts>(copy_of(session.console(0)), Seat());
    for (std::size_t index = 1; index < session.size(); ++index) {
        copy->session.attach(copy_of(session.console(index)));
    }
    copy->session.plug_in(blank_device_of(session));
    copy->seats = seats;
    return copy;
}

void Emulator::Parts::take_state_of(Parts& other) {
    session.roll_back(dotwire::Snapshot(other.session));
    restored();
}

}  // namespace dotwire::embed
