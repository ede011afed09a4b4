#include "core/runtime/seated_session.h"

#include <algorithm>

namespace dotwire {

SeatedSession::SeatedSession(SeatedConsole first) : session_(std::in_place, std::move(first.console)) {
    seats_.push_back(std::move(first.seat));
    consoles_changed();
}

std::size_t SeatedSession::attach(SeatedConsole console) {
    const std::size_t index = session_->attach(std::move(console.console));
    seats_.insert(seats_.begin() + static_cast<std::ptrdiff_t>(index), std::move(console.seat));
    consoles_changed();
    return index;
}

SeatedConsole SeatedSession::detach(std::size_t index) {
    seat(index).flush_save();
    stop_recording_buttons();
    const bool last = seats_.size() == 1;
    SeatedConsole leaving{last ? session_->replace(0, nullptr) : session_->detach(index),
                          std::move(seat(index))};
    seats_.erase(seats_.begin() + static_cast<std::ptrdiff_t>(index));
    if (last) {
        session_.reset();
    }
    consoles_changed();
    return leaving;
}

void SeatedSession::replace(std::size_t index, SeatedConsole console) {
    seat(index).flush_save();
    session_->replace(index, std::move(console.console));
    seat(index) = std::move(console.seat);
    consoles_changed();
}

void SeatedSession::reset(std::size_t index, const ConsoleOptions& options) {
    seat(index).flush_save();
    Console& old = seat(index).console();
    Cartridge cartridge = old.cartridge();
    cartridge.catch_up(old.now());
    cartridge.switch_off();
    session_->replace(index, std::make_unique<Console>(std::move(cartridge), options));
    consoles_changed();
}

Time SeatedSession::run_slice(HostClock::time_point now, Taps taps, int frames_ahead,
                              const std::function<void(Time)>& run_until) {
    FrameInput input;
    Time end = never;
    for (Seat& each : seats_) {
        input[each.place()] = each.begin_slice(taps, pacing.speed);
        end = std::min(end, each.slice_end());
    }
    session_->apply(input);

    const Time start = session_->now();
    const i64 traffic_before = session_->traffic();
    // The first console's last instruction may have ended after another's picture is due, and a run
    // to a time that has passed would move none.
    run_until(std::max(end, start + 1));

    for (Seat& each : seats_) {
        if (session_->traffic() != traffic_before) {
            each.channels().traffic = true;
        }
        each.end_slice(pacing.speed, now);
    }
    run_ahead_.show_pictures(*session_, seats_, frames_ahead);
    past.record(*session_);
    return session_->now() - start;
}

void SeatedSession::before_going_back() {
    std::ranges::for_each(seats_, &Seat::before_going_back);
}

void SeatedSession::consoles_changed() {
    stop_recording_buttons();
    past.clear();
    for (std::size_t index = 0; index < seats_.size(); ++index) {
        seats_[index].sit_at(*session_, index);
        seats_[index].apply_cheats();
        seats_[index].follow_console(true);
    }
}

void SeatedSession::flush_saves() {
    std::ranges::for_each(seats_, &Seat::flush_save);
}

void SeatedSession::stop_recording_buttons() {
    std::ranges::for_each(seats_, &Seat::stop_recording_buttons);
}

}  // namespace dotwire
