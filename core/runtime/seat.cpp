#include "core/runtime/seat.h"

#include "core/formats/battery/save_layout.h"

namespace dotwire {

Seat::Seat(FrontendChannels& channels, std::unique_ptr<BatteryKeeper> battery)
    : channels_(&channels), output_(channels), battery_(std::move(battery)) {}

void Seat::sit_at(Session& session, std::size_t place) {
    session_ = &session;
    place_ = place;
    visited_ = nullptr;
}

void Seat::visit(Session& session, std::size_t pad) {
    visited_ = &session;
    visited_pad_ = pad;
}

SeatStatus Seat::status() const {
    return {place_,
            visited_ != nullptr ? visited_pad_ : session_->port_of(place_),
            shown_console().options().model,
            played_,
            sound_recorder() != nullptr,
            records_buttons(),
            console().pads_in_use()};
}

void Seat::note(const Message& message) const {
    channels_->notes.enqueue(message);
    channels_->wake_event.notify();
}

Input Seat::take_input(Taps taps) {
    // A turbo button is down for this many frames, then up for as many.
    constexpr u32 turbo_frames = 2;
    const bool turbo_down = output_.pictures_finished() / turbo_frames % 2 == 0;
    held_ = channels_->buttons.take(taps) | (turbo_down ? channels_->turbo.load() : 0);
    for (std::size_t pad = 0; pad < other_pads_.size(); ++pad) {
        other_pads_[pad] =
            channels_->other_buttons[pad].take(taps) | (turbo_down ? channels_->other_turbo[pad].load() : 0);
    }
    const bool pressed = held_ != 0 || other_pads_ != OtherPads{};
    presses_ += pressed ? 1 : 0;
    played_ |= pressed;
    return {.buttons = held_,
            .tilt_right = static_cast<i8>(channels_->tilt_right * full_tilt),
            .tilt_down = static_cast<i8>(channels_->tilt_down * full_tilt),
            .other_pads = other_pads_};
}

double Seat::own_speed(double speed) const {
    return speed * session_->console(0).model().pace() / console().model().pace();
}

Input Seat::take_input_and_scene(Taps taps) {
    Input input = take_input(taps);
    input.scene = has_camera() && !camera_shut_ ? &channels_->scenes.latest() : nullptr;
    return input;
}

void Seat::shut_camera(bool shut) {
    camera_shut_ = shut;
    if (shut && has_camera()) {
        FrameInput input;
        input[place_] = Input{.buttons = held_, .other_pads = other_pads_, .scene = &test_card()};
        session_->apply(input);
        note(Message(translatable("core", "In network play the camera sees the test card.")));
    }
}

std::optional<Input> Seat::begin_slice(Taps taps, double speed) {
    const bool new_picture = std::exchange(between_pictures_, false);
    if (new_picture) {
        write_cheats();
    }
    output_.tune(console(), own_speed(speed), sound_recorder());
    if (!records_buttons()) {
        return new_picture ? std::optional(take_input_and_scene(taps)) : std::nullopt;
    }
    // An input file can change the buttons only at the start of a frame, and the camera's scene never.
    if (!recorder_->awaits_buttons(session_->frames())) {
        return std::nullopt;
    }
    const Input input = take_input(taps);
    recorder_->add_buttons(session_->frames(), input.buttons, input.other_pads);
    return input;
}

Time Seat::slice_end() const {
    return records_buttons() ? std::min(picture_due_, (session_->frames() + 1) * dots_per_frame)
                             : picture_due_;
}

void Seat::end_slice(double speed, HostClock::time_point now) {
    output_.play(console().take_samples(), own_speed(speed), sound_recorder());
    if (session_->now() < picture_due_) {
        return;
    }
    picture_due_ = session_->next_picture_time(place_);
    between_pictures_ = true;
    if (take_crash()) {
        channels_->crashed = true;
        channels_->wake_event.notify();
    }
    output_.finish_picture(console(), speed, now);
    check_save(now);
}

void Seat::follow_console(bool jump) {
    picture_due_ = session_->next_picture_time(place_);
    between_pictures_ |= jump;
    crash_reported_ &= !jump;
}

bool Seat::take_crash() {
    return !std::exchange(crash_reported_, console().locked()) && console().locked();
}

std::unique_ptr<BatteryKeeper> Seat::release_battery() {
    flush_save();
    return std::move(battery_);
}

void Seat::check_save(HostClock::time_point now) {
    if (battery_) {
        battery_->check(console(), now);
    }
}

void Seat::flush_save() {
    if (battery_) {
        battery_->flush(console());
    }
}

void Seat::before_going_back() {
    if (battery_) {
        battery_->before_going_back(console());
    }
}

Recorder& Seat::recorder() {
    if (!recorder_) {
        recorder_ = std::make_unique<Recorder>(*channels_);
    }
    return *recorder_;
}

void Seat::record_sound(std::shared_ptr<WavWriter> file) {
    file ? recorder().start_sound(std::move(file)) : recorder().stop_sound();
}

Recorder* Seat::sound_recorder() const {
    return recorder_ && recorder_->takes_sound() ? recorder_.get() : nullptr;
}

// The frame that is under way keeps the buttons with which it began.
void Seat::record_buttons(std::filesystem::path file) {
    recorder().start_buttons(std::move(file));
    console().set_buttons(held_);
    console().set_other_pads(other_pads_);
    recorder_->add_buttons(session_->frames(), held_, other_pads_);
    if (has_camera()) {
        note(Message(
            translatable("core", "While buttons are recorded, the camera keeps seeing this picture.")));
    }
}

void Seat::stop_recording_buttons() {
    if (recorder_) {
        recorder_->stop_buttons();
    }
}

SeatedConsole switch_on(const Cartridge& cartridge, const ConsoleOptions& options, const SavePlaces& places,
                        FrontendChannels& channels, Notes& notes) {
    Cartridge played = cartridge;
    std::unique_ptr<BatteryKeeper> battery;
    if (!places.usual.empty() && battery_save_size(cartridge.header()) > 0) {
        battery = std::make_unique<BatteryKeeper>(places, played, channels, notes);
    }
    return {std::make_unique<Console>(std::move(played), options), {channels, std::move(battery)}};
}

}  // namespace dotwire
