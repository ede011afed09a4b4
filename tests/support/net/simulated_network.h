#pragma once

#include <map>
#include <random>

#include "core/net/handshake.h"
#include "core/net/match.h"

namespace dotwire::test {

// Two computers and the network between them, in one thread and on a clock of their own.
class SimulatedNetwork {
public:
    struct Side final : net::Transport {
        void send(net::Packet packet) override;
        std::optional<net::Packet> receive() override;
        std::chrono::milliseconds round_trip() const override { return 2 * network->one_way; }

        Console& own() { return session->console(session->linked() && role == net::Role::Guest ? 1 : 0); }

        SimulatedNetwork* network = nullptr;
        net::Role role = net::Role::Host;
        std::unique_ptr<Session> session;
        std::optional<net::Handshake> handshake;
        std::optional<net::Match> match;
        std::optional<net::Disconnect> disconnect;

        std::function<Input(i64 frame)> player = [](i64) { return Input(); };
        int delay = 0;
        // How fast this computer's clock runs.
        double clock_rate = 1;
        i64 last_frame = net::last_frame;
        // Like a computer that hangs.
        bool frozen = false;

        std::vector<StereoSample> sound;
        Notes notes;
        int jumps = 0;
        int frames_waited = 0;

        std::multimap<HostClock::time_point, std::vector<u8>> inbox;
        HostClock::time_point last_certain;
        HostClock::time_point next_frame;
    };

    SimulatedNetwork(std::unique_ptr<Console> first, std::unique_ptr<Console> second, unsigned seed = 1);

    void pass(std::chrono::milliseconds time);
    // Until both have confirmed so many frames. Leaves the sessions there.
    void play_to_the_end(i64 frames);

    Side host;
    Side guest;
    std::chrono::milliseconds one_way{100};
    std::chrono::milliseconds jitter{30};
    double lost = 0.1;

private:
    void serve(Side& side);

    HostClock::time_point now_;
    std::mt19937 random_;
};

// Changes its buttons every few frames.
std::function<Input(i64)> fidget(unsigned seed);

}  // namespace dotwire::test
