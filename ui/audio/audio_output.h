#pragma once

#include <QObject>
#include <QThread>

class QMediaDevices;

namespace dotwire {

class Settings;
class SinkFeeder;
class SoundQueue;

// Plays one console's sound on the chosen device, or the default one while that is away. The work is
// done on a thread of its own, so that a busy window leaves no gaps.
class AudioOutput : public QObject {
public:
    AudioOutput(SoundQueue& queue, const Settings& settings);
    ~AudioOutput() override;

    // While it is not playing, it holds no device and uses no CPU. Each call also applies the settings.
    void set_playing(bool playing);

private:
    void choose_device();

    const Settings& settings_;
    QMediaDevices* devices_;
    QThread thread_;
    SinkFeeder* feeder_;
    bool playing_ = false;
};

// To be called between the end of the last AudioOutput and the end of the process, which otherwise
// now and then crashes inside Qt 6.4's PulseAudio back end.
void let_audio_settle();

}  // namespace dotwire
