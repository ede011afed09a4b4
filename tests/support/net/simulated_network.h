#pragma once

#include <QString>
#include <deque>
#include <map>
#include <random>

#include "core/net/handshake.h"
#include "core/net/match.h"

namespace dotwire::test {

// A host, its guests and the network between them, in one thread and on a clock of their own.
class SimulatedNetwork {
public:
    // One end of the way between the host and a guest.
    struct End final : net::Transport {
        void send(net::Packet packet) override;
        std::optional<net::Packet> receive() override;
        std::chrono::milliseconds round_trip() const override { return 2 * network->one_way; }
        void close(net::Cause cause) override { send(net::Goodbye{cause}); }

        SimulatedNetwork* network = nullptr;
        End* far = nullptr;
        std::multimap<HostClock::time_point, std::vector<u8>> inbox;
        HostClock::time_point last_certain;
    };

    struct Side {
        Console& own(std::size_t seat = 0) {
            return match ? match->party().place_of(seat).console() : session->console(seat);
        }
        // From a guest to the host, past its handshake and match.
        void send(net::Packet packet) const { to_host->send(std::move(packet)); }

        std::unique_ptr<Session> session;
        std::shared_ptr<End> to_host;
        std::unique_ptr<net::Handshake> handshake;
        bool greeted = false;
        std::optional<net::Match> match;
        std::optional<net::Disconnect> disconnect;

        // A second player at this computer does the same a hundred frames later.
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
        HostClock::time_point next_frame;
    };

    SimulatedNetwork(std::unique_ptr<Session> hosts, net::Terms terms, unsigned seed = 1);
    Side& add_guest(std::unique_ptr<Session> session);

    void pass(std::chrono::milliseconds time);
    // Until all who are neither frozen nor gone have confirmed so many frames. Leaves the sessions there.
    void play_to_the_end(i64 frames);

    // The host is the first.
    std::deque<Side> sides;
    std::chrono::milliseconds one_way{100};
    std::chrono::milliseconds jitter{30};
    double lost = 0.1;

private:
    void shake_hands(Side& side);
    void serve(Side& side);

    std::vector<std::shared_ptr<End>> hosts_ends_;
    HostClock::time_point now_;
    std::mt19937 random_;
};

// Changes its buttons every few frames.
std::function<Input(i64)> fidget(unsigned seed);

// What it was told, or nothing.
QString disconnect_of(const SimulatedNetwork::Side& side);

}  // namespace dotwire::test
