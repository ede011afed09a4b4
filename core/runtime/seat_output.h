#pragma once

#include "core/machine/console.h"
#include "core/runtime/framer.h"
#include "core/runtime/frontend_channels.h"
#include "core/runtime/resampler.h"

namespace dotwire {

class Recorder;

// Passes one console's pictures and sound on to its window. A `speed` of 1 is the console's own.
class SeatOutput {
public:
    // Above this speed, sound is left out.
    static constexpr double fastest_audible_speed = 8;

    explicit SeatOutput(FrontendChannels& channels) : channels_(&channels) {}

    // Before a run. A `recorder` that is not null takes the sound too, at the nominal rate.
    void tune(Console& console, double speed, const Recorder* recorder);
    void play(std::span<const StereoSample> samples, double speed, Recorder* recorder);

    // For each picture that the console completes. In fast-forward only some are wanted on the screen.
    void finish_picture(Console& console, double speed, HostClock::time_point now);
    bool wants_picture() const { return wants_picture_; }
    void show_picture(Console& console);
    u32 pictures_finished() const { return pictures_finished_; }

private:
    // Samples for each emulated second, or 0 if nobody would hear them.
    double wanted_rate(double speed) const;
    // Also gives the console's picture the palette that the player has chosen.
    Framing follow_choices(Console& console);

    FrontendChannels* channels_;
    // The console's, since tune(). A recording holds it at the nominal rate.
    double rate_ = nominal_sample_rate;
    bool recording_ = false;
    Resampler resampler_;
    Framer framer_;
    HostClock::time_point last_shown_;
    u32 pictures_finished_ = 0;
    bool wants_picture_ = false;
};

}  // namespace dotwire
