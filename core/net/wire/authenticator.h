#pragma once

#include <functional>

#include "core/net/wire/key_exchange.h"
#include "core/net/wire/socket.h"
#include "core/platform/wake_event.h"
#include "core/text/message.h"

namespace dotwire::net {

// A call carries "DW" and the version of the protocol. Raise that whenever a message changes.
inline constexpr u32 protocol_word = 0x4457'0003;

// The word with which a host turns a caller away. These never change, so any two versions understand them.
enum class Refusal : u8 { None, OtherProtocol, WrongCode, Taken, Nonsense };

struct Admission {
    Socket::Peer peer;
    Keys keys;
    // The name of the ticket, for a guest who comes back.
    std::optional<Block> ticket{};
};

// How a connection comes about. The guest sends a salt and its share of the key, the host its share,
// the guest its proof, and only then the host its own: so no guess is tested without the host's counting it.
// A guest who comes back also names a ticket, whose secret then takes the place of the code.
class Authenticator {
public:
    virtual ~Authenticator() = default;
    // These throw Error if no connection can come of it any more.
    virtual std::optional<Admission> take(const Socket::Event& event, HostClock::time_point now) = 0;
    virtual std::optional<Admission> pass_time(HostClock::time_point now) = 0;
};

// What a host's authenticator has to ask.
struct GuestList {
    std::function<bool()> has_room;
    // Null for a name that is not, or no longer, a guest's.
    std::function<const Ticket*(const Block& name)> ticket_named;
};

// Lets in callers who know the code or have a ticket, turns all others away, and never throws.
std::unique_ptr<Authenticator> host_authenticator(Socket& socket, std::string code, GuestList guests,
                                                  Notes& notes);
std::unique_ptr<Authenticator> guest_authenticator(Socket& socket, Address host, std::string_view code,
                                                   HostClock::time_point now);
std::unique_ptr<Authenticator> guest_authenticator(Socket& socket, Address host, const Ticket& ticket,
                                                   HostClock::time_point now);

}  // namespace dotwire::net
