#include "core/net/bgb/protocol.h"

#include <utility>

#include "core/text/message.h"

namespace dotwire::bgb {
namespace {

constexpr Packet version{Command::Version, 1, 4, 0, 0};
constexpr Packet not_listening{Command::Sync3, 1};

constexpr u8 status_running = 0x01;
constexpr u8 status_paused = 0x02;

// SC, with a bit added for double speed.
constexpr u8 control_passive = 0x80;
constexpr u8 control_active = 0x81;
constexpr u8 control_fast = 0x02;
constexpr u8 control_double_speed = 0x04;

constexpr Time bit_dots_of(u8 control) {
    const Time toggle =
        (control & control_fast) != 0 ? Serial::fast_toggle_clocks : Serial::slow_toggle_clocks;
    return (control & control_double_speed) != 0 ? toggle : 2 * toggle;
}

constexpr u8 control_for(Time bit_dots) {
    const u8 control = control_active | (bit_dots < Serial::slow_toggle_clocks ? control_fast : 0);
    return control | (bit_dots < bit_dots_of(control) ? control_double_speed : 0);
}

Error not_the_protocol() {
    return Error(translatable("net", "The other program sent something that is not BGB’s link protocol."));
}

}  // namespace

Protocol::Protocol(Time head_start) : origin_(-head_start) {
    send(version);
}

void Protocol::connect(Consoles consoles) {
    Accessory::connect(consoles);
    // The protocol has no infrared, so only the serial port is to call pass_on().
    port().infrared().connect(nullptr);
    origin_ -= port().now();
    shifter_ = {};
    has_socket_ = traits_of(consoles.front()->options().model).has_link_port;
}

void Protocol::disconnect() {
    origin_ = time();
    Accessory::disconnect();
}

void Protocol::receive(std::span<const u8> bytes) {
    while (const std::optional<Packet> packet = reader_.take(bytes)) {
        take(*packet);
    }
}

void Protocol::take(const Packet& packet) {
    if (expected_ == Wait::Version && packet.command != Command::Version) {
        throw not_the_protocol();
    }
    switch (packet.command) {
    case Command::Version: take_version(packet); break;
    case Command::Sync1: take_offer(packet); break;
    case Command::Sync2: take_answer(packet.b2); break;
    case Command::Sync3:
        packet.b2 != 0 ? take_answer(0xFF) : peer_clock_.note_time(packet.i1, time() - delay());
        break;
    case Command::Status: peer_paused_ = (packet.b2 & status_paused) != 0; break;
    // With no password, nobody may press the buttons; and nothing here calls again by itself.
    case Command::Joypad:
    case Command::WantDisconnect: break;
    default: throw not_the_protocol();
    }
}

void Protocol::take_version(const Packet& packet) {
    if (packet != version) {
        throw Error(
            translatable("net", "The other program does not speak version 1.4 of BGB’s link protocol."));
    }
    if (expected_ == Wait::Version) {
        expected_ = Wait::Nothing;
        ++answers_;
        send_status();
        send({Command::Sync3});
    }
}

void Protocol::take_offer(const Packet& packet) {
    if (offers_.size() == most_unanswered) {
        throw not_the_protocol();
    }
    peer_clock_.note_transfer(packet.i1, time() - delay());
    offers_.push_back({{packet.b2, bit_dots_of(packet.b3)}, peer_clock_.time()});
    // Both drive the clock, and each waits for the other.
    if (expected_ == Wait::Answer) {
        answer_offer();
    }
}

// One that nobody has asked for is ignored: some programs answer every packet.
void Protocol::take_answer(u8 data) {
    if (expected_ == Wait::Answer) {
        expected_ = Wait::Nothing;
        ++answers_;
        shifter_.answer(port().serial(), port().now(), data);
    }
}

void Protocol::set_paused(bool paused) {
    if (std::exchange(paused_, paused) != paused && linked()) {
        send_status();
    }
}

void Protocol::send_status() {
    send({Command::Status, static_cast<u8>(status_running | (paused_ ? status_paused : 0))});
}

// A peer that is slow to read misses some.
void Protocol::send_time() {
    constexpr std::size_t most_backlog = 64 * Packet::size;
    if (time() > time_sent_ && expected_ == Wait::Nothing && outgoing_.size() < most_backlog) {
        time_sent_ = time();
        send({Command::Sync3, 0, 0, 0, timestamp_of(time_sent_)});
    }
}

void Protocol::pass_on(Time now) {
    Serial& serial = port().serial();
    shifter_.follow_own_clock(serial, now);
    const bool starts_byte =
        has_socket_ && serial.driving() && serial.clock_out() && serial.time_of_pulse(8) != never;
    if (starts_byte) {
        shifter_.answer(serial, now, 0xFF);
    }
    if (starts_byte && hung_up_at_ == never && expected_ == Wait::Nothing) {
        send_transfer(now);
        port().yield();
    } else if (listening() && !offers_.empty()) {
        port().yield();
    }
}

void Protocol::send_transfer(Time now) {
    while (!offers_.empty()) {
        answer_offer();
    }
    Serial& serial = port().serial();
    drove_at_ = time_sent_ = std::max(time_sent_, now + origin_);
    send({Command::Sync1, serial.read_data(now),
          control_for(serial.time_of_pulse(2) - serial.time_of_pulse(1)), 0, timestamp_of(time_sent_)});
    expected_ = Wait::Answer;
    ++traffic_;
}

// A byte that is on time waits for the console only as long as a real clock takes to start. One from a peer
// that keeps no time waits for up to a frame.
void Protocol::answer_due_offers() {
    while (!offers_.empty()) {
        Offer& offer = offers_.front();
        if (offer.expires_at == never) {
            if (time() < due_time(offer.sent_at)) {
                return;
            }
            const bool late = time() > offer.sent_at + delay() + Serial::slow_toggle_clocks;
            offer.expires_at = time() + (late ? dots_per_frame : offer.transfer.bit_dots / 2);
        }
        if (!listening() && time() < offer.expires_at) {
            return;
        }
        answer_offer();
    }
}

void Protocol::answer_offer() {
    Serial& serial = port().serial();
    if (listening()) {
        send({Command::Sync2, serial.read_data(port().now()), control_passive});
        shifter_.clock_in(port().now(), offers_.front().transfer);
        port().finish_run();
        port().replan();
    } else {
        send(not_listening);
    }
    offers_.pop_front();
    peer_drove_at_ = time();
    ++traffic_;
}

StopReason Protocol::run(Session& /*session*/, Time end) {
    StopReason reason = StopReason::TimeReached;
    answer_due_offers();
    while (reason == StopReason::TimeReached && port().now() < end && !waiting()) {
        reason = run_console(std::min(end, horizon() - origin_));
        answer_due_offers();
    }
    send_time();
    return reason;
}

Time Protocol::delay() const {
    return time() - std::min(drove_at_, peer_drove_at_) < dots_per_second ? short_delay : usual_delay;
}

Time Protocol::due_time(Time sent_at) const {
    return std::max(sent_at + delay(), shifter_.clocking() ? shifter_.clock_ends_at() + origin_ : -never);
}

Time Protocol::horizon() const {
    if (!offers_.empty()) {
        const Offer& next = offers_.front();
        return next.expires_at != never ? next.expires_at : due_time(next.sent_at);
    }
    return peer_clock_.followed() ? due_time(peer_clock_.time()) : never;
}

Protocol::Wait Protocol::waits_for() const {
    return expected_ == Wait::Nothing && offers_.empty() && time() >= horizon() ? Wait::Clock : expected_;
}

// A clock that has yet to prove itself must do more than creep.
i64 Protocol::progress() const {
    return answers_ + peer_clock_.time() / (peer_clock_.proven() ? 1 : dots_per_frame);
}

void Protocol::hang_up() {
    hung_up_at_ = std::min(hung_up_at_, time());
    expected_ = Wait::Nothing;
    offers_.clear();
    peer_clock_.let_go();
}

}  // namespace dotwire::bgb
