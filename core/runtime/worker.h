#pragma once

#include <functional>
#include <future>
#include <thread>

#include "core/runtime/live_session.h"

namespace dotwire {

class Pacer;

// The thread that plays a session in real time. Nothing else touches the session: the one thread
// that owns the Worker sends it commands, which run in order between two slices.
class Worker {
public:
    using Command = std::function<void(LiveSession&)>;

    // It uses no CPU while the session stands still, as that does at first.
    explicit Worker(SeatedConsole first);

    // The command must not throw.
    void post(Command command);

    // Waits for the command, at most a slice, and passes on what it returns or throws.
    template <std::invocable<LiveSession&> Function>
    auto call(Function function) {
        using Result = std::invoke_result_t<Function, LiveSession&>;
        // The task stays here, so that what it holds or throws is destroyed on the caller's thread.
        std::packaged_task<Result(LiveSession&)> task(std::move(function));
        std::future<Result> result = task.get_future();
        post_and_wait(std::ref(task));
        return result.get();
    }

    // Is notified when the session's status has changed.
    const WakeEvent& status_event() const { return status_event_; }
    // Returns false if there is no newer one. What a call has changed is there when it returns.
    bool take_status(SessionStatus& latest);

private:
    struct Queued {
        Command command;
        // Null if nobody waits.
        std::shared_ptr<std::promise<void>> done;
    };

    void enqueue(Queued queued);
    void post_and_wait(const Command& command);
    void run(const std::stop_token& stop);
    void run_slice(Pacer& pacer, HostClock::time_point now);
    void obey_commands();
    void publish_status();

    static constexpr std::size_t most_commands = 255;

    LiveSession session_;
    Queue<Queued> commands_{most_commands};
    WakeEvent wake_event_;
    std::optional<SessionStatus> published_;
    Queue<SessionStatus> statuses_;
    WakeEvent status_event_;
    std::jthread thread_;
};

}  // namespace dotwire
