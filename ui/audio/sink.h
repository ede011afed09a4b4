#pragma once

#include <memory>
#include <optional>
#include <span>

#include "devices/sound.h"

class QAudioDevice;

namespace dotwire {

// An open stream to a sound device, for one thread. Sizes are in stereo samples.
class Sink {
public:
    virtual ~Sink() = default;

    // How much can be written without waiting; nothing once the stream has died.
    virtual std::optional<std::size_t> room() = 0;
    virtual void write(std::span<const StereoSample> samples) = 0;
};

// Both return null if the stream can't be opened.
std::unique_ptr<Sink> open_qt_sink(const QAudioDevice& device, std::size_t buffer_size);
// Qt 6.4 gives up for good on a sound server that is missing at the start, or away for more than
// three seconds. This reaches the default device of such a server when it comes.
std::unique_ptr<Sink> open_pulse_sink(std::size_t buffer_size);

}  // namespace dotwire
