#pragma once

#include <vector>

#include "core/session/link/link_device.h"
#include "core/session/link/plug.h"
#include "devices/four_player_adapter.h"

namespace dotwire {

// Two to four consoles on the four-player adapter. The adapter drives the clock and knows each byte before
// it starts, so the consoles run apart, and meet only at the end of a byte. See docs/link-internals.md.
class AdapterLink final : public LinkDevice {
public:
    static constexpr std::string_view stored_name = "adapter";

    std::string_view name() const override { return stored_name; }
    std::unique_ptr<LinkDevice> blank() const override { return std::make_unique<AdapterLink>(); }

    // Switches the adapter on. Consoles that were on it before keep their ports.
    void connect(Consoles consoles) override;
    void disconnect() override;
    // These three leave the adapter and the other consoles undisturbed.
    void replace(Consoles consoles, std::size_t index) override;
    // Takes the first free port. Consoles are in the order of their ports, and this returns its index.
    std::size_t add(Console& console);
    void remove(std::size_t index);

    StopReason run(Session& session, Time end) override;
    bool step_until(Time end, const bool& stop) override;
    std::size_t port_of(std::size_t index) const override { return sockets_[index]->port; }
    Time origin_of(std::size_t index) const override { return sockets_[index]->origin; }
    i64 traffic() const override { return traffic_; }

    void walk(FieldSink& sink) override;
    void restored() override;

private:
    static constexpr int edges_per_byte = 16;

    struct Socket final : Plug, Link {
        Socket(AdapterLink& whole, std::size_t number) : link(whole), port(static_cast<u8>(number)) {}

        void catch_up(Time own_time) override;
        void pass_on(Time /*own_time*/) override {}
        Time earliest_pulse(int count) const override;

        // On the console's clock. Even edges are falls.
        Time time_of_edge(int edge) const;
        void toggle_own_clock(Time own_time);
        void take_edge(u8 output);

        void visit(auto& field) {
            field("port", port, FourPlayerAdapter::ports - 1);
            field("origin", origin);
            field("edges_done", edges_done, edges_per_byte);
            field("received", received);
        }

        AdapterLink& link;
        Console* console = nullptr;
        u8 port;
        // Of the adapter's present byte.
        u8 edges_done = 0;
        u8 received = 0;
    };

    Socket& first() const { return *sockets_.front(); }
    Time byte_end() const { return byte_start_ + FourPlayerAdapter::byte_dots; }
    void join(Socket& socket, Console& console);
    void follow_first_clock();
    void run_with(Time end, const bool& stop, const auto& advance);
    void finish_byte();

    FourPlayerAdapter adapter_;
    Time byte_start_ = 0;
    // The consoles point at them.
    std::vector<std::unique_ptr<Socket>> sockets_;
    i64 traffic_ = 0;
};

}  // namespace dotwire
