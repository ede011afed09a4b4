#pragma once

#include <QObject>
#include <QTimer>
#include <memory>

#include "ui/audio/sound_device.h"

namespace dotwire {

// Learns from PulseAudio which outputs there are. Qt 6.4's own list reports no changes, keeps the devices
// of a server that has died, and holds its first caller for 30 s if the server hangs.
class DeviceWatcher : public QObject {
    Q_OBJECT

public:
    // The one on the audio thread.
    static DeviceWatcher& instance();

    // For any thread. An answer comes as soon as the server gives one, or proves to be missing.
    void ask();

signals:
    // Also comes unasked, for as long as that server lives, when a device comes, goes or becomes the default.
    void answered(const dotwire::SoundDevices& devices);

private:
    class Connection;

    DeviceWatcher();
    ~DeviceWatcher() override;

    void pass_on_answer();

    QTimer settling_timer_{this};
    std::unique_ptr<Connection> connection_;
};

}  // namespace dotwire
