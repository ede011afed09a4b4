#include <pulse/simple.h>

#include <QString>
#include <algorithm>

#include "ui/audio/sink.h"

namespace dotwire {
namespace {

constexpr pa_sample_spec sample_spec{PA_SAMPLE_S16NE, nominal_sample_rate, 2};

class PulseSink : public Sink {
public:
    PulseSink(pa_simple* stream, std::size_t buffer_size)
        : stream_(stream, pa_simple_free), size_(buffer_size) {}

    std::optional<std::size_t> room() override {
        int error = 0;
        const pa_usec_t latency = pa_simple_get_latency(stream_.get(), &error);
        if (error != 0) {
            return std::nullopt;
        }
        return size_ - std::min<std::size_t>(size_, latency * nominal_sample_rate / 1'000'000);
    }

    void write(std::span<const StereoSample> samples) override {
        pa_simple_write(stream_.get(), samples.data(), samples.size_bytes(), nullptr);
    }

private:
    std::unique_ptr<pa_simple, void (*)(pa_simple*)> stream_;
    std::size_t size_;
};

}  // namespace

std::unique_ptr<Sink> open_pulse_sink(const QString& device_id, std::size_t buffer_size) {
    constexpr u32 servers_choice = ~u32{0};
    const auto bytes = static_cast<u32>(buffer_size * sizeof(StereoSample));
    const pa_buffer_attr buffer{.maxlength = servers_choice,
                                .tlength = bytes,
                                .prebuf = bytes / 2,
                                .minreq = bytes / 8,
                                .fragsize = servers_choice};
    pa_simple* stream = pa_simple_new(nullptr, "Dotwire", PA_STREAM_PLAYBACK, qUtf8Printable(device_id),
                                      "Dotwire", &sample_spec, nullptr, &buffer, nullptr);
    return stream != nullptr ? std::make_unique<PulseSink>(stream, buffer_size) : nullptr;
}

}  // namespace dotwire
