#include "core/net/handshake.h"

#include "core/formats/state/state_file.h"
#include "core/text/bytes.h"

namespace dotwire::net {

CartridgeId id_of(const Cartridge& cartridge) {
    return {digest_of(cartridge.rom()), cartridge.header().title};
}

std::unique_ptr<Console> blank_console(Cartridge cartridge, Engine engine) {
    cartridge.switch_off();
    cartridge.show_rom(nullptr);
    return std::make_unique<Console>(std::move(cartridge),
                                     ConsoleOptions{.engine = engine, .video = false, .audio = false});
}

Handshake::Handshake(Transport& transport, Session& session, Role role)
    : transport_(transport), session_(session), role_(role) {
    transport_.send(Hello{emulation_version, id_of(session_.console(0).cartridge())});
}

bool Handshake::proceed() {
    try {
        // What follows the two states is for the match.
        while (!partner_state_ || !state_sent_) {
            const std::optional<Packet> packet = transport_.receive();
            if (!packet) {
                break;
            }
            take(*packet);
            send_state_when_due();
        }
        send_state_when_due();
        if (state_sent_ && partner_state_) {
            plug_in_partner();
        }
        return session_.linked();
    } catch (const MalformedData&) {
        throw Disconnect::bad_packet();
    }
}

void Handshake::take(const Packet& packet) {
    const bool greeted = wanted_ || partner_cartridge_;
    if (const auto* hello = std::get_if<Hello>(&packet)) {
        require_well_formed(!greeted);
        if (hello->emulation_version != emulation_version) {
            throw Disconnect::told(Cause::OtherVersion);
        }
        wanted_ = hello->cartridge;
        offer(session_.console(0).cartridge());
    } else if (const auto* state = std::get_if<ConsoleState>(&packet)) {
        require_well_formed(partner_ready_ && partner_cartridge_ && !partner_state_);
        partner_state_ = unpack_state(state->packed);
    } else if (std::holds_alternative<Ready>(packet)) {
        require_well_formed(greeted);
        partner_ready_ = true;
    } else {
        // Inputs can overtake the state. They are sent again.
        require_well_formed(std::holds_alternative<Inputs>(packet));
    }
}

bool Handshake::offer(const Cartridge& cartridge) {
    if (!wanted_ || id_of(cartridge).hash != wanted_->hash) {
        return false;
    }
    wanted_.reset();
    partner_cartridge_ = cartridge;
    transport_.send(Ready{});
    return true;
}

// The partner may not have the boot ROM, so that has to finish first.
void Handshake::send_state_when_due() {
    if (!state_sent_ && partner_ready_ && partner_cartridge_ && !session_.console(0).in_boot_rom()) {
        transport_.send(ConsoleState{pack_state(encode_state(session_, 0))});
        state_sent_ = true;
    }
}

void Handshake::plug_in_partner() {
    Session alone(blank_console(*partner_cartridge_, session_.console(0).options().engine));
    try {
        load_state(alone, *partner_state_, {});
    } catch (const Error&) {
        throw MalformedData();
    }
    std::unique_ptr<Console> console = alone.replace(0, nullptr);
    if (role_ == Role::Guest) {
        console = session_.replace(0, std::move(console));
    }
    session_.attach(std::move(console));
}

}  // namespace dotwire::net
