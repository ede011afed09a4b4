#pragma once

#include <chrono>

namespace dotwire {

using HostClock = std::chrono::steady_clock;

// Wakes a thread that sleeps, or an event loop that watches descriptor(). A ring is remembered
// until it is answered.
class Doorbell {
public:
    Doorbell();
    ~Doorbell();
    Doorbell(const Doorbell&) = delete;
    Doorbell& operator=(const Doorbell&) = delete;

    // Takes no lock, allocates nothing and never blocks, so even a signal handler may ring.
    void ring() const;

    // Readable while a ring is unanswered.
    int descriptor() const { return descriptor_; }
    void answer() const;

    // These answer the ring that ends them, and may return early.
    void wait() const;
    // It also ends when the descriptor `other` is readable.
    void wait_until(HostClock::time_point deadline, int other = -1) const;

private:
    int descriptor_;
};

}  // namespace dotwire
