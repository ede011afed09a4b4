#pragma once

#include "ui/audio/audio_thread.h"

namespace dotwire {

class Settings;
class SinkFeeder;
class SoundQueue;

// Plays one console's sound on the chosen device, or the default one while that is away. The work is done
// on the audio thread, so a busy window leaves no gaps, and a sound server that hangs holds up no window.
class AudioOutput {
public:
    AudioOutput(SoundQueue& queue, const Settings& settings);
    // The queue is not used after this.
    ~AudioOutput();
    AudioOutput(const AudioOutput&) = delete;
    AudioOutput& operator=(const AudioOutput&) = delete;

    // While it is not playing, it holds no device and uses no CPU. Each call also applies the settings.
    void set_playing(bool playing);

private:
    const Settings& settings_;
    SinkFeeder* feeder_;
};

// Whether the settings let no sound out: by Mute, by the volume, or with every channel off.
bool is_silenced(const Settings& settings);

}  // namespace dotwire
