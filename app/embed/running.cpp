// Running frames, and collecting what they put out.
#include "core/formats/sheet_file.h"
#include "core/formats/state/coherence.h"
#include "core/session/link/printer_link.h"
#include "parts.h"

namespace dotwire::embed {
namespace {

static_assert(sample_rate == nominal_sample_rate);
static_assert(frames_per_second == static_cast<double>(dots_per_second) / dots_per_frame);

// Marks an emulator as running for as long as it exists.
class Running {
public:
    explicit Running(bool& flag) : flag_(flag) { flag_ = true; }
    ~Running() { flag_ = false; }
    Running(const Running&) = delete;
    Running& operator=(const Running&) = delete;

private:
    bool& flag_;
};

void set_video(Session& session, bool video) {
    for (std::size_t index = 0; index < session.size(); ++index) {
        session.console(index).set_video(video);
    }
}

// A Super Game Boy shows one picture for as long as the game likes.
bool may_freeze_picture(const Session& session) {
    for (std::size_t index = 0; index < session.size(); ++index) {
        if (session.console(index).model().is_super_game_boy) {
            return true;
        }
    }
    return false;
}

Time end_of_frame(const Session& session) {
    return (session.frames() + 1) * dots_per_frame;
}

void append(std::span<const StereoSample> samples, std::vector<i16>& sound) {
    static_assert(sizeof(StereoSample) == 2 * sizeof(i16));
    const auto* first = reinterpret_cast<const i16*>(samples.data());
    sound.insert(sound.end(), first, first + 2 * samples.size());
}

}  // namespace

void Emulator::Parts::run_frame(Time end, Time draw_from) {
    const PrinterLink* printer = session.device<PrinterLink>();
    const u32 sheets_before = printer != nullptr ? printer->printer().paper().sheets_finished() : 0;
    for (std::size_t index = 0; index < seats.size(); ++index) {
        seats[index].cheats.write_ram(session.console(index));
    }
    if (draw_from < end) {
        hooks.run_until(draw_from);
        set_video(session, true);
    }
    hooks.run_until(end);
    for (std::size_t index = 0; index < seats.size(); ++index) {
        seats[index].picture.clear();
        append(session.console(index).take_samples(), seats[index].sound);
    }
    if (printer != nullptr && printer->printer().paper().sheets_finished() != sheets_before) {
        sheets.push_back(greys_of(printer->printer().paper().sheet()));
    }
}

void Emulator::run_frame() {
    Parts& all = idle_parts();
    const Running running(all.running);
    all.forget_output();
    for (std::size_t index = 0; index < all.seats.size(); ++index) {
        all.session.console(index).set_video(all.seats[index].wants_picture);
        all.session.console(index).set_audio(all.seats[index].wants_sound);
    }
    all.run_frame(end_of_frame(all.session));
}

void Emulator::run(const Run& run) {
    Parts& all = idle_parts();
    Session& session = all.session;
    if (run.frames < 0 || run.frames > oldest_clock / dots_per_frame - frames()) {
        throw Error("The number of frames is negative, or lasts for more than a century.");
    }
    const Running running(all.running);
    all.forget_output();
    for (std::size_t index = 0; index < all.seats.size(); ++index) {
        session.console(index).set_audio(run.sound);
        all.seats[index].has_drawn |= run.draw != Draw::None;
    }
    // The last picture is drawn in the last two frames. A lone console tells where in them it begins.
    const Draw draw = run.draw == Draw::Last && may_freeze_picture(session) ? Draw::Every : run.draw;
    const i64 whole_frames_drawn = draw == Draw::Every  ? run.frames
                                   : draw == Draw::None ? 0
                                   : session.linked()   ? 2
                                                        : 1;
    for (i64 left = run.frames; left > 0; --left) {
        const Time picture = session.next_picture_time(0);
        const Time end = run.to_vblank ? picture : end_of_frame(session);
        const bool begins_last = draw == Draw::Last && left == 2 && !run.to_vblank;
        set_video(session, left <= whole_frames_drawn || (begins_last && picture >= end));
        all.run_frame(end, begins_last ? picture : never);
        if (run.after_frame) {
            run.after_frame();
        }
    }
    // Consoles that take turns in long steps then draw into the same memory.
    if (draw == Draw::Last && run.frames > 2) {
        all.shrink_pictures();
    }
}

i64 Emulator::frames() const {
    return parts().session.frames();
}

int Emulator::add_hook(Location where, std::function<void()> hook, int console) {
    return parts(console).hooks.add(console, where, std::move(hook));
}

void Emulator::remove_hook(int number) {
    parts().hooks.remove(number);
}

std::span<const i16> Emulator::sound(int console) const {
    return parts(console).seats[console].sound;
}

float Emulator::take_rumble(int console) {
    Console& owner = parts(console).session.console(console);
    return owner.cartridge().take_motor_duty(owner.now());
}

std::string Emulator::serial_output(int console) const {
    return parts(console).session.console(console).serial_output();
}

std::vector<std::vector<u8>> Emulator::take_sheets() {
    return std::exchange(parts().sheets, {});
}

}  // namespace dotwire::embed
