#include "tests/support/net/simulated_network.h"

namespace dotwire::test {

using namespace std::chrono_literals;

void SimulatedNetwork::Side::send(net::Packet packet) {
    Side& far = role == net::Role::Host ? network->guest : network->host;
    const bool quick = std::holds_alternative<net::Inputs>(packet);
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
    far.inbox.emplace(due, net::encode(std::move(packet)));
}

std::optional<net::Packet> SimulatedNetwork::Side::receive() {
    if (inbox.empty() || inbox.begin()->first > network->now_) {
        return std::nullopt;
    }
    return net::decode(inbox.extract(inbox.begin()).mapped());
}

SimulatedNetwork::SimulatedNetwork(std::unique_ptr<Console> first, std::unique_ptr<Console> second,
                                   unsigned seed)
    : random_(seed) {
    host.network = guest.network = this;
    guest.role = net::Role::Guest;
    host.session = std::make_unique<Session>(std::move(first));
    guest.session = std::make_unique<Session>(std::move(second));
}

void SimulatedNetwork::serve(Side& side) {
    if (!side.match) {
        if (!side.handshake) {
            side.handshake.emplace(side, *side.session, side.role);
        }
        if (!side.handshake->proceed()) {
            return;
        }
        side.match.emplace(side, *side.session, side.role, net::Match::usual_predictions,
                           net::Match::Hooks{[&side] { ++side.jumps; },
                                             [&side](const Message& note) { side.notes.push_back(note); }},
                           now_);
    }
    net::Match& match = *side.match;
    match.exchange(now_);
    const i64 frame = match.progress().frame();
    if (now_ < side.next_frame || frame >= side.last_frame) {
        return;
    }
    if (!match.can_advance()) {
        side.frames_waited += frame > 0 && !match.paused() ? 1 : 0;
        side.next_frame = now_;
        return;
    }
    const auto samples = match.advance([&] { return side.player(frame); }, side.delay);
    side.sound.insert(side.sound.end(), samples.begin(), samples.end());
    side.next_frame += std::chrono::round<HostClock::duration>(1.0s * dots_per_frame / dots_per_second /
                                                               match.speed() / side.clock_rate);
}

void SimulatedNetwork::pass(std::chrono::milliseconds time) {
    for (const auto end = now_ + time; now_ < end; now_ += 2ms) {
        for (Side* side : {&host, &guest}) {
            try {
                if (side->frozen) {
                    side->next_frame = now_;
                } else if (!side->disconnect) {
                    serve(*side);
                }
            } catch (const net::Disconnect& disconnect) {
                side->disconnect = disconnect;
            }
        }
    }
}

void SimulatedNetwork::play_to_the_end(i64 frames) {
    host.last_frame = guest.last_frame = frames;
    const auto done = [&](Side& side) { return side.match && side.match->progress().confirmed() == frames; };
    for (const auto deadline = now_ + 10s + frames * 100ms; !done(host) || !done(guest); pass(100ms)) {
        for (const Side* side : {&host, &guest}) {
            if (side->disconnect) {
                throw net::Disconnect(*side->disconnect);
            }
        }
        if (now_ > deadline) {
            throw std::runtime_error("the match is stuck");
        }
    }
    host.match->finish();
    guest.match->finish();
}

std::function<Input(i64)> fidget(unsigned seed) {
    return [seed](i64 frame) {
        std::minstd_rand random(seed * 100'003 + static_cast<unsigned>(frame / (3 + seed % 5)));
        random.discard(3);
        return Input{static_cast<Buttons>(random() >> 8)};
    };
}

}  // namespace dotwire::test
