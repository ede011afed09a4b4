#include <QAudioSink>
#include <QMediaDevices>
#include <QTimer>
#include <algorithm>

#include "ui/audio/sink.h"

namespace dotwire {
namespace {

constexpr std::chrono::seconds lingering{5};

QAudioFormat sound_format() {
    QAudioFormat format;
    format.setSampleRate(nominal_sample_rate);
    format.setChannelCount(2);
    format.setSampleFormat(QAudioFormat::Int16);
    return format;
}

// In push mode, because in pull mode Qt 6.4 stays silent with a buffer as short as ours.
class QtSink : public Sink {
public:
    QtSink(const QAudioDevice& device, std::size_t buffer_size)
        : sink_(new QAudioSink(device, sound_format())) {
        sink_->setBufferSize(sink_->format().bytesForFrames(static_cast<qint32>(buffer_size)));
        stream_ = sink_->start();
    }

    // When a sink runs dry Qt 6.4 asks PulseAudio to drain it, and hands the answer to the sink even if that
    // has been deleted since. So a stopped sink lingers.
    ~QtSink() override {
        sink_->stop();
        QTimer::singleShot(lingering, sink_, &QObject::deleteLater);
    }

    std::optional<std::size_t> room() override {
        if (stream_ == nullptr || sink_->state() == QAudio::StoppedState ||
            sink_->error() == QAudio::FatalError) {
            return std::nullopt;
        }
        // When only its stream has died, a sink shows that in no other way.
        const qsizetype bytes = sink_->bytesFree();
        return bytes >= 0 ? std::optional(static_cast<std::size_t>(bytes) / sizeof(StereoSample))
                          : std::nullopt;
    }

    void write(std::span<const StereoSample> samples) override {
        stream_->write(reinterpret_cast<const char*>(samples.data()),
                       static_cast<qint64>(samples.size_bytes()));
    }

private:
    QAudioSink* sink_;
    QIODevice* stream_ = nullptr;
};

}  // namespace

std::unique_ptr<Sink> open_qt_sink(const QString& device_id, std::size_t buffer_size) {
    const QList<QAudioDevice> devices = QMediaDevices::audioOutputs();
    const auto device = std::ranges::find(devices, device_id.toUtf8(), &QAudioDevice::id);
    if (device == devices.end()) {
        return nullptr;
    }
    auto sink = std::make_unique<QtSink>(*device, buffer_size);
    return sink->room() ? std::move(sink) : nullptr;
}

}  // namespace dotwire
