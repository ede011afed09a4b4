#include "core/net/rollback.h"

namespace dotwire::net {

Rollback::Rollback(Session& session, std::size_t own, int most_predictions)
    : session_(session), own_(own), frames_(most_predictions + 1) {
    session_.checkpoint(record_of(0).start);
}

std::span<const StereoSample> Rollback::advance() {
    run_and_record();
    return session_.console(own_).take_samples();
}

void Rollback::run(i64 frame) {
    FrameInput input;
    input[own_] = own_inputs_.at(frame);
    input[1 - own_] = partner_inputs_.expected_at(frame);
    session_.apply(input);
    session_.run_frame();
}

void Rollback::run_and_record() {
    record_of(frame_).prediction = partner_inputs_.expected_at(frame_);
    run(frame_);
    session_.checkpoint(record_of(++frame_).start);
}

void Rollback::correct() {
    const i64 present = frame_;
    const i64 known = std::min(partner_inputs_.count(), present);
    i64 first_wrong = confirmed_;
    while (first_wrong < known && record_of(first_wrong).prediction == partner_inputs_.at(first_wrong)) {
        ++first_wrong;
    }
    if (first_wrong < known) {
        session_.roll_back(record_of(first_wrong).start);
        frames_replayed_ += present - first_wrong;
        session_.replay([&] {
            for (frame_ = first_wrong; frame_ < present;) {
                run_and_record();
            }
        });
    }
    confirmed_ = std::max(confirmed_, known);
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
            run(confirmed_);
        }
    });
}

}  // namespace dotwire::net
