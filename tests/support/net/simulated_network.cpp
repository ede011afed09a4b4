#include "tests/support/net/simulated_network.h"

namespace dotwire::test {

using namespace std::chrono_literals;

void SimulatedNetwork::End::send(net::Packet packet) {
    const bool quick = net::may_be_lost(packet);
    const double spread = std::uniform_real_distribution<double>(-1, 1)(network->random_);
    auto due =
        network->now_ + std::chrono::round<HostClock::duration>(network->one_way + network->jitter * spread);
    if (std::bernoulli_distribution(network->lost)(network->random_)) {
        if (quick) {
            return;
        }
        due += round_trip();
    }
    if (!quick) {
        due = last_certain = std::max(due, last_certain);
    }
    far->inbox.emplace(due, net::encode(std::move(packet)));
}

std::optional<net::Packet> SimulatedNetwork::End::receive() {
    if (inbox.empty() || inbox.begin()->first > network->now_) {
        return std::nullopt;
    }
    net::Packet packet = net::decode(inbox.extract(inbox.begin()).mapped());
    if (const auto* goodbye = std::get_if<net::Goodbye>(&packet)) {
        throw net::Disconnect::told(goodbye->cause);
    }
    return packet;
}

SimulatedNetwork::SimulatedNetwork(std::unique_ptr<Session> hosts, net::Terms terms, unsigned seed)
    : random_(seed) {
    Side& host = sides.emplace_back();
    host.session = std::move(hosts);
    host.handshake = net::host_handshake(*host.session, terms,
                                         [&host](const Message& note) { host.notes.push_back(note); });
}

SimulatedNetwork::Side& SimulatedNetwork::add_guest(std::unique_ptr<Session> session) {
    Side& guest = sides.emplace_back();
    guest.session = std::move(session);
    guest.handshake = net::guest_handshake(*guest.session);
    guest.to_host = std::make_shared<End>();
    const std::shared_ptr<End>& to_guest = hosts_ends_.emplace_back(std::make_shared<End>());
    guest.to_host->network = to_guest->network = this;
    guest.to_host->far = to_guest.get();
    to_guest->far = guest.to_host.get();
    sides.front().handshake->add(to_guest);
    return guest;
}

void SimulatedNetwork::shake_hands(Side& side) {
    if (side.to_host && !std::exchange(side.greeted, true)) {
        side.handshake->add(side.to_host);
    }
    if (std::optional<net::Party> party = side.handshake->proceed()) {
        const net::Match::Hooks hooks{.before_jump = [&side] { ++side.jumps; },
                                      .note = [&side](const Message& note) { side.notes.push_back(note); }};
        side.match.emplace(std::move(*party), net::Match::usual_predictions, hooks, now_);
    }
}

void SimulatedNetwork::serve(Side& side) {
    if (!side.match) {
        shake_hands(side);
        return;
    }
    net::Match& match = *side.match;
    match.set_length(side.last_frame);
    match.exchange(now_);
    const i64 frame = match.frame();
    if (now_ < side.next_frame) {
        return;
    }
    if (!match.can_advance()) {
        side.frames_waited += frame > 0 && !match.paused() ? 1 : 0;
        side.next_frame = now_;
        return;
    }
    match.advance([&](std::size_t seat) { return side.player(frame + 100 * static_cast<i64>(seat)); },
                  side.delay);
    std::ranges::copy(
        side.session->console(match.party().lineup().console_of(match.party().player_at(0))).take_samples(),
        std::back_inserter(side.sound));
    side.next_frame += std::chrono::round<HostClock::duration>(1.0s * dots_per_frame / dots_per_second /
                                                               match.speed() / side.clock_rate);
}

void SimulatedNetwork::pass(std::chrono::milliseconds time) {
    for (const auto end = now_ + time; now_ < end; now_ += 2ms) {
        for (Side& side : sides) {
            try {
                if (side.frozen) {
                    side.next_frame = now_;
                } else if (!side.disconnect) {
                    serve(side);
                }
            } catch (const net::Disconnect& disconnect) {
                side.disconnect = disconnect;
            }
        }
    }
}

void SimulatedNetwork::play_to_the_end(i64 frames) {
    std::vector<Side*> playing;
    for (Side& side : sides) {
        if (!side.frozen && !side.disconnect) {
            playing.push_back(&side);
            side.last_frame = frames;
        }
    }
    const auto done = [](const Side* side) {
        if (side->disconnect) {
            throw net::Disconnect(*side->disconnect);
        }
        return side->match && side->match->is_over();
    };
    for (const auto deadline = now_ + 10s + frames * 100ms;
         std::ranges::count_if(playing, done) < std::ssize(playing); pass(100ms)) {
        if (now_ > deadline) {
            throw std::runtime_error("the match is stuck");
        }
    }
    for (Side* side : playing) {
        side->match->finish();
    }
}

QString disconnect_of(const SimulatedNetwork::Side& side) {
    return side.disconnect ? side.disconnect->what() : "";
}

std::function<Input(i64)> fidget(unsigned seed) {
    return [seed](i64 frame) {
        std::minstd_rand random(seed * 100'003 + static_cast<unsigned>(frame / (3 + seed % 5)));
        random.discard(3);
        return Input{static_cast<Buttons>(random() >> 8)};
    };
}

}  // namespace dotwire::test
