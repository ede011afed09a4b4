#include "core/net/requests.h"

#include "core/formats/state/state_file.h"
#include "core/net/handshake.h"
#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

// Two computers are never further apart.
constexpr Time greatest_gap_dots = 128 * dots_per_frame;

}  // namespace

void Requests::ask(Ask ask, HostClock::time_point now) {
    if (open_) {
        throw Error(translatable("net", "An earlier request has not been answered yet."));
    }
    ask.id = static_cast<u32>(++asked_ * most_players + party_.player_at(0));
    begin(ask, nullptr, now);
}

// Once all have agreed, it must not fail for one of them.
void Requests::try_loading(std::span<const u8> state, const std::filesystem::path& name) const {
    const auto copy = [this](std::size_t index) {
        return blank_console(party_.session().console(index).cartridge(), Engine::Interpreter);
    };
    Session trial(copy(0));
    while (trial.size() < party_.session().size()) {
        trial.attach(copy(trial.size()));
    }
    load_state(trial, state, name);
}

void Requests::begin(const Ask& ask, const Partner* from, HostClock::time_point now) {
    party_.tell_all(ask, from);
    open_ = {from != nullptr, ask.seconds};
    ask_ = ask;
    asked_at_ = now;
    awaited_ = party_.lineup().present & ~(from != nullptr ? from->players() : party_.lineup().own);
}

// Two requests that cross are both refused.
void Requests::take(const Partner& from, const Ask& ask, Time oldest, HostClock::time_point now) {
    require_well_formed(from.players()[ask.id % most_players] && (ask.seconds == 0) != ask.packed.empty());
    if (open_ || !is_possible(ask, oldest)) {
        from.transport().send(Answer{ask.id, false});
    } else {
        begin(ask, &from, now);
    }
}

bool Requests::is_possible(const Ask& ask, Time oldest) const {
    if (ask.seconds == 0) {
        try {
            try_loading(unpack_state(ask.packed), {});
        } catch (const Error&) {
            throw MalformedData();
        }
        return true;
    }
    // The player is asked about so many seconds, and must not lose more. That is no fault of a host who
    // only passes the request on.
    const bool honest = ask.seconds >= Ask::least_seconds &&
                        ask.to > party_.session().now() - ask.seconds * dots_per_second - greatest_gap_dots;
    require_well_formed(honest || !party_.lineup().hosting());
    return honest && ask.to >= oldest;
}

void Requests::take(const Partner& from, const Answer& answer) {
    // Somebody else may have refused meanwhile.
    if (!open_ || answer.id != ask_.id) {
        return;
    }
    if (party_.lineup().hosting()) {
        count(from.players(), answer.yes);
    } else {
        require_well_formed(!answer.yes || !open_->needs_answer);
        close(answer.yes);
    }
}

void Requests::answer(bool yes) {
    if (!open_ || !open_->needs_answer) {
        return;
    }
    open_->needs_answer = false;
    if (!yes) {
        party_.tell_all(Answer{ask_.id, false});
        open_.reset();
    } else if (party_.lineup().hosting()) {
        count(party_.lineup().own, true);
    } else {
        party_.tell_all(Answer{ask_.id, true});
    }
}

void Requests::refuse_if_overdue(HostClock::time_point now) {
    if (now >= asked_at_ + time_to_answer) {
        answer(false);
        if (open_ && party_.lineup().hosting()) {
            count(awaited_, false);
        }
    }
}

void Requests::count(Players voters, bool yes) {
    awaited_ &= ~voters;
    if (!yes || awaited_.none()) {
        party_.tell_all(Answer{ask_.id, yes});
        close(yes);
    }
}

void Requests::close(bool agreed) {
    open_.reset();
    if (agreed) {
        agreed_ = std::move(ask_);
    } else {
        note_(Message(translatable("net", "Your partner did not agree")));
    }
}

}  // namespace dotwire::net
