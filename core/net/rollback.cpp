#include "core/net/rollback.h"

namespace dotwire::net {

Rollback::Rollback(Session& session, const Lineup& lineup, int most_predictions)
    : session_(session), lineup_(lineup), frames_(most_predictions + 1) {
    session_.checkpoint(record_of(0).start);
}

i64 Rollback::known() const {
    i64 known = inputs_[0].count();
    for (std::size_t player = 1; player < most_players; ++player) {
        known = lineup_.present[player] ? std::min(known, inputs_[player].count()) : known;
    }
    return known;
}

Rollback::EveryInput Rollback::expected_at(i64 frame) const {
    EveryInput expected;
    std::ranges::transform(inputs_, expected.begin(),
                           [frame](const InputLog& log) { return log.expected_at(frame); });
    return expected;
}

void Rollback::run(const EveryInput& inputs) {
    FrameInput given;
    for (std::size_t player = 0; player < most_players; ++player) {
        const auto& [buttons, tilt_right, tilt_down, replug] = inputs[player];
        if (lineup_.one_console && player > 0) {
            given[0]->other_pads[player - 1] = buttons;
        } else if (lineup_.present[player]) {
            given[lineup_.console_of(player)] =
                Input{.buttons = buttons, .tilt_right = tilt_right, .tilt_down = tilt_down, .replug = replug};
        }
    }
    session_.apply(given);
    session_.run_frame();
}

void Rollback::advance() {
    run(record_of(frame_).prediction = expected_at(frame_));
    session_.checkpoint(record_of(++frame_).start);
}

void Rollback::correct() {
    const i64 present = frame_;
    i64 first_wrong = confirmed_;
    while (first_wrong < present && record_of(first_wrong).prediction == expected_at(first_wrong)) {
        ++first_wrong;
    }
    if (first_wrong < present) {
        session_.roll_back(record_of(first_wrong).start);
        frames_replayed_ += present - first_wrong;
        session_.replay([&] {
            for (frame_ = first_wrong; frame_ < present;) {
                advance();
            }
        });
    }
    confirmed_ = std::min(known(), present);
}

void Rollback::look_at(i64 frame, const std::function<void(Session&)>& look) {
    session_.roll_back(record_of(frame).start);
    look(session_);
    session_.roll_back(record_of(frame_).start);
}

void Rollback::drop_predictions() {
    session_.roll_back(record_of(confirmed_).start);
}

void Rollback::run_confirmed(i64 from, i64 to) {
    session_.replay([&] {
        for (confirmed_ = from; confirmed_ < to; ++confirmed_) {
            run(expected_at(confirmed_));
        }
    });
}

}  // namespace dotwire::net
