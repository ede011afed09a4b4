#include "core/runtime/live_session.h"

#include <algorithm>

#include "core/runtime/net_play.h"
#include "core/state/state_file.h"

namespace dotwire {
namespace {

constexpr MessageText start_of_past = translatable("LiveSession", "Rewind goes back no further");

}  // namespace

LiveSession::LiveSession(SeatedConsole first) : session_(std::in_place, std::move(first.console)) {
    seats_.push_back(std::move(first.seat));
    resynchronise();
}

LiveSession::~LiveSession() {
    leave_network();
    set_paused(true);
}

bool LiveSession::running() const {
    if (held_by_network()) {
        return match() != nullptr && match()->can_advance();
    }
    return size() > 0 && (debugging_.attached() && !rewinding_ ? debugging_.debugger_running() : !paused_);
}

double LiveSession::speed() const {
    return match() != nullptr ? match()->speed() : speed_;
}

void LiveSession::set_paused(bool paused) {
    paused_ = paused;
    for (std::size_t index = 0; paused && match() == nullptr && index < size(); ++index) {
        flush_save(index);
    }
}

Time LiveSession::run_slice(HostClock::time_point now) {
    if (match() != nullptr) {
        return run_match_frame(now);
    }
    if (rewinding_) {
        return step_back();
    }
    Time end = never;
    for (std::size_t index = 0; index < size(); ++index) {
        prepare(index);
        end = std::min(end, seats_[index].picture_due);
        if (seats_[index].records_buttons()) {
            end = std::min(end, (session_->frames() + 1) * dots_per_frame);
        }
    }

    const Time start = session_->now();
    const i64 traffic_before = session_->traffic();
    // The first console's last instruction may have ended after the second's picture is due, and a run
    // to a time that has passed would move neither.
    debugging_.run_until(*session_, std::max(end, start + 1));

    for (std::size_t index = 0; index < size(); ++index) {
        if (session_->traffic() != traffic_before) {
            seats_[index].port->traffic = true;
        }
        deliver(index, now);
    }
    past_.record(*session_);
    at_start_of_past_ = false;
    return session_->now() - start;
}

void LiveSession::advance_frame(HostClock::time_point now) {
    if (held_by_network()) {
        return;
    }
    for (const Time due = seats_.front().picture_due; !rewinding_ && session_->now() < due;) {
        run_slice(now);
    }
    set_paused(true);
}

Time LiveSession::step_back() {
    stop_recording_buttons();
    if (!past_.step_back(*session_) && !std::exchange(at_start_of_past_, true)) {
        seats_.front().port->notes.enqueue(Message(start_of_past));
    }
    for (std::size_t index = 0; index < size(); ++index) {
        seats_[index].picture_due = session_->next_picture_time(index);
        seats_[index].between_pictures = true;
        seats_[index].lock_reported = false;
        show_picture(index);
    }
    return RewindBuffer::frames_per_step * dots_per_frame / 2;
}

Notes LiveSession::load(std::span<const u8> state, const std::filesystem::path& name) {
    if (match() != nullptr) {
        match()->ask_to_load(state, name);
        return {};
    }
    leave_network();
    for (std::size_t index = 0; index < size(); ++index) {
        if (seats_[index].battery) {
            seats_[index].battery->keep_older_save(session_->console(index));
        }
    }
    Notes notes = load_state(*session_, state, name);
    consoles_changed();
    return notes;
}

void LiveSession::prepare(std::size_t index) {
    Seat& seat = seats_[index];
    Console& console = session_->console(index);
    const bool new_picture = std::exchange(seat.between_pictures, false);
    // An input file can change the buttons only at the start of a frame.
    if (seat.records_buttons() ? seat.recorder->awaits_buttons(session_->frames()) : new_picture) {
        const Input input = seat.take_input();
        FrameInput frame;
        frame[index] = input;
        session_->apply(frame);
        if (seat.records_buttons()) {
            seat.recorder->add_buttons(session_->frames(), input.buttons);
        }
    }
    if (new_picture) {
        seat.cheats.write_ram(console);
    }
    tune_sound(index);
}

void LiveSession::resynchronise() {
    debugging_.follow_session();
    for (std::size_t index = 0; index < size(); ++index) {
        Seat& seat = seats_[index];
        seat.picture_due = session_->next_picture_time(index);
        if (!running()) {
            show_picture(index);
        }
    }
}

void LiveSession::attach(SeatedConsole second) {
    leave_network();
    session_->attach(std::move(second.console));
    seats_.push_back(std::move(second.seat));
    consoles_changed();
}

SeatedConsole LiveSession::detach(std::size_t index) {
    leave_network();
    debugging_.detach();
    flush_save(index);
    stop_recording_buttons();
    const bool last = size() == 1;
    SeatedConsole leaving{last ? session_->replace(0, nullptr) : session_->detach(index),
                          std::move(seat(index))};
    seats_.erase(seats_.begin() + static_cast<std::ptrdiff_t>(index));
    if (last) {
        session_.reset();
    }
    consoles_changed();
    return leaving;
}

void LiveSession::replace(std::size_t index, SeatedConsole console) {
    leave_network();
    flush_save(index);
    session_->replace(index, std::move(console.console));
    seat(index) = std::move(console.seat);
    consoles_changed();
}

void LiveSession::reset(std::size_t index, const ConsoleOptions& options) {
    leave_network();
    flush_save(index);
    Console& old = session_->console(index);
    Cartridge cartridge = old.cartridge();
    cartridge.catch_up(old.now());
    cartridge.switch_off();
    session_->replace(index, std::make_unique<Console>(std::move(cartridge), options));
    consoles_changed();
}

void LiveSession::consoles_changed() {
    stop_recording_buttons();
    past_.clear();
    for (std::size_t index = 0; index < size(); ++index) {
        Seat& seat = seats_[index];
        seat.cheats.patch_rom(session_->console(index));
        seat.between_pictures = true;
        seat.lock_reported = false;
    }
}

void LiveSession::set_cheats(std::size_t index, ActiveCheats cheats) {
    seat(index).cheats = std::move(cheats);
    if (match() == nullptr) {
        seat(index).cheats.patch_rom(session_->console(index));
    }
}

debug::Shell& LiveSession::debugger() {
    leave_network();
    return debugging_.attach(*session_, !paused_);
}

Recorder& LiveSession::recorder(std::size_t index) {
    std::unique_ptr<Recorder>& recorder = seat(index).recorder;
    if (!recorder) {
        recorder = std::make_unique<Recorder>(*seat(index).port);
    }
    return *recorder;
}

void LiveSession::stop_recording_buttons() {
    for (Seat& seat : seats_) {
        if (seat.recorder) {
            seat.recorder->stop_buttons();
        }
    }
}

std::unique_ptr<BatteryKeeper> LiveSession::release_battery(std::size_t index) {
    leave_network();
    flush_save(index);
    return std::move(seat(index).battery);
}

void LiveSession::flush_save(std::size_t index) {
    if (const auto& battery = seat(index).battery) {
        battery->flush(session_->console(index));
    }
}

}  // namespace dotwire
