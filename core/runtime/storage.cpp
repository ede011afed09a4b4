#include "core/runtime/storage.h"

namespace dotwire {

Storage::Storage() : thread_([this](const std::stop_token& stop) { run(stop); }) {}

void Storage::post(Job job) {
    jobs_.enqueue(std::move(job));
    doorbell_.ring();
}

void Storage::run(const std::stop_token& stop) {
    const std::stop_callback wake(stop, [this] { doorbell_.ring(); });
    for (bool last_round = false; !last_round;) {
        doorbell_.wait();
        last_round = stop.stop_requested();
        for (Job job; jobs_.try_dequeue(job);) {
            job();
        }
    }
}

}  // namespace dotwire
