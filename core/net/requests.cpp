#include "core/net/requests.h"

#include <utility>

#include "core/formats/state/state_file.h"
#include "core/net/handshake.h"
#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

// The two computers are never further apart.
constexpr Time greatest_gap_dots = 64 * dots_per_frame;

}  // namespace

void Requests::require_none_open() const {
    if (open_) {
        throw Error(translatable("net", "An earlier request has not been answered yet."));
    }
}

void Requests::ask(const AskToRewind& ask) {
    require_none_open();
    transport_.send(ask);
    open_ = {.rewind_seconds = ask.seconds};
    jump_.rewind_target = ask.to;
}

void Requests::ask_to_load(std::span<const u8> state, const std::filesystem::path& name) {
    require_none_open();
    try_loading(state, name);
    transport_.send(AskToLoad{pack_state(state)});
    open_ = Request();
    jump_.state.assign(state.begin(), state.end());
}

// Once both have agreed, it must not fail for one of them.
void Requests::try_loading(std::span<const u8> state, const std::filesystem::path& name) const {
    Session trial(blank_console(session_.console(0).cartridge(), Engine::Interpreter));
    trial.attach(blank_console(session_.console(1).cartridge(), Engine::Interpreter));
    load_state(trial, state, name);
}

// Two requests that cross are both refused.
bool Requests::open_partners(int rewind_seconds, bool possible, HostClock::time_point now) {
    require_well_formed(!open_ || !open_->by_partner);
    if (open_ || !possible) {
        transport_.send(Answer{false});
        return false;
    }
    open_ = {true, rewind_seconds};
    asked_at_ = now;
    return true;
}

void Requests::take(const AskToRewind& ask, Time oldest, HostClock::time_point now) {
    if (open_partners(ask.seconds, ask.to >= oldest, now)) {
        // The player is asked about so many seconds, and must not lose more.
        require_well_formed(ask.to > session_.now() - ask.seconds * dots_per_second - greatest_gap_dots);
        jump_.rewind_target = ask.to;
    }
}

void Requests::take(const AskToLoad& ask, HostClock::time_point now) {
    if (open_partners(0, true, now)) {
        jump_.state = unpack_state(ask.packed);
        try {
            try_loading(jump_.state, {});
        } catch (const Error&) {
            throw MalformedData();
        }
    }
}

void Requests::refuse_if_overdue(HostClock::time_point now) {
    if (now >= asked_at_ + time_to_answer) {
        answer(false);
    }
}

std::optional<Jump> Requests::take(const Answer& answer) {
    require_well_formed(open_ && !open_->by_partner);
    return close(answer.yes);
}

std::optional<Jump> Requests::answer(bool yes) {
    if (!open_ || !open_->by_partner) {
        return std::nullopt;
    }
    transport_.send(Answer{yes});
    return close(yes);
}

std::optional<Jump> Requests::close(bool agreed) {
    open_.reset();
    Jump jump = std::exchange(jump_, {});
    return agreed ? std::optional(std::move(jump)) : std::nullopt;
}

}  // namespace dotwire::net
