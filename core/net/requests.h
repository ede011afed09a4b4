#pragma once

#include "core/net/party.h"
#include "core/platform/wake_event.h"

namespace dotwire::net {

// What one player has asked the others to agree to.
struct Request {
    // Whether this computer's answer is still due.
    bool needs_answer = false;
    // 0 is for loading a state.
    int rewind_seconds = 0;

    bool operator==(const Request&) const = default;
};

// Gets everyone's consent to a load or a rewind. The host passes a request on, gathers the answers and gives
// the verdict. One request is open at a time.
class Requests {
public:
    // A request that gets no answer is refused.
    static constexpr std::chrono::seconds time_to_answer{30};

    Requests(Party& party, std::function<void(const Message&)> note)
        : party_(party), note_(std::move(note)) {}

    const std::optional<Request>& open() const { return open_; }

    // These throw Error while another request is open, and for a state that would not load.
    void ask(Ask ask, HostClock::time_point now);
    void try_loading(std::span<const u8> state, const std::filesystem::path& name) const;

    // These throw MalformedData. `oldest` is the earliest time that this computer can go back to.
    void take(const Partner& from, const Ask& ask, Time oldest, HostClock::time_point now);
    void take(const Partner& from, const Answer& answer);
    void answer(bool yes);
    void refuse_if_overdue(HostClock::time_point now);
    // Every computer does so when a player leaves.
    void cancel() { open_.reset(); }

    // What all have agreed to, once.
    std::optional<Ask> take_agreed() { return std::exchange(agreed_, std::nullopt); }

private:
    bool is_possible(const Ask& ask, Time oldest) const;
    void begin(const Ask& ask, const Partner* from, HostClock::time_point now);
    void count(Players voters, bool yes);
    void close(bool agreed);

    Party& party_;
    std::function<void(const Message&)> note_;
    u32 asked_ = 0;
    std::optional<Request> open_;
    Ask ask_;
    HostClock::time_point asked_at_;
    // Whose answers the host still needs.
    Players awaited_;
    std::optional<Ask> agreed_;
};

}  // namespace dotwire::net
