#pragma once

#include "core/runtime/drivers/driver.h"

namespace dotwire {

// Ordinary play at one computer.
class LocalDriver final : public ForwardDriver {
public:
    LocalDriver(SeatedSession& seated, bool paused) : ForwardDriver(seated), paused_(paused) {}

    bool running() const override;
    Time run_slice(HostClock::time_point now) override { return run(now, Taps::TwoFrames); }
    bool paused() const override { return paused_; }
    void set_paused(bool paused) override { paused_ = paused; }
    void advance_frame(HostClock::time_point now) override;

private:
    Time run(HostClock::time_point now, Taps taps);

    bool paused_;
};

}  // namespace dotwire
