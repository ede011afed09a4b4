#include "core/net/handshake.h"

#include "core/formats/state/resuming.h"
#include "core/text/bytes.h"

namespace dotwire::net {

CartridgeId id_of(const Cartridge& cartridge) {
    return {digest_of(cartridge.rom()), cartridge.header().title};
}

std::unique_ptr<Console> blank_console(Cartridge cartridge, Engine engine, bool shown) {
    cartridge.switch_off();
    cartridge.show_rom(nullptr);
    return std::make_unique<Console>(std::move(cartridge),
                                     ConsoleOptions{.engine = engine, .video = shown, .audio = shown});
}

Handshake::Handshake(Session& session) : session_(session) {
    for (std::size_t index = 0; index < session.size(); ++index) {
        const Cartridge& cartridge = session.console(index).cartridge();
        shelf_.emplace_back(own_cartridges_.emplace_back(id_of(cartridge)).hash, cartridge);
    }
}

void Handshake::use(Roster roster) {
    roster_ = std::move(roster);
    holds_session_ = false;
    loaded_.reset();
}

Players Handshake::needed() const {
    const Players there((1U << roster_.cartridges.size()) - 1);
    return roster_.terms.wiring == Wiring::OneConsole ? there & Players(1) : there;
}

const Cartridge* Handshake::find(const CartridgeId& id) const {
    const auto found = std::ranges::find_if(shelf_, [&](const auto& each) { return each.first == id.hash; });
    return found != shelf_.end() ? &found->second : nullptr;
}

const CartridgeId* Handshake::wanted() const {
    for (const std::size_t player : each_of(needed())) {
        if (find(roster_.cartridges[player]) == nullptr) {
            return &roster_.cartridges[player];
        }
    }
    return nullptr;
}

bool Handshake::offer(const Cartridge& cartridge) {
    const CartridgeId id = id_of(cartridge);
    const bool missing =
        find(id) == nullptr && std::ranges::any_of(each_of(needed()), [&](std::size_t player) {
            return roster_.cartridges[player].hash == id.hash;
        });
    if (missing) {
        shelf_.emplace_back(id.hash, cartridge);
    }
    return missing;
}

std::optional<std::vector<ConsoleState>> Handshake::hold_session() {
    std::vector<ConsoleState> states;
    for (const std::size_t player : each_of(roster_.yours & needed())) {
        const std::size_t seat = states.size();
        // The others may not have the boot ROM, so that has to finish first.
        if (session_.console(seat).in_boot_rom()) {
            return std::nullopt;
        }
        states.push_back(
            {roster_.number, static_cast<u8>(player), pack_state(encode_alone(session_, seat, 0))});
    }
    holds_session_ = true;
    return states;
}

void Handshake::load(const ConsoleState& state, Players senders) {
    require_well_formed((senders & needed() & ~loaded_)[state.player] && wanted() == nullptr);
    const ConsoleOptions& own = session_.console(0).options();
    const bool shown = own.video && roster_.terms.wiring == Wiring::OneConsole;
    Session alone(blank_console(*find(roster_.cartridges[state.player]), own.engine, shown));
    try {
        load_state(alone, unpack_state(state.packed), {});
    } catch (const Error&) {
        throw MalformedData();
    }
    others_[state.player] = alone.replace(0, nullptr);
    loaded_.set(state.player);
}

Party Handshake::gather(std::vector<Partner> partners) {
    return {session_, roster_, std::move(others_), std::move(partners)};
}

}  // namespace dotwire::net
