#pragma once

#include <deque>

#include "core/net/bgb/byte_shifter.h"
#include "core/net/bgb/packet.h"
#include "core/net/bgb/peer_clock.h"
#include "core/session/link/accessory.h"

namespace dotwire::bgb {

// Another program on a console's link port. It has no socket and no clock of the host's: Connection adds
// those. A run ends early where the console has to wait for the peer.
class Protocol final : public Accessory {
public:
    static constexpr Time longest_byte_dots = 16 * Serial::slow_toggle_clocks;
    // The peer's bytes come this much later than their timestamps say, so the console may be that far ahead
    // of the peer. The short one is for consoles that take turns with the clock, and would else collide.
    static constexpr Time usual_delay = dots_per_frame;
    static constexpr Time short_delay = longest_byte_dots;
    // Of bytes that the peer has sent without waiting for their answers.
    static constexpr std::size_t most_unanswered = 4096;

    enum class Wait : u8 { Nothing, Version, Answer, Clock };

    // The console runs for `head_start` before its timestamps begin to count.
    explicit Protocol(Time head_start);

    // Takes the stream as it comes. Throws Error at the first packet that is not of the protocol.
    void receive(std::span<const u8> bytes);
    // To be sent, and erased from the front.
    std::vector<u8>& outgoing() { return outgoing_; }
    void set_paused(bool paused);

    Wait waits_for() const;
    // Whether the versions have been exchanged.
    bool linked() const { return answers_ != 0; }
    bool peer_paused() const { return peer_paused_; }
    // Changes whenever the peer does something that is worth having waited for.
    i64 progress() const;
    PeerClock& peer_clock() { return peer_clock_; }
    // The peer is gone, and nothing is waited for. It may leave as soon as it has answered, so it is
    // over() only once the bits of that byte have moved.
    void hang_up();
    bool over() const { return time() >= hung_up_at_ + longest_byte_dots; }

    std::string_view name() const override { return "bgb"; }
    bool can_undo() const override { return false; }
    std::unique_ptr<LinkDevice> blank() const override { return nullptr; }
    void connect(Consoles consoles) override;
    void disconnect() override;
    StopReason run(Session& session, Time end) override;
    bool waiting() const override { return waits_for() != Wait::Nothing; }
    i64 traffic() const override { return traffic_; }

private:
    struct Offer {
        Transfer transfer;
        Time sent_at = 0;
        // Set once it is due: until then the console may still get ready for it.
        Time expires_at = never;
    };

    void catch_up(Time now) override { shifter_.catch_up(port().serial(), now); }
    void pass_on(Time now) override;
    Time earliest_pulse(int count) const override { return shifter_.earliest_pulse(count); }

    void take(const Packet& packet);
    void take_version(const Packet& packet);
    void take_offer(const Packet& packet);
    void take_answer(u8 data);
    void send(const Packet& packet) { packet.append_to(outgoing_); }
    void send_status();
    void send_time();
    void send_transfer(Time now);
    void answer_due_offers();
    void answer_offer();

    // Times are on the link's clock, which starts with the connection and goes on through a reset.
    Time time() const { return port().now() + origin_; }
    bool listening() const { return has_socket_ && port().serial().listening(); }
    Time delay() const;
    Time due_time(Time sent_at) const;
    // How far the console may run.
    Time horizon() const;

    PacketReader reader_;
    std::vector<u8> outgoing_;
    ByteShifter shifter_;
    PeerClock peer_clock_;
    std::deque<Offer> offers_;

    // The link's time at which the console's clock reads zero; while there is no console, the time itself.
    Time origin_;
    Time time_sent_ = 0;
    Time drove_at_ = -never;
    Time peer_drove_at_ = -never;
    Time hung_up_at_ = never;
    Wait expected_ = Wait::Version;
    bool has_socket_ = true;
    bool paused_ = false;
    bool peer_paused_ = false;
    i64 answers_ = 0;
    i64 traffic_ = 0;
};

}  // namespace dotwire::bgb
