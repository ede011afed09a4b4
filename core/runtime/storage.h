#pragma once

#include <functional>
#include <thread>

#include "core/platform/wake_event.h"
#include "core/runtime/queue.h"

namespace dotwire {

// A thread that waits for the disk, so that the worker never does. Jobs run in order, and all have
// run by the time it is destroyed.
class Storage {
public:
    using Job = std::function<void()>;

    Storage();

    // For one thread at a time. A job must not throw.
    void post(Job job);
    // Whether jobs are waiting behind the current one, as when the disk hangs.
    bool behind() const { return jobs_.size_approx() > 0; }

private:
    void run(const std::stop_token& stop);

    Queue<Job> jobs_;
    WakeEvent wake_event_;
    std::jthread thread_;
};

}  // namespace dotwire
