#include "core/runtime/net_play.h"

namespace dotwire {
namespace {

using namespace std::chrono_literals;

constexpr auto round_trip_shown_for = 500ms;
constexpr auto unnoticed_wait = 250ms;

}  // namespace

NetPlay::NetPlay(Session& session, Seat& seat, net::Role role, net::Address address, const std::string& code)
    : session_(session), seat_(seat), connection_(std::make_unique<net::Connection>(role, address, code)) {
    publish({});
}

void NetPlay::serve(HostClock::time_point now) {
    connection_->serve(now);
    for (const Message& message : connection_->take_notes()) {
        note(message);
    }
    if (connection_->has_partner() && !match_) {
        if (!meeting_) {
            meeting_.emplace(*connection_, session_, connection_->role());
        }
        if (meeting_->proceed()) {
            begin_match(now);
        }
    }
    if (match_) {
        match_->exchange(now);
        watch_confirmed_frame(now);
    }
    publish(now);
}

bool NetPlay::offer(const Cartridge& cartridge) {
    return meeting_ && meeting_->offer(cartridge);
}

void NetPlay::begin_match(HostClock::time_point now) {
    meeting_.reset();
    // The partner's computer runs this console too, and knows nothing of its cheats.
    for (std::size_t index = 0; index < session_.size(); ++index) {
        ActiveCheats().patch_rom(session_.console(index));
    }
    const auto keep_progress = [this] {
        if (seat_.battery) {
            seat_.battery->keep_older_save(session_.console(place()));
        }
    };
    match_.emplace(*connection_, session_, connection_->role(), net::Match::usual_guesses,
                   net::Match::Hooks{keep_progress, [this](const Message& message) { note(message); }}, now);
    last_free_to_run_ = now;
}

void NetPlay::watch_confirmed_frame(HostClock::time_point now) {
    if (now < next_look_) {
        return;
    }
    next_look_ = now + BatteryKeeper::check_interval;
    match_->look_at_confirmed([&](Session& session) {
        Console& console = session.console(place());
        if (seat_.battery) {
            seat_.battery->check(console, now);
        }
        if (!std::exchange(seat_.lock_reported, console.locked()) && console.locked()) {
            note(
                Message(translatable("net", "Your game has crashed: an illegal opcode has locked the CPU.")));
        }
    });
}

void NetPlay::note(const Message& message) {
    seat_.port->notes.enqueue(message);
    seat_.port->doorbell.ring();
}

void NetPlay::publish(HostClock::time_point now) {
    using enum NetStatus::Stage;
    NetStatus status;
    status.stage = match_ ? Playing : !meeting_ ? Calling : meeting_->wanted() ? NeedsCartridge : Meeting;
    status.place = place();
    if (status.stage == NeedsCartridge) {
        status.wanted_title = meeting_->wanted()->title;
    }
    if (match_) {
        status.round_trip_ms = published_.round_trip_ms;
        if (now >= next_round_trip_) {
            next_round_trip_ = now + round_trip_shown_for;
            status.round_trip_ms = static_cast<int>(connection_->round_trip().count());
        }
        last_free_to_run_ =
            match_->waiting() && !match_->paused() && !match_->request() ? last_free_to_run_ : now;
        status.waiting = now - last_free_to_run_ > unnoticed_wait;
        status.paused = match_->paused();
        if (const auto& request = match_->request()) {
            status.asker = request->by_partner ? NetStatus::Asker::Partner : NetStatus::Asker::Player;
            status.rewind_seconds = request->rewind_seconds;
        }
    }
    if (std::exchange(published_, status) != status) {
        seat_.port->network.enqueue(NetNews{status});
        seat_.port->doorbell.ring();
    }
}

std::jthread NetPlay::end(const Error* reason) {
    const auto* parting = dynamic_cast<const net::Parting*>(reason);
    const net::Cause cause = parting != nullptr               ? parting->cause()
                             : meeting_ && meeting_->wanted() ? net::Cause::NoCartridge
                                                              : net::Cause::Left;
    NetNews news;
    if (reason != nullptr) {
        news.ending = reason->message();
    }
    if (match_) {
        if (reason == nullptr) {
            match_->leave();
        }
        match_->finish();
        news.report = cause == net::Cause::Mismatch ? match_->report() : "";
        session_.detach(1 - place());
    }
    match_.reset();
    meeting_.reset();
    seat_.port->network.enqueue(std::move(news));
    seat_.port->doorbell.ring();
    return std::jthread([connection = std::move(connection_), cause](const std::stop_token& hurry) {
        connection->hang_up(cause, hurry);
    });
}

}  // namespace dotwire
