#include "ui/audio/audio_output.h"

#include <QMediaDevices>

#include "ui/audio/sink_feeder.h"

namespace dotwire {

AudioOutput::AudioOutput(SoundQueue& queue)
    : devices_(new QMediaDevices(this)), feeder_(new SinkFeeder(queue)) {
    feeder_->moveToThread(&thread_);
    connect(&thread_, &QThread::finished, feeder_, &QObject::deleteLater);
    connect(devices_, &QMediaDevices::audioOutputsChanged, this, &AudioOutput::choose_device);
    thread_.setObjectName("audio");
    thread_.start();
}

AudioOutput::~AudioOutput() {
    thread_.quit();
    thread_.wait();
}

void AudioOutput::set_playing(bool playing) {
    playing_ = playing;
    choose_device();
}

void AudioOutput::choose_device() {
    if (playing_) {
        const QAudioDevice device = QMediaDevices::defaultAudioOutput();
        QMetaObject::invokeMethod(feeder_, [feeder = feeder_, device] { feeder->play_on(device); });
    } else {
        QMetaObject::invokeMethod(feeder_, &SinkFeeder::stop);
    }
}

void let_audio_settle() {
    constexpr int settling_ms = 100;
    QThread::msleep(settling_ms);
}

}  // namespace dotwire
