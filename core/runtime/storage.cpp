#include "core/runtime/storage.h"

namespace dotwire {

Storage::Storage() : thread_([this](const std::stop_token& stop) { run(stop); }) {}

void Storage::post(Job job) {
    jobs_.enqueue(std::move(job));
    wake_event_.notify();
}

void Storage::run(const std::stop_token& stop) {
    const std::stop_callback wake(stop, [this] { wake_event_.notify(); });
    for (bool last_round = false; !last_round;) {
        wake_event_.wait();
        last_round = stop.stop_requested();
        for (Job job; jobs_.try_dequeue(job);) {
            job();
        }
    }
}

}  // namespace dotwire
