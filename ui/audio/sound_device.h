#pragma once

#include <QList>
#include <QString>

#include "devices/types.h"

namespace dotwire {

struct SoundDevice {
    // What the settings store.
    QString id;
    // Untrusted text.
    QString description;
    // Differs each time the device is plugged in.
    u32 serial = 0;
    bool is_default = false;

    bool operator==(const SoundDevice&) const = default;
};

using SoundDevices = QList<SoundDevice>;

}  // namespace dotwire
