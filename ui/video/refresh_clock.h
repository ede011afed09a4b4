#pragma once

#include <QWidget>
#include <optional>

#include "core/platform/wake_event.h"

struct xcb_connection_t;
struct xcb_special_event;

namespace dotwire {

// Tells when the display that shows a window refreshes. Only an X server says so, by its Present extension;
// the end of a swap of buffers would not do, since drivers queue those.
class RefreshClock {
public:
    RefreshClock();
    ~RefreshClock();
    RefreshClock(const RefreshClock&) = delete;
    RefreshClock& operator=(const RefreshClock&) = delete;

    // Call it for each picture. Now and then it has the time of a recent refresh. It never waits.
    std::optional<HostClock::time_point> poll(const QWidget& window);

private:
    void watch(WId window);

    // Null unless the server can tell.
    xcb_connection_t* connection_ = nullptr;
    xcb_special_event* events_ = nullptr;
    WId window_ = 0;
    HostClock::time_point next_question_;
};

}  // namespace dotwire
