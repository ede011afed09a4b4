#pragma once

#include <QObject>
#include <QThread>

class QMediaDevices;

namespace dotwire {

class SinkFeeder;
class SoundQueue;

// Plays one console's sound on the default device, whichever that is at the moment. The work is
// done on a thread of its own, so that a busy window leaves no gaps.
class AudioOutput : public QObject {
public:
    explicit AudioOutput(SoundQueue& queue);
    ~AudioOutput() override;

    // While it is not playing, it holds no device and uses no CPU.
    void set_playing(bool playing);

private:
    void choose_device();

    QMediaDevices* devices_;
    QThread thread_;
    SinkFeeder* feeder_;
    bool playing_ = false;
};

// To be called between the end of the last AudioOutput and the end of the process, which otherwise
// now and then crashes inside Qt 6.4's PulseAudio back end.
void let_audio_settle();

}  // namespace dotwire
