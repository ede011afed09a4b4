#pragma once

#include <memory>
#include <optional>
#include <span>

#include "devices/sound.h"

class QString;

namespace dotwire {

// An open stream to a sound device, for one thread. Sizes are in stereo samples.
class Sink {
public:
    virtual ~Sink() = default;

    // How much can be written without waiting; nothing once the stream has died.
    virtual std::optional<std::size_t> room() = 0;
    virtual void write(std::span<const StereoSample> samples) = 0;
};

// Both return null if the stream can't be opened, and wait for as long as the server hangs.
std::unique_ptr<Sink> open_qt_sink(const QString& device_id, std::size_t buffer_size);
// Qt 6.4 gives up for good on a sound server that is away for more than three seconds. This reaches
// such a server when it is back.
std::unique_ptr<Sink> open_pulse_sink(const QString& device_id, std::size_t buffer_size);

}  // namespace dotwire
