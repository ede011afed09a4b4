#pragma once

#include <system_error>

#include "core/net/wire/address.h"
#include "core/platform/tcp_socket.h"
#include "core/platform/wake_event.h"
#include "core/text/message.h"

namespace dotwire {
class Session;
}

namespace dotwire::bgb {

class Protocol;

inline constexpr u16 usual_port = 8765;

enum class Side : u8 { Listener, Caller };

class NobodyListens : public Error {
public:
    using Error::Error;
};

// Takes "ADDRESS:PORT", "ADDRESS" or "PORT". What is left out is 127.0.0.1, or 8765. Port 0 is any free one.
std::optional<net::Destination> parse_endpoint(std::string_view text);

// The socket to another program, and the patience with it. From the call on, that program is plugged into
// the session, which must have one console and keep it plugged in. Nothing here waits.
class Connection {
public:
    static constexpr std::chrono::seconds longest_stall{5};
    // After this a peer that has shown no running clock is taken to have none.
    static constexpr std::chrono::seconds longest_wait_for_clock{1};

    // Throws Error.
    Connection(Session& session, Side side, net::Address address);
    ~Connection();
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    // Comes between any two runs, and every few milliseconds while there are none. Throws Error when the
    // link is over.
    void serve(HostClock::time_point now, bool paused);
    // Readable when serve() has work; no_handle once the peer is gone.
    NativeHandle native_handle() const { return socket_ ? socket_->native_handle() : no_handle; }

    // Where it listens, or whom it calls.
    net::Address address() const { return address_; }
    // Whether the versions have been exchanged.
    bool linked() const;
    bool peer_keeps_time() const;
    bool noticeably_waiting() const;

private:
    void plug_in(Time head_start);
    void exchange(HostClock::time_point now, bool paused);
    bool receive();
    void watch_peer(HostClock::time_point now, bool paused);
    Message failure(const std::system_error& cause) const;

    Session& session_;
    Side side_;
    net::Address address_;
    std::optional<TcpSocket> socket_;
    // Null while it listens.
    Protocol* protocol_ = nullptr;
    std::optional<Message> ending_;

    i64 progress_ = 0;
    HostClock::duration waited_{};
    std::optional<HostClock::time_point> seen_waiting_at_;
};

}  // namespace dotwire::bgb
