#pragma once

#include "core/runtime/drivers/driver.h"

namespace dotwire {

// Takes the session back through its past, at twice the console's speed.
class RewindDriver final : public Driver {
public:
    explicit RewindDriver(SeatedSession& seated);

    bool running() const override { return !seated().seats().empty(); }
    double speed() const override { return 1; }
    Time run_slice(HostClock::time_point now) override;

private:
    bool told_of_start_ = false;
};

}  // namespace dotwire
