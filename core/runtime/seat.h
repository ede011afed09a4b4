#pragma once

#include <memory>

#include "core/formats/cheats/active_cheats.h"
#include "core/runtime/battery_keeper.h"
#include "core/runtime/recorder.h"
#include "core/runtime/seat_output.h"
#include "core/runtime/session_status.h"
#include "core/session/session.h"

namespace dotwire {

// What a player's console has around it: the window's channels, the battery save, cheats and recordings.
// It knows which console of the session is its own, so no other's RAM can reach its save.
class Seat {
public:
    // `battery` is null if the game keeps nothing.
    Seat(FrontendChannels& channels, std::unique_ptr<BatteryKeeper> battery);

    void sit_at(Session& session, std::size_t place);
    std::size_t place() const { return place_; }
    Session& session() const { return *session_; }
    Console& console() const { return session_->console(place_); }
    // Until the next sit_at(), the player has a pad of that session's one console, and their own rests.
    void visit(Session& session, std::size_t pad);
    Console& shown_console() const { return visited_ != nullptr ? visited_->console(0) : console(); }
    FrontendChannels& channels() const { return *channels_; }
    SeatStatus status() const;
    void note(const Message& message) const;

    // What the player does in the next frame.
    Input take_input(Taps taps);
    // For the network, which no picture crosses: a Pocket Camera sees the test card from this moment on.
    void shut_camera(bool shut);
    // Grows with each frame in which a button is held.
    u64 presses() const { return presses_; }
    void count_as_played() { played_ = true; }

    // Local play is cut into slices, each of which ends where a seat's picture is whole. Before a slice,
    // this gives the player's input if that is due.
    std::optional<Input> begin_slice(Taps taps, double speed);
    Time slice_end() const;
    void end_slice(double speed, HostClock::time_point now);
    Time picture_due() const { return picture_due_; }
    // After anything but a slice has moved the console. A `jump` also starts a new picture.
    void follow_console(bool jump);

    SeatOutput& output() { return output_; }
    // A session has one clock, so a console of another rate than the first runs faster or slower than its
    // own.
    double own_speed(double speed) const;
    // Whether an illegal opcode has locked the CPU since the last call.
    bool take_crash();

    BatteryKeeper* battery() const { return battery_.get(); }
    std::unique_ptr<BatteryKeeper> release_battery();
    void check_save(HostClock::time_point now);
    void flush_save();
    void before_going_back();

    // They act from the next apply_cheats() on.
    void set_cheats(ActiveCheats cheats) { cheats_ = std::move(cheats); }
    void apply_cheats() const { cheats_.patch_rom(console()); }
    // For each new picture.
    void write_cheats() const { cheats_.write_ram(console()); }

    // Null ends the recording.
    void record_sound(std::shared_ptr<WavWriter> file);
    // Null unless sound is being recorded.
    Recorder* sound_recorder() const;
    void record_buttons(std::filesystem::path file);
    void stop_recording_buttons();

private:
    bool has_camera() const { return console().cartridge().mapper<PocketCamera>() != nullptr; }
    Input take_input_and_scene(Taps taps);
    Recorder& recorder();
    bool records_buttons() const { return recorder_ && recorder_->takes_buttons(); }

    FrontendChannels* channels_;
    Session* session_ = nullptr;
    std::size_t place_ = 0;
    Session* visited_ = nullptr;
    std::size_t visited_pad_ = 0;
    SeatOutput output_;
    std::unique_ptr<BatteryKeeper> battery_;
    // Null until something is recorded.
    std::unique_ptr<Recorder> recorder_;
    ActiveCheats cheats_;

    // On the session's clock.
    Time picture_due_ = 0;
    bool between_pictures_ = true;
    bool crash_reported_ = false;
    Buttons held_ = 0;
    OtherPads other_pads_{};
    u64 presses_ = 0;
    bool played_ = false;
    bool camera_shut_ = false;
};

// A console and its seat, on their way into or out of a session.
struct SeatedConsole {
    std::unique_ptr<Console> console;
    Seat seat;
};

// Switches a console on with the game's battery save, which it waits for the disk to give.
SeatedConsole switch_on(const Cartridge& cartridge, const ConsoleOptions& options, const SavePlaces& places,
                        FrontendChannels& channels, Notes& notes);

}  // namespace dotwire
