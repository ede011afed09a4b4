#include "ui/audio/audio_output.h"

#include <QMediaDevices>

#include "ui/audio/sink_feeder.h"
#include "ui/settings/settings.h"

namespace dotwire {

AudioOutput::AudioOutput(SoundQueue& queue, const Settings& settings)
    : settings_(settings), devices_(new QMediaDevices(this)), feeder_(new SinkFeeder(queue)) {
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
        QAudioDevice device = QMediaDevices::defaultAudioOutput();
        for (const QAudioDevice& output : QMediaDevices::audioOutputs()) {
            if (QString::fromUtf8(output.id()) == settings_.get(setting::audio_device)) {
                device = output;
            }
        }
        const std::chrono::milliseconds latency(settings_.get(setting::latency));
        QMetaObject::invokeMethod(
            feeder_, [feeder = feeder_, device, latency, volume = settings_.get(setting::volume)] {
                feeder->set_volume(volume);
                feeder->play_on(device, latency);
            });
    } else {
        QMetaObject::invokeMethod(feeder_, &SinkFeeder::stop);
    }
}

void let_audio_settle() {
    constexpr int settling_ms = 100;
    QThread::msleep(settling_ms);
}

}  // namespace dotwire
