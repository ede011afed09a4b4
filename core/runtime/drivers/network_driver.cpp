#include "core/runtime/drivers/network_driver.h"

#include <fmt/format.h>

#include "core/text/bytes.h"

namespace dotwire {
namespace {

constexpr std::chrono::milliseconds unnoticed_wait{250};

std::string lineup_id_of(const net::Lineup& lineup, const net::Roster& roster) {
    if (roster.terms.players == 2 && !lineup.one_console) {
        return {};
    }
    std::vector<u8> all{static_cast<u8>(lineup.own[0] || !lineup.one_console ? lineup.own.to_ulong() : 0)};
    for (const std::size_t player : net::each_of(lineup.one_console ? net::Players(1) : lineup.present)) {
        all.push_back(static_cast<u8>(player));
        ByteWriter(all).bytes(roster.cartridges[player].hash);
    }
    const net::Block digest = net::digest_of(all);
    return fmt::format("{:02x}", fmt::join(std::span(digest).first(8), ""));
}

}  // namespace

NetworkDriver::NetworkDriver(SeatedSession& seated, bool paused, net::Role role, net::Address address,
                             const std::string& code)
    : ForwardDriver(seated),
      alone_(seated, paused),
      endpoint_(seated.session(), role, address, code, net::Match::usual_predictions, hooks()) {}

net::Match::Hooks NetworkDriver::hooks() {
    return {[this] { seated().before_going_back(); }, [this](const net::Party& party) { take_seats(party); },
            [this](const Message& message) { seated().seat(0).note(message); }};
}

void NetworkDriver::take_seats(const net::Party& party) {
    for (std::size_t index = 0; index < seated().seats().size(); ++index) {
        Seat& seat = seated().seat(index);
        const net::Party::Place place = party.place_of(index);
        seat.sit_at(place.session, place.index);
        if (&place.session != &party.session()) {
            seat.visit(party.session(), party.player_at(index));
        }
        // The other computers run this console too, and know nothing of its cheats.
        ActiveCheats().patch_rom(seat.console());
    }
    seated().stop_recording_buttons();
    lineup_id_ = lineup_id_of(party.lineup(), endpoint_.handshake().roster());
}

bool NetworkDriver::running() const {
    return holds_session() ? match() != nullptr && match()->can_advance() : alone_.running();
}

void NetworkDriver::set_paused(bool paused) {
    match() != nullptr ? match()->set_paused(paused) : alone_.set_paused(paused);
}

void NetworkDriver::advance_frame(HostClock::time_point now) {
    if (!holds_session()) {
        alone_.advance_frame(now);
    }
}

Time NetworkDriver::run_slice(HostClock::time_point now) {
    if (match() == nullptr) {
        return alone_.run_slice(now);
    }
    for (Seat& seat : seated().seats()) {
        seat.output().tune(seat.shown_console(), seat.own_speed(speed()), seat.sound_recorder());
    }
    const i64 traffic_before = seated().session().traffic();
    match()->advance([this](std::size_t seat) { return seated().seat(seat).take_input(Taps::TwoFrames); },
                     seated().pacing.input_delay);
    for (Seat& seat : seated().seats()) {
        Console& console = seat.shown_console();
        seat.output().play(console.take_samples(), seat.own_speed(speed()), seat.sound_recorder());
        if (seated().session().traffic() != traffic_before) {
            seat.channels().traffic = true;
        }
        seat.output().finish_picture(console, speed(), now);
        seat.output().show_picture(console);
    }
    return dots_per_frame;
}

void NetworkDriver::serve(HostClock::time_point now) {
    endpoint_.serve(now);
    if (match() != nullptr) {
        watch_match(now);
    }
}

void NetworkDriver::watch_match(HostClock::time_point now) {
    const bool waiting = match()->waiting() && !match()->paused() && !match()->request();
    waiting_since_ = waiting ? std::optional(waiting_since_.value_or(now)) : std::nullopt;
    noticeably_waiting_ = waiting && now - *waiting_since_ > unnoticed_wait;
    if (now < next_look_) {
        return;
    }
    next_look_ = now + BatteryKeeper::check_interval;
    round_trip_ms_ = static_cast<int>(match()->round_trip().count());
    // A frame that was run with a wrong prediction must not reach the save.
    match()->look_at_confirmed([&](Session& /*session*/) {
        for (Seat& seat : seated().seats()) {
            seat.check_save(now);
            if (seat.take_crash()) {
                seat.note(Message(
                    translatable("net", "Your game has crashed: an illegal opcode has locked the CPU.")));
            }
        }
    });
}

NetStatus NetworkDriver::status() const {
    using enum NetStatus::Stage;
    const net::Handshake& handshake = endpoint_.handshake();
    const net::Roster& roster = handshake.roster();
    NetStatus status;
    status.players = roster.cartridges.size();
    status.players_wanted = status.players > 0 ? roster.terms.players : 0;
    status.stage = match() != nullptr                      ? Playing
                   : handshake.wanted() != nullptr         ? NeedsCartridge
                   : status.players > roster.yours.count() ? Handshake
                                                           : Calling;
    if (status.stage == NeedsCartridge) {
        status.wanted_title = handshake.wanted()->title;
    }
    status.lineup_id = lineup_id_;
    status.round_trip_ms = round_trip_ms_;
    status.waiting = noticeably_waiting_;
    if (const auto request = match() != nullptr ? match()->request() : std::nullopt) {
        status.asker = request->needs_answer ? NetStatus::Asker::Partner : NetStatus::Asker::Player;
        status.rewind_seconds = request->rewind_seconds;
    }
    return status;
}

NetworkDriver::End NetworkDriver::end(const Error* reason) {
    const auto* disconnect = dynamic_cast<const net::Disconnect*>(reason);
    const net::Cause cause = disconnect != nullptr                       ? disconnect->cause()
                             : endpoint_.handshake().wanted() != nullptr ? net::Cause::NoCartridge
                                                                         : net::Cause::Left;
    const auto ending = reason != nullptr
                            ? std::make_shared<NetEnding>(NetEnding{reason->message(), match() != nullptr})
                            : nullptr;
    if (match() != nullptr) {
        if (!ending) {
            match()->leave();
        }
        match()->finish();
        if (ending && cause == net::Cause::Mismatch) {
            ending->report = match()->report();
        }
        match()->party().disband();
        seated().consoles_changed();
        seated().flush_saves();
    }
    return {ending, std::jthread([connection = endpoint_.release_connection(), cause](
                                     const std::stop_token& hurry) { connection->hang_up(cause, hurry); })};
}

}  // namespace dotwire
