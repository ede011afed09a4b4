#include "ui/audio/audio_output.h"

#include <algorithm>

#include "ui/audio/sink_feeder.h"
#include "ui/settings/settings.h"

namespace dotwire {

AudioOutput::AudioOutput(SoundQueue& queue, const Settings& settings)
    : settings_(settings), feeder_(new SinkFeeder(queue)) {
    feeder_->moveToThread(&audio_thread());
}

AudioOutput::~AudioOutput() {
    feeder_->let_go_of_queue();
    feeder_->deleteLater();
}

void AudioOutput::set_playing(bool playing) {
    if (!playing) {
        QMetaObject::invokeMethod(feeder_, &SinkFeeder::stop);
        return;
    }
    QMetaObject::invokeMethod(feeder_, [feeder = feeder_, device = settings_.get(setting::audio_device),
                                        latency = std::chrono::milliseconds(settings_.get(setting::latency)),
                                        volume = settings_.get(setting::volume)] {
        feeder->set_volume(volume);
        feeder->play_on(device, latency);
    });
}

bool is_silenced(const Settings& settings) {
    return settings.muted() || settings.get(setting::volume) == 0 ||
           std::ranges::none_of(setting::channels, [&](const FlagSetting& on) { return settings.get(on); });
}

}  // namespace dotwire
