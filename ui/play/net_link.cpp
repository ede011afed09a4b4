#include "ui/play/net_link.h"

#include "ui/common/messages.h"
#include "ui/play/game.h"
#include "ui/play/game_files.h"
#include "ui/play/session_controller.h"
#include "ui/settings/settings.h"

namespace dotwire {

NetLink::NetLink(SessionController& session, const Settings& settings)
    : session_(session), settings_(settings) {
    connect(&session, &SessionController::changed, this, &NetLink::follow_status);
}

const NetStatus& NetLink::status() const {
    return session_.status().network;
}

net::Address NetLink::host(const QString& code) {
    net::Address address{0, static_cast<u16>(settings_.get(setting::network_port))};
    if (const QString chosen = settings_.get(setting::network_address); !chosen.isEmpty()) {
        const std::optional<u32> ip = net::parse_ip(chosen.toStdString());
        address.ip = ip.value_or(0);
        if (!ip) {
            throw Error(translatable("net", "The settings say to host at %1, which is not an IPv4 address."),
                        chosen.toStdString());
        }
    }
    partners_game_.clear();
    try {
        return session_.start_network(net::Role::Host, address, code.toStdString());
    } catch (const Error&) {
        return session_.start_network(net::Role::Host, {address.ip, 0}, code.toStdString());
    }
}

void NetLink::join(net::Address host, const QString& code) {
    partners_game_.clear();
    session_.start_network(net::Role::Guest, host, code.toStdString());
}

void NetLink::leave() {
    session_.leave_network();
}

bool NetLink::offer(const Game& game) {
    const bool taken = session_.offer_cartridge(game.loaded.cartridge);
    if (taken) {
        partners_game_ = game_id(game);
    }
    return taken;
}

bool NetLink::look_for_partners_game() {
    return offer(Game::demo()) || offer(Game::demo(DemoEdition::First)) ||
           std::ranges::any_of(settings_.recent_files(),
                               [this](const QString& path) { return offer_file(path); });
}

// NOLINTNEXTLINE(misc-no-recursion): a member is never an archive of several
bool NetLink::offer_file(const QString& path, const std::string& member) {
    try {
        return offer(Game::open(path, member));
    } catch (const SeveralCartridges& several) {
        return member.empty() && std::ranges::any_of(several.members(), [&](const std::string& each) {
                   return !each.empty() && offer_file(path, each);
               });
    } catch (const Error&) {
        // It has been moved or changed since it was played, which is no concern now.
        return false;
    }
}

void NetLink::follow_status(const SessionStatus& before) {
    // A copy, as whoever is told may send the next command.
    const NetStatus now = status();
    NetStatus earlier = before.network;
    if (now.ending != earlier.ending) {
        now.ending->was_playing ? emit match_ended(*now.ending) : emit failed(translated(now.ending->reason));
    }
    if (!active()) {
        router_port_.close();
    }
    if (std::tie(now.stage, now.players, now.wanted_title) !=
        std::tie(earlier.stage, earlier.players, earlier.wanted_title)) {
        while (status().stage == NetStatus::Stage::NeedsCartridge && look_for_partners_game()) {
        }
    }
    earlier.round_trip_ms = now.round_trip_ms;
    if (earlier != now) {
        emit changed();
    }
}

}  // namespace dotwire
