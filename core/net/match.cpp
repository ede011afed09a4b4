#include "core/net/match.h"

#include <utility>

#include "core/formats/state/state_file.h"
#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

using namespace std::chrono_literals;

// A little over a frame, so that it only matters while no frames are run.
constexpr auto repeat_interval = 18ms;

}  // namespace

Match::Match(Transport& transport, Session& session, Role role, int most_predictions, Hooks hooks,
             HostClock::time_point now)
    : transport_(transport),
      session_(session),
      own_(role == Role::Host ? 0 : 1),
      most_predictions_(most_predictions),
      hooks_(std::move(hooks)),
      now_(now),
      round_(std::in_place, session, own_, most_predictions, now),
      requests_(transport, session) {}

void Match::exchange(HostClock::time_point now) {
    now_ = now;
    try {
        // Before anything can jump, so that the past has its start.
        check_confirmed_frames();
        while (const std::optional<Packet> packet = transport_.receive()) {
            std::visit([this](const auto& content) { take(content); }, *packet);
        }
        round_->rollback.correct();
        check_confirmed_frames();
    } catch (const MalformedData&) {
        throw Disconnect::bad_packet();
    }

    // Whoever is ready last waits for that news to reach the other, so both set off together.
    round_->under_way |= round_->partner_began && now >= round_->began + transport_.round_trip() / 2;
    requests_.refuse_if_overdue(now);
    if (now >= next_repeat_) {
        send_inputs();
    }
}

bool Match::waiting() const {
    const Rollback& rollback = round_->rollback;
    const i64 unacknowledged = rollback.own_inputs().count() - round_->acknowledged;
    return !round_->under_way || !rollback.may_predict() || unacknowledged + longest_delay >= Inputs::most;
}

std::span<const StereoSample> Match::advance(const std::function<Input()>& read, int delay) {
    Rollback& rollback = round_->rollback;
    // When the delay changes, an input is repeated or not read.
    const i64 needed = rollback.frame() + 1 + std::clamp(delay, 0, longest_delay);
    if (InputLog& inputs = rollback.own_inputs(); inputs.count() < needed) {
        Input input = read();
        for (input.replug = std::exchange(replug_due_, false); inputs.count() < needed;
             input.replug = false) {
            inputs.push(input);
        }
    }
    send_inputs();
    round_->pace.observe(rollback.frame());
    return rollback.advance();
}

void Match::send_inputs() {
    const Rollback& rollback = round_->rollback;
    Inputs packet{.epoch = epoch_,
                  .acknowledged = rollback.partner_inputs().count(),
                  .frame = rollback.frame(),
                  .lead = round_->pace.lead_at(rollback.frame()),
                  .first = round_->acknowledged,
                  .inputs = {}};
    for (i64 frame = packet.first; frame < rollback.own_inputs().count(); ++frame) {
        packet.inputs.push_back(rollback.own_inputs().at(frame));
    }
    transport_.send(std::move(packet));
    next_repeat_ = now_ + repeat_interval;
}

void Match::take(const Inputs& inputs) {
    if (inputs.epoch != epoch_) {
        return;
    }
    require_well_formed(inputs.acknowledged <= progress().own_inputs().count());
    add_partner_inputs(inputs.first, inputs.inputs);
    round_->acknowledged = std::max(round_->acknowledged, inputs.acknowledged);
    round_->pace.hear(inputs);
    round_->partner_began = true;
}

void Match::add_partner_inputs(i64 first, std::span<const Input> inputs) {
    InputLog& log = round_->rollback.partner_inputs();
    const i64 end = first + std::ssize(inputs);
    // The log must keep enough of the past for finish().
    require_well_formed(first <= log.count() && end <= progress().confirmed() + InputLog::kept / 2);
    while (log.count() < end) {
        log.push(inputs[log.count() - first]);
    }
}

void Match::check_confirmed_frames() {
    for (; round_->next_check <= round_->rollback.confirmed();
         round_->next_check += Audit::frames_between_checks) {
        check(round_->next_check, true);
    }
}

void Match::check_last_frame() {
    if (const i64 frame = progress().confirmed(); frame % Audit::frames_between_checks != 0) {
        check(frame, false);
    }
}

void Match::check(i64 frame, bool keep) {
    Checksum checksum{epoch_, frame};
    round_->rollback.look_at(frame, [&](Session& session) {
        checksum.hashes = {session.console(0).state_hash(), session.console(1).state_hash()};
        if (keep) {
            past_.record(session);
        }
    });
    transport_.send(checksum);
    round_->audit.add_own(checksum);
}

void Match::take(const Checksum& checksum) {
    if (checksum.epoch == epoch_) {
        round_->audit.add_partners(checksum);
    }
}

void Match::look_at_confirmed(const std::function<void(Session&)>& look) {
    round_->rollback.look_at(round_->rollback.confirmed(), look);
}

void Match::set_paused(bool paused) {
    if (paused != pause_.paused) {
        pause_ = {pause_.number + 1, paused};
        transport_.send(pause_);
    }
}

void Match::take(const Pause& pause) {
    if (pause.number < pause_.number || (pause.number == pause_.number && own_ == 0)) {
        return;
    }
    if (std::exchange(pause_, pause).paused != pause.paused) {
        hooks_.note(Message(pause.paused ? translatable("net", "Your partner has paused")
                                         : translatable("net", "Your partner is playing again")));
    }
}

void Match::ask_to_rewind(int seconds) {
    AskToRewind ask{.seconds = static_cast<i16>(
                        std::clamp<int>(seconds, AskToRewind::least_seconds, AskToRewind::most_seconds))};
    look_at_confirmed([&](Session& session) {
        ask.to = std::max(past_.oldest(), session.now() - ask.seconds * dots_per_second);
    });
    requests_.ask(ask);
}

void Match::answer(bool yes) {
    if (const std::optional<Jump> agreed = requests_.answer(yes)) {
        jump(*agreed);
    }
}

void Match::take(const Answer& answer) {
    if (const std::optional<Jump> agreed = requests_.take(answer)) {
        jump(*agreed);
    } else {
        hooks_.note(Message(translatable("net", "Your partner did not agree")));
    }
}

// For a rewind each computer goes back in its own past, so the partner has no say in what it holds.
void Match::jump(const Jump& jump) {
    round_->rollback.drop_predictions();
    hooks_.before_jump();
    if (!jump.state.empty()) {
        load_state(session_, jump.state, {});
        past_.clear();
        hooks_.note(Message(translatable("net", "State loaded for both players")));
    } else {
        past_.go_back(session_, jump.rewind_target);
        hooks_.note(Message(translatable("net", "Rewound for both players")));
    }
    ++epoch_;
    last_frame_.reset();
    round_.emplace(session_, own_, most_predictions_, now_);
    check_confirmed_frames();
}

void Match::leave() {
    if (last_frame_) {
        return;
    }
    round_->rollback.correct();
    last_frame_ = progress().confirmed();
    LastInputs last{.epoch = epoch_, .first = std::min(round_->acknowledged, *last_frame_), .inputs = {}};
    for (i64 frame = last.first; frame < *last_frame_; ++frame) {
        last.inputs.push_back(progress().own_inputs().at(frame));
    }
    transport_.send(std::move(last));
}

// If both leave at once, both end at the earlier frame.
void Match::take(const LastInputs& last) {
    if (last.epoch == epoch_) {
        const i64 end = last.first + std::ssize(last.inputs);
        // Nobody's inputs are further ahead of their confirmed frame, so no more than this is taken back.
        require_well_formed(end <= progress().own_inputs().count() &&
                            end >= progress().confirmed() - Inputs::most);
        add_partner_inputs(last.first, last.inputs);
        last_frame_ = std::min(last_frame_.value_or(end), end);
    }
    throw Disconnect::told(Cause::Left);
}

void Match::finish() {
    Rollback& rollback = round_->rollback;
    rollback.correct();
    rollback.drop_predictions();
    const auto frame = [this] { return session_.frames() - round_->first_frame; };
    const i64 last = last_frame_.value_or(frame());
    if (last < frame()) {
        hooks_.before_jump();
        past_.go_back(session_, (round_->first_frame + last + 1) * dots_per_frame - 1);
    }
    rollback.run_confirmed(frame(), last);
}

std::string Match::report() const {
    std::array inputs{&progress().own_inputs(), &progress().partner_inputs()};
    std::swap(inputs[0], inputs[own_]);
    return round_->audit.report(session_, inputs);
}

}  // namespace dotwire::net
