#include "core/runtime/drivers/network_driver.h"

namespace dotwire {
namespace {

constexpr std::chrono::milliseconds unnoticed_wait{250};

}  // namespace

NetworkDriver::NetworkDriver(SeatedSession& seated, bool paused, net::Role role, net::Address address,
                             const std::string& code)
    : ForwardDriver(seated),
      alone_(seated, paused),
      connection_(std::make_unique<net::Connection>(role, address, code)) {}

bool NetworkDriver::running() const {
    return holds_session() ? match_ && match_->can_advance() : alone_.running();
}

void NetworkDriver::set_paused(bool paused) {
    match_ ? match_->set_paused(paused) : alone_.set_paused(paused);
}

void NetworkDriver::advance_frame(HostClock::time_point now) {
    if (!holds_session()) {
        alone_.advance_frame(now);
    }
}

Time NetworkDriver::run_slice(HostClock::time_point now) {
    if (!match_) {
        return alone_.run_slice(now);
    }
    SeatOutput& output = seat().output();
    output.tune(seat().console(), speed(), seat().sound_recorder());
    const i64 traffic_before = seated().session().traffic();
    const std::span<const StereoSample> samples =
        match_->advance([this] { return seat().take_input(Taps::TwoFrames); }, seated().pacing.input_delay);
    output.play(samples, speed(), seat().sound_recorder());
    if (seated().session().traffic() != traffic_before) {
        seat().channels().traffic = true;
    }
    output.finish_picture(seat().console(), speed(), now);
    output.show_picture(seat().console());
    return dots_per_frame;
}

void NetworkDriver::serve(HostClock::time_point now) {
    connection_->serve(now);
    for (const Message& message : connection_->take_notes()) {
        seat().note(message);
    }
    if (connection_->has_partner() && !match_) {
        if (!handshake_) {
            handshake_.emplace(*connection_, seated().session(), connection_->role());
        }
        if (handshake_->proceed()) {
            begin_match(now);
        }
    }
    if (match_) {
        match_->exchange(now);
        watch_match(now);
    }
}

bool NetworkDriver::offer(const Cartridge& cartridge) {
    return handshake_ && handshake_->offer(cartridge);
}

void NetworkDriver::begin_match(HostClock::time_point now) {
    Session& session = seated().session();
    handshake_.reset();
    seat().sit_at(session, connection_->role() == net::Role::Host ? 0 : 1);
    seated().stop_recording_buttons();
    // The partner's computer runs this console too, and knows nothing of its cheats.
    ActiveCheats().patch_rom(seat().console());
    const net::Match::Hooks hooks{[this] { seated().before_going_back(); },
                                  [this](const Message& message) { seat().note(message); }};
    match_.emplace(*connection_, session, connection_->role(), net::Match::usual_predictions, hooks, now);
    last_free_to_run_ = now;
}

void NetworkDriver::watch_match(HostClock::time_point now) {
    if (!match_->waiting() || match_->paused() || match_->request()) {
        last_free_to_run_ = now;
    }
    noticeably_waiting_ = now - last_free_to_run_ > unnoticed_wait;
    if (now < next_look_) {
        return;
    }
    next_look_ = now + BatteryKeeper::check_interval;
    round_trip_ms_ = static_cast<int>(connection_->round_trip().count());
    // A frame that was run with a wrong prediction must not reach the save.
    match_->look_at_confirmed([&](Session& /*session*/) {
        seat().check_save(now);
        if (seat().take_crash()) {
            seat().note(
                Message(translatable("net", "Your game has crashed: an illegal opcode has locked the CPU.")));
        }
    });
}

NetStatus NetworkDriver::status() const {
    using enum NetStatus::Stage;
    NetStatus status;
    status.stage = match_                 ? Playing
                   : !handshake_          ? Calling
                   : handshake_->wanted() ? NeedsCartridge
                                          : Handshake;
    if (status.stage == NeedsCartridge) {
        status.wanted_title = handshake_->wanted()->title;
    }
    status.round_trip_ms = round_trip_ms_;
    status.waiting = noticeably_waiting_;
    if (match_ && match_->request()) {
        status.asker = match_->request()->by_partner ? NetStatus::Asker::Partner : NetStatus::Asker::Player;
        status.rewind_seconds = match_->request()->rewind_seconds;
    }
    return status;
}

NetworkDriver::End NetworkDriver::end(const Error* reason) {
    const auto* disconnect = dynamic_cast<const net::Disconnect*>(reason);
    const net::Cause cause = disconnect != nullptr                ? disconnect->cause()
                             : handshake_ && handshake_->wanted() ? net::Cause::NoCartridge
                                                                  : net::Cause::Left;
    const auto ending = reason != nullptr
                            ? std::make_shared<NetEnding>(NetEnding{reason->message(), match_.has_value()})
                            : nullptr;
    if (match_) {
        if (!ending) {
            match_->leave();
        }
        match_->finish();
        if (ending && cause == net::Cause::Mismatch) {
            ending->report = match_->report();
        }
        seated().session().detach(1 - seat().place());
        seated().consoles_changed();
        seated().flush_saves();
    }
    match_.reset();
    handshake_.reset();
    return {ending, std::jthread([connection = std::move(connection_), cause](const std::stop_token& hurry) {
                connection->hang_up(cause, hurry);
            })};
}

}  // namespace dotwire
