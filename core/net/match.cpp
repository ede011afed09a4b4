#include "core/net/match.h"

#include <utility>

#include "core/formats/state/state_file.h"
#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

using namespace std::chrono_literals;

// A little over a frame, so that it only matters while no frames are run.
constexpr auto repeat_interval = 18ms;
// The logs have to keep what a partner lacks.
constexpr i64 most_unacknowledged = 192;

MessageText departure_note(Cause cause) {
    switch (cause) {
    case Cause::Left: return translatable("net", "Player %1 has left");
    case Cause::Silence: return translatable("net", "The connection to player %1 is lost");
    default: return translatable("net", "Player %1 is unplugged: the game has gone differently there");
    }
}

}  // namespace

Match::Match(Party party, int most_predictions, Hooks hooks, HostClock::time_point now)
    : party_(std::move(party)),
      most_predictions_(party_.lineup().present.count() > 2 ? 2 * most_predictions : most_predictions),
      hooks_(std::move(hooks)),
      now_(now),
      round_(std::in_place, party_, most_predictions_, now),
      requests_(party_, hooks_.note) {
    hooks_.consoles_moved(party_);
}

void Match::exchange(HostClock::time_point now) {
    now_ = now;
    // Before anything can jump, so that the past has its start.
    check_confirmed_frames();
    with_each_partner([this](Partner& partner) {
        while (const std::optional<Packet> packet = partner.transport().receive()) {
            std::visit([&](const auto& content) { take(partner, content); }, *packet);
        }
    });
    round_->rollback.correct();
    check_confirmed_frames();
    with_each_partner([](Partner& partner) { partner.audit.compare(); });

    // Whoever is ready last waits for that news to reach the others, so all set off together.
    round_->under_way |=
        std::ranges::all_of(party_.partners(), &Partner::began) && now >= round_->began + round_trip() / 2;
    requests_.refuse_if_overdue(now);
    if (now >= next_repeat_) {
        send_inputs();
    }
}

void Match::with_each_partner(const std::function<void(Partner&)>& work) {
    for (std::size_t index = 0; index < party_.partners().size();) {
        try {
            work(party_.partners()[index]);
            ++index;
        } catch (const MalformedData&) {
            lose(index, Disconnect::bad_packet());
        } catch (const Disconnect& disconnect) {
            lose(index, disconnect);
        }
    }
}

bool Match::can_advance() const {
    return !paused() && !request() && !waiting() && !last_frame_ && frame() < length_;
}

bool Match::waiting() const {
    const auto lags = [this](const Partner& partner) {
        return progress().frame() - partner.acknowledged(party_.lineup()) >= most_unacknowledged;
    };
    return !round_->under_way || !progress().may_predict() || std::ranges::any_of(party_.partners(), lags);
}

double Match::speed() const {
    double slowest = 1;
    for (const Partner& partner : party_.partners()) {
        slowest = std::min(slowest, partner.pace.speed());
    }
    return slowest;
}

std::chrono::milliseconds Match::round_trip() const {
    std::chrono::milliseconds longest{};
    for (const Partner& partner : party_.partners()) {
        longest = std::max(longest, partner.transport().round_trip());
    }
    return longest;
}

void Match::advance(const std::function<Input(std::size_t)>& read, int delay) {
    Rollback& rollback = round_->rollback;
    // When the delay changes, an input is repeated or not read.
    const i64 needed = rollback.frame() + 1 + std::clamp(delay, 0, longest_delay);
    for (std::size_t seat = 0; seat < party_.lineup().own.count(); ++seat) {
        if (InputLog& log = rollback.inputs(party_.player_at(seat)); log.count() < needed) {
            for (const Input input = read(seat); log.count() < needed;) {
                log.push(
                    {input.buttons, input.tilt_right, input.tilt_down, std::exchange(replug_due_, false)});
            }
        }
    }
    send_inputs();
    for (Partner& partner : party_.partners()) {
        partner.pace.observe(rollback.frame());
    }
    rollback.advance();
}

void Match::send_inputs() {
    for (const Partner& partner : party_.partners()) {
        partner.send_inputs(epoch_, progress());
    }
    next_repeat_ = now_ + repeat_interval;
}

void Match::take(Partner& from, const Inputs& inputs) {
    // A host passes them on without waiting for its next frame.
    if (inputs.epoch == epoch_ && from.take(inputs, round_->rollback) && party_.partners().size() > 1) {
        next_repeat_ = now_;
    }
}

i64 Match::next_check() const {
    const i64 regular = round_->last_check + Audit::frames_between_checks;
    const i64 end = length_ - frames_before_;
    return end > round_->last_check ? std::min(regular, end) : regular;
}

void Match::check_confirmed_frames() {
    while (next_check() <= progress().confirmed()) {
        const i64 frame = round_->last_check = next_check();
        Checksum checksum{epoch_, frame};
        round_->rollback.look_at(frame, [&](Session& session) {
            checksum.hash = session.state_hash();
            past_.record(session);
        });
        party_.tell_all(checksum);
        for (Partner& partner : party_.partners()) {
            partner.audit.add_own(checksum);
        }
    }
}

void Match::take(Partner& from, const Checksum& checksum) const {
    if (checksum.epoch == epoch_) {
        from.audit.add_partners(checksum);
        // Before the partner's goodbye is read, so that the report has both.
        from.audit.compare();
    }
}

// A partner who plays on doesn't check the last frame.
bool Match::is_over() const {
    const i64 end = length_ - frames_before_;
    return confirmed() >= length_ && std::ranges::all_of(party_.partners(), [&](const Partner& partner) {
               const bool plays_on = progress().inputs(each_of(partner.players()).front()).count() > end;
               return partner.audit.agreed_on(end) ||
                      (plays_on && partner.acknowledged(party_.lineup()) >= end);
           });
}

void Match::look_at_confirmed(const std::function<void(Session&)>& look) {
    round_->rollback.look_at(round_->rollback.confirmed(), look);
}

void Match::set_paused(bool paused) {
    if (paused != pause_.paused) {
        pause_ = {pause_.number + 1, paused};
        party_.tell_all(pause_);
    }
}

void Match::take(Partner& from, const Pause& pause) {
    if (pause.number < pause_.number || (pause.number == pause_.number && party_.lineup().hosting())) {
        return;
    }
    party_.tell_all(pause, &from);
    if (std::exchange(pause_, pause).paused != pause.paused) {
        hooks_.note(Message(pause.paused ? translatable("net", "Your partner has paused")
                                         : translatable("net", "Your partner is playing again")));
    }
}

void Match::ask_to_rewind(int seconds) {
    Ask ask{.epoch = epoch_,
            .seconds = static_cast<i16>(std::clamp<int>(seconds, Ask::least_seconds, Ask::most_seconds))};
    look_at_confirmed([&](Session& session) {
        ask.to = std::max(past_.oldest(), session.now() - ask.seconds * dots_per_second);
    });
    requests_.ask(ask, now_);
}

void Match::ask_to_load(std::span<const u8> state, const std::filesystem::path& name) {
    requests_.try_loading(state, name);
    requests_.ask({.epoch = epoch_, .packed = pack_state(state)}, now_);
}

void Match::take(Partner& from, const Ask& ask) {
    if (ask.epoch == epoch_) {
        requests_.take(from, ask, past_.oldest(), now_);
    }
}

void Match::answer(bool yes) {
    requests_.answer(yes);
    jump_if_agreed();
}

void Match::take(Partner& from, const Answer& answer) {
    requests_.take(from, answer);
    jump_if_agreed();
}

// For a rewind each computer goes back in its own past, so the others have no say in what it holds.
void Match::jump_if_agreed() {
    const std::optional<Ask> agreed = requests_.take_agreed();
    if (!agreed) {
        return;
    }
    round_->rollback.drop_predictions();
    hooks_.before_jump();
    if (agreed->seconds == 0) {
        load_state(party_.session(), unpack_state(agreed->packed), {});
        past_.clear();
        hooks_.note(Message(translatable("net", "State loaded for all players")));
    } else {
        past_.go_back(party_.session(), agreed->to);
        hooks_.note(Message(translatable("net", "Rewound for all players")));
    }
    start_round();
}

void Match::start_round() {
    ++epoch_;
    last_frame_.reset();
    round_.emplace(party_, most_predictions_, now_);
    for (Partner& partner : party_.partners()) {
        partner.restart(party_.lineup().present);
    }
    check_confirmed_frames();
}

void Match::leave() {
    if (!last_frame_) {
        round_->rollback.correct();
        last_frame_ = progress().confirmed();
        announce_departure(party_.lineup().own, Cause::Left, *last_frame_);
    }
}

void Match::announce_departure(Players players, Cause cause, i64 frame) {
    for (const Partner& partner : party_.partners()) {
        partner.transport().send(
            Departure{epoch_, players, cause, frame, partner.runs_until(frame, progress())});
    }
}

void Match::take(Partner& from, const Departure& departure) {
    const bool hosting = party_.lineup().hosting();
    require_well_formed(hosting ? departure.players == from.players()
                                : departure.epoch == epoch_ && (departure.players & ~from.players()).none());
    if (departure.epoch == epoch_) {
        from.take(departure, round_->rollback);
    }
    if (hosting || departure.players[0] || last_frame_ || frames_before_ + departure.frame >= length_) {
        throw Disconnect::told(Cause::Left);
    }
    unplug(departure.players, departure.cause, departure.frame);
}

void Match::lose(std::size_t partner, const Disconnect& disconnect) {
    std::vector<Partner>& partners = party_.partners();
    const Players players = partners[partner].players();
    const std::optional<i64> left_at = partners[partner].left_at();
    if (partners.size() == 1) {
        // If both leave at once, both end at the earlier frame.
        if (left_at) {
            last_frame_ = std::min(last_frame_.value_or(*left_at), *left_at);
        }
        throw disconnect;
    }
    partners[partner].transport().close(disconnect.cause());
    partners.erase(partners.begin() + static_cast<std::ptrdiff_t>(partner));
    round_->rollback.correct();
    if (const i64 frame = left_at.value_or(progress().confirmed());
        !last_frame_ && frames_before_ + frame < length_) {
        announce_departure(players, disconnect.cause(), frame);
        unplug(players, disconnect.cause(), frame);
    }
}

void Match::unplug(Players players, Cause cause, i64 frame) {
    stop_at(frame);
    party_.unplug(players);
    hooks_.consoles_moved(party_);
    for (const std::size_t player : each_of(players)) {
        hooks_.note(Message(departure_note(cause), player + 1));
    }
    frames_before_ += frame;
    requests_.cancel();
    past_.clear();
    start_round();
}

void Match::finish() {
    stop_at(last_frame_);
}

void Match::stop_at(std::optional<i64> frame) {
    Rollback& rollback = round_->rollback;
    rollback.correct();
    rollback.drop_predictions();
    const auto reached = [this] { return party_.session().frames() - round_->first_frame; };
    const i64 last = frame.value_or(reached());
    if (last < reached()) {
        hooks_.before_jump();
        past_.go_back(party_.session(), (round_->first_frame + last + 1) * dots_per_frame - 1);
    }
    rollback.run_confirmed(reached(), last);
}

std::string Match::report() const {
    return party_.partners().front().audit.report(party_.session(), progress());
}

}  // namespace dotwire::net
