#include "core/runtime/recorder.h"

#include "core/platform/file_io.h"
#include "core/runtime/frontend_channels.h"

namespace dotwire {

Recorder::~Recorder() {
    stop_sound();
    stop_buttons();
}

bool Recorder::takes_sound() const {
    return sound_file_ && !sound_failed_;
}

void Recorder::start_sound(std::shared_ptr<WavWriter> file) {
    stop_sound();
    sound_file_ = std::move(file);
    sound_failed_ = false;
}

void Recorder::add_sound(std::span<const StereoSample> samples) {
    sound_.insert(sound_.end(), samples.begin(), samples.end());
    if (sound_.size() >= nominal_sample_rate) {
        write_sound();
    }
}

void Recorder::stop_sound() {
    if (takes_sound()) {
        write_sound();
    }
    sound_.clear();
    sound_file_.reset();
}

// The file is made whole each second, so a crash loses no more than that.
void Recorder::write_sound() {
    storage_.post([this, file = sound_file_, samples = std::exchange(sound_, {})] {
        try {
            file->append(samples);
            file->flush();
        } catch (const Error& error) {
            sound_failed_ = true;
            report(error);
        }
    });
}

void Recorder::start_buttons(std::filesystem::path file) {
    stop_buttons();
    buttons_file_ = std::move(file);
    last_frame_.reset();
}

void Recorder::add_buttons(i64 frame, Buttons held, const OtherPads& other_pads) {
    buttons_.record(frame, held, other_pads);
    last_frame_ = frame;
}

void Recorder::stop_buttons() {
    if (!takes_buttons()) {
        return;
    }
    storage_.post([this, file = std::exchange(buttons_file_, {}), script = std::exchange(buttons_, {})] {
        try {
            replace_file(file, bytes_of(script.text()));
        } catch (const Error& error) {
            report(error);
        }
    });
}

void Recorder::report(const Error& error) {
    channels_.recording_troubles.enqueue(error.message());
    channels_.wake_event.notify();
}

}  // namespace dotwire
