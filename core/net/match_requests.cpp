// Loading and rewinding in a match, which take both players' consent.

#include <utility>

#include "core/formats/state/state_file.h"
#include "core/net/handshake.h"
#include "core/net/match.h"
#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

// The two computers are never further apart.
constexpr Time greatest_gap_dots = 64 * dots_per_frame;

}  // namespace

void Match::require_no_request() const {
    if (request_) {
        throw Error(translatable("net", "An earlier request has not been answered yet."));
    }
}

void Match::ask_to_rewind(int seconds) {
    require_no_request();
    AskToRewind ask{.seconds = static_cast<i16>(
                        std::clamp<int>(seconds, AskToRewind::least_seconds, AskToRewind::most_seconds))};
    look_at_confirmed([&](Session& session) {
        ask.to = std::max(past_times_.front(), session.now() - ask.seconds * dots_per_second);
    });
    request_ = {.rewind_seconds = ask.seconds};
    rewind_target_ = ask.to;
    transport_.send(ask);
}

void Match::ask_to_load(std::span<const u8> state, const std::filesystem::path& name) {
    require_no_request();
    try_loading(state, name);
    transport_.send(AskToLoad{pack_state(state)});
    request_ = Request();
    state_to_load_.assign(state.begin(), state.end());
}

// Once both have agreed, it must not fail for one of them.
void Match::try_loading(std::span<const u8> state, const std::filesystem::path& name) const {
    Session trial(blank_console(session_.console(0).cartridge(), Engine::Interpreter));
    trial.attach(blank_console(session_.console(1).cartridge(), Engine::Interpreter));
    load_state(trial, state, name);
}

// Two requests that cross are both refused.
bool Match::open_partners_request(int rewind_seconds, bool possible) {
    require_well_formed(!request_ || !request_->by_partner);
    if (request_ || !possible) {
        transport_.send(Answer{false});
        return false;
    }
    request_ = {true, rewind_seconds};
    asked_at_ = now_;
    return true;
}

void Match::take(const AskToRewind& ask) {
    if (open_partners_request(ask.seconds, ask.to >= past_times_.front())) {
        // The player is asked about so many seconds, and must not lose more.
        require_well_formed(ask.to > session_.now() - ask.seconds * dots_per_second - greatest_gap_dots);
        rewind_target_ = ask.to;
    }
}

void Match::take(const AskToLoad& ask) {
    if (open_partners_request(0)) {
        state_to_load_ = unpack_state(ask.packed);
        try {
            try_loading(state_to_load_, {});
        } catch (const Error&) {
            throw MalformedData();
        }
    }
}

void Match::answer(bool yes) {
    if (request_ && request_->by_partner) {
        transport_.send(Answer{yes});
        if (yes) {
            jump();
        }
        request_.reset();
    }
}

void Match::take(const Answer& answer) {
    require_well_formed(request_ && !request_->by_partner);
    if (answer.yes) {
        jump();
    } else {
        hooks_.note(Message(translatable("net", "Your partner did not agree")));
    }
    request_.reset();
}

// For a rewind each computer goes back in its own past, so the partner has no say in what it holds.
void Match::jump() {
    round_->rollback.drop_predictions();
    hooks_.before_jump();
    if (request_->rewind_seconds == 0) {
        load_state(session_, std::exchange(state_to_load_, {}), {});
        past_.clear();
        past_times_.clear();
        hooks_.note(Message(translatable("net", "State loaded for both players")));
    } else {
        while (session_.now() > rewind_target_ && past_.step_back(session_)) {
        }
        past_times_.resize(past_.steps());
        hooks_.note(Message(translatable("net", "Rewound for both players")));
    }
    ++epoch_;
    last_frame_.reset();
    round_.emplace(session_, own_, most_predictions_, now_);
    check_confirmed_frames();
}

}  // namespace dotwire::net
