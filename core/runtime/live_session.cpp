#include "core/runtime/live_session.h"

#include <algorithm>

namespace dotwire {
namespace {

// In fast-forward, more pictures than this allows would only keep the window busy.
constexpr std::chrono::milliseconds shortest_picture_interval{12};

constexpr MessageText cpu_locked =
    translatable("LiveSession", "The game has crashed: it ran an illegal instruction. Reset it to play on.");

}  // namespace

LiveSession::LiveSession(SeatedConsole first) : session_(std::in_place, std::move(first.console)) {
    seats_.push_back(std::move(first.seat));
    resynchronise();
}

LiveSession::~LiveSession() {
    set_paused(true);
}

void LiveSession::set_paused(bool paused) {
    paused_ = paused;
    for (std::size_t index = 0; paused && index < size(); ++index) {
        flush_save(index);
    }
}

Time LiveSession::run_slice(HostClock::time_point now) {
    Time end = never;
    for (std::size_t index = 0; index < size(); ++index) {
        prepare(index);
        end = std::min(end, seats_[index].picture_due);
    }

    const Time start = session_->now();
    const i64 traffic_before = session_->traffic();
    session_->run_until(end);

    for (std::size_t index = 0; index < size(); ++index) {
        if (session_->traffic() != traffic_before) {
            seats_[index].port->traffic = true;
        }
        deliver(index, now);
    }
    return session_->now() - start;
}

void LiveSession::prepare(std::size_t index) {
    Seat& seat = seats_[index];
    Console& console = session_->console(index);
    if (std::exchange(seat.between_pictures, false)) {
        console.set_buttons(seat.port->buttons.take());
    }
    if (const double rate = seat.port->sound.wanted_rate(); rate > 0 && audible(seat)) {
        console.set_sample_rate(rate / speed_);
    }
}

void LiveSession::deliver(std::size_t index, HostClock::time_point now) {
    Seat& seat = seats_[index];
    Port& port = *seat.port;
    Console& console = session_->console(index);

    const std::span<const StereoSample> samples = console.take_samples();
    if (audible(seat)) {
        port.sound.push(samples);
    }
    if (session_->now() < seat.picture_due) {
        return;
    }

    seat.picture_due = session_->next_picture_time(index);
    seat.between_pictures = true;
    if (console.locked() && !std::exchange(seat.lock_reported, true)) {
        port.notes.enqueue(Message(cpu_locked));
    }
    if (speed_ <= 1 || now - seat.last_shown >= shortest_picture_interval) {
        seat.last_shown = now;
        port.video.push(console.picture());
        port.doorbell.ring();
    }
    if (seat.battery) {
        seat.battery->check(console, now);
    }
}

bool LiveSession::audible(const Seat& seat) const {
    return seat.port->sound.wanted_rate() > 0 && speed_ <= fastest_audible_speed;
}

void LiveSession::resynchronise() {
    for (std::size_t index = 0; index < size(); ++index) {
        Seat& seat = seats_[index];
        seat.picture_due = session_->next_picture_time(index);
        if (paused_) {
            seat.port->video.push(session_->console(index).picture());
            seat.port->doorbell.ring();
        }
    }
}

void LiveSession::attach(SeatedConsole second) {
    session_->attach(std::move(second.console));
    seats_.push_back(std::move(second.seat));
}

SeatedConsole LiveSession::detach(std::size_t index) {
    flush_save(index);
    const bool last = size() == 1;
    SeatedConsole leaving{last ? session_->replace(0, nullptr) : session_->detach(index),
                          std::move(seat(index))};
    seats_.erase(seats_.begin() + static_cast<std::ptrdiff_t>(index));
    if (last) {
        session_.reset();
    }
    return leaving;
}

void LiveSession::replace(std::size_t index, SeatedConsole console) {
    flush_save(index);
    session_->replace(index, std::move(console.console));
    seat(index) = std::move(console.seat);
}

void LiveSession::reset(std::size_t index, const ConsoleOptions& options) {
    flush_save(index);
    Console& old = session_->console(index);
    Cartridge cartridge = old.cartridge();
    cartridge.catch_up(old.now());
    cartridge.switch_off();
    session_->replace(index, std::make_unique<Console>(std::move(cartridge), options));
    seat(index).lock_reported = false;
}

std::unique_ptr<BatteryKeeper> LiveSession::release_battery(std::size_t index) {
    flush_save(index);
    return std::move(seat(index).battery);
}

void LiveSession::flush_save(std::size_t index) {
    if (const auto& battery = seat(index).battery) {
        battery->flush(session_->console(index));
    }
}

}  // namespace dotwire
