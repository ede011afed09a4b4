#pragma once

#include <chrono>

#include "core/platform/native_handle.h"

namespace dotwire {

using HostClock = std::chrono::steady_clock;

// Wakes a thread that sleeps, or an event loop that watches native_handle(). A notification is
// remembered until it is cleared.
class WakeEvent {
public:
    WakeEvent();
    ~WakeEvent();
    WakeEvent(const WakeEvent&) = delete;
    WakeEvent& operator=(const WakeEvent&) = delete;

    // Takes no lock, allocates nothing and never blocks, so even a signal handler may call it.
    void notify() const;

    // Readable from notify() until clear().
    NativeHandle native_handle() const { return handle_; }
    void clear() const;

    // These clear the notification that ends them, and may return early.
    void wait() const;
    // It also ends when the socket `other` is readable.
    void wait_until(HostClock::time_point deadline, NativeHandle other = no_handle) const;

private:
    NativeHandle handle_;
};

}  // namespace dotwire
