#include "core/runtime/worker.h"

#include "core/net/connection.h"
#include "core/runtime/pacer.h"

namespace dotwire {

Worker::Worker(SeatedConsole first)
    : session_(std::move(first)), thread_([this](const std::stop_token& stop) { run(stop); }) {}

void Worker::post(Command command) {
    enqueue({std::move(command), nullptr});
}

void Worker::post_and_wait(const Command& command) {
    const auto done = std::make_shared<std::promise<void>>();
    const std::future<void> finished = done->get_future();
    enqueue({std::cref(command), done});
    finished.wait();
}

void Worker::enqueue(Queued queued) {
    while (commands_.size_approx() >= most_commands) {
        std::this_thread::yield();
    }
    commands_.try_enqueue(std::move(queued));
    wake_event_.notify();
}

bool Worker::take_status(SessionStatus& latest) {
    bool any = false;
    while (statuses_.try_dequeue(latest)) {
        any = true;
    }
    return any;
}

void Worker::run(const std::stop_token& stop) {
    const std::stop_callback wake(stop, [this] { wake_event_.notify(); });
    Pacer pacer;
    pacer.restart(HostClock::now());

    while (!stop.stop_requested()) {
        obey_commands();
        const HostClock::time_point now = HostClock::now();
        const NativeHandle network = session_.serve_network(now);
        const HostClock::time_point network_due =
            network == no_handle ? HostClock::time_point::max() : now + net::Connection::serving_interval;
        publish_status();
        if (!session_.driver().running()) {
            network == no_handle ? wake_event_.wait() : wake_event_.wait_until(network_due, network);
            pacer.restart(std::max(HostClock::now(), pacer.deadline()));
        } else if (session_.seated().session().waiting()) {
            wake_event_.wait_until(network_due, network);
        } else if (now < pacer.deadline()) {
            wake_event_.wait_until(std::min(pacer.deadline(), network_due), network);
        } else {
            run_slice(pacer, now);
        }
    }
    obey_commands();
}

void Worker::run_slice(Pacer& pacer, HostClock::time_point now) {
    SeatedSession& seated = session_.seated();
    const HostClock::time_point due = pacer.deadline();
    const u32 pictures_before = seated.seat(0).output().pictures_finished();
    Driver& driver = session_.driver();
    const double pace = seated.session().console(0).model().pace();
    pacer.advance(driver.run_slice(now), driver.speed() * pace, now);
    if (seated.pacing.display_rate > 0 && seated.seat(0).output().pictures_finished() != pictures_before) {
        pacer.follow_display(due, seated.seat(0).channels().last_refresh, seated.pacing.display_rate);
    }
}

void Worker::obey_commands() {
    for (Queued queued; commands_.try_dequeue(queued);) {
        queued.command(session_);
        session_.follow_commands();
        if (queued.done) {
            publish_status();
            queued.done->set_value();
        }
    }
}

void Worker::publish_status() {
    if (SessionStatus status = session_.status(); status != published_) {
        published_ = status;
        statuses_.enqueue(std::move(status));
        status_event_.notify();
    }
}

}  // namespace dotwire
