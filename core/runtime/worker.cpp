#include "core/runtime/worker.h"

#include "core/runtime/pacer.h"

namespace dotwire {

Worker::Worker(SeatedConsole first)
    : session_(std::move(first)), thread_([this](const std::stop_token& stop) { run(stop); }) {}

void Worker::post(Command command) {
    while (commands_.size_approx() >= most_commands) {
        std::this_thread::yield();
    }
    commands_.try_enqueue(std::move(command));
    doorbell_.ring();
}

void Worker::run(const std::stop_token& stop) {
    const std::stop_callback wake(stop, [this] { doorbell_.ring(); });
    Pacer pacer;
    pacer.restart(HostClock::now());

    while (!stop.stop_requested()) {
        obey_commands();
        const HostClock::time_point now = HostClock::now();
        if (!session_.running()) {
            doorbell_.wait();
            pacer.restart(HostClock::now());
        } else if (now < pacer.deadline()) {
            doorbell_.wait_until(pacer.deadline());
        } else {
            pacer.advance(session_.run_slice(now), session_.speed(), now);
        }
    }
    obey_commands();
}

void Worker::obey_commands() {
    for (Command command; commands_.try_dequeue(command);) {
        command(session_);
        session_.resynchronise();
    }
}

}  // namespace dotwire
