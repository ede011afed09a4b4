#pragma once

#include "core/net/transport.h"
#include "core/platform/wake_event.h"
#include "core/session/session.h"

namespace dotwire::net {

// What one player has asked the other to agree to.
struct Request {
    bool by_partner = false;
    // 0 is for loading a state.
    int rewind_seconds = 0;

    bool operator==(const Request&) const = default;
};

// Where a request leads: to a state, or else back to a time.
struct Jump {
    std::vector<u8> state;
    Time rewind_target = 0;
};

// Gets both players' consent to a load or a rewind. One request is open at a time.
class Requests {
public:
    // A request that gets no answer is refused.
    static constexpr std::chrono::seconds time_to_answer{30};

    Requests(Transport& transport, Session& session) : transport_(transport), session_(session) {}

    const std::optional<Request>& open() const { return open_; }

    // These throw Error while another request is open, and for a state that would not load.
    void ask(const AskToRewind& ask);
    void ask_to_load(std::span<const u8> state, const std::filesystem::path& name);

    // These throw MalformedData. `oldest` is the earliest time that this computer can go back to.
    void take(const AskToRewind& ask, Time oldest, HostClock::time_point now);
    void take(const AskToLoad& ask, HostClock::time_point now);
    void refuse_if_overdue(HostClock::time_point now);

    // These return the jump if it is agreed. The first throws MalformedData.
    std::optional<Jump> take(const Answer& answer);
    std::optional<Jump> answer(bool yes);

private:
    void require_none_open() const;
    void try_loading(std::span<const u8> state, const std::filesystem::path& name) const;
    bool open_partners(int rewind_seconds, bool possible, HostClock::time_point now);
    std::optional<Jump> close(bool agreed);

    Transport& transport_;
    Session& session_;
    std::optional<Request> open_;
    HostClock::time_point asked_at_;
    Jump jump_;
};

}  // namespace dotwire::net
