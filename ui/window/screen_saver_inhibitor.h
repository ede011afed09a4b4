#pragma once

#include <memory>

namespace dotwire {

// Keeps the screen awake, since no desktop counts a gamepad as activity. It asks the session bus's
// org.freedesktop.ScreenSaver from a thread of its own, so a bus that hangs holds nothing up.
class ScreenSaverInhibitor {
public:
    ScreenSaverInhibitor() = default;
    ScreenSaverInhibitor(const ScreenSaverInhibitor&) = delete;
    ScreenSaverInhibitor& operator=(const ScreenSaverInhibitor&) = delete;
    ~ScreenSaverInhibitor();

    void set_inhibited(bool inhibited);

private:
    struct Request;

    std::shared_ptr<Request> request_;
};

}  // namespace dotwire
