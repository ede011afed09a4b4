#pragma once

#include <chrono>

namespace dotwire {

using HostClock = std::chrono::steady_clock;

// Wakes a thread that sleeps, or an event loop that watches descriptor(). A notification is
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
    int descriptor() const { return descriptor_; }
    void clear() const;

    // These clear the notification that ends them, and may return early.
    void wait() const;
    // It also ends when the descriptor `other` is readable.
    void wait_until(HostClock::time_point deadline, int other = -1) const;

private:
    int descriptor_;
};

}  // namespace dotwire
