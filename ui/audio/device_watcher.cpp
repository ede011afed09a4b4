#include "ui/audio/device_watcher.h"

#include <pulse/pulseaudio.h>

#include <mutex>
#include <utility>

#include "ui/audio/audio_thread.h"

namespace dotwire {

// The callbacks run on libpulse's own thread, which holds the loop's lock meanwhile.
class DeviceWatcher::Connection {
public:
    explicit Connection(DeviceWatcher& watcher) : watcher_(watcher) { pa_threaded_mainloop_start(loop_); }

    void lock() { pa_threaded_mainloop_lock(loop_); }
    void unlock() { pa_threaded_mainloop_unlock(loop_); }

    void ask() {
        const std::scoped_lock locked(*this);
        if (context_ == nullptr || !PA_CONTEXT_IS_GOOD(pa_context_get_state(context_))) {
            connect();
        } else if (pa_context_get_state(context_) == PA_CONTEXT_READY) {
            request_list();
        }
    }

    SoundDevices latest_answer() {
        const std::scoped_lock locked(*this);
        return answer_;
    }

private:
    static Connection& from(void* self) { return *static_cast<Connection*>(self); }

    static void forget(pa_operation* operation) {
        if (operation != nullptr) {
            pa_operation_unref(operation);
        }
    }

    void connect() {
        if (context_ != nullptr) {
            pa_context_unref(context_);
        }
        listing_ = outdated_ = false;
        context_ = pa_context_new(pa_threaded_mainloop_get_api(loop_), "Dotwire");
        if (context_ != nullptr) {
            pa_context_set_state_callback(context_, take_state, this);
            pa_context_set_subscribe_callback(context_, take_event, this);
            pa_context_connect(context_, nullptr, PA_CONTEXT_NOFLAGS, nullptr);
        }
    }

    // One request at a time, so that none pile up for a server that hangs.
    void request_list() {
        outdated_ = std::exchange(listing_, true);
        if (!outdated_) {
            forget(pa_context_get_server_info(context_, take_server, this));
        }
    }

    void answer(SoundDevices devices) {
        answer_ = std::move(devices);
        QMetaObject::invokeMethod(&watcher_, &DeviceWatcher::pass_on_answer, Qt::QueuedConnection);
    }

    static void take_state(pa_context* context, void* self) {
        constexpr auto subjects =
            static_cast<pa_subscription_mask_t>(PA_SUBSCRIPTION_MASK_SINK | PA_SUBSCRIPTION_MASK_SERVER);
        if (const pa_context_state_t state = pa_context_get_state(context); state == PA_CONTEXT_READY) {
            forget(pa_context_subscribe(context, subjects, nullptr, nullptr));
            from(self).request_list();
        } else if (!PA_CONTEXT_IS_GOOD(state)) {
            from(self).answer({});
        }
    }

    static void take_event(pa_context* /*context*/, pa_subscription_event_type_t event, u32 /*index*/,
                           void* self) {
        // Such as its volume.
        constexpr int change_of_a_device = PA_SUBSCRIPTION_EVENT_SINK | PA_SUBSCRIPTION_EVENT_CHANGE;
        if (static_cast<int>(event) != change_of_a_device) {
            QMetaObject::invokeMethod(&from(self).watcher_.settling_timer_, qOverload<>(&QTimer::start));
        }
    }

    static void take_server(pa_context* context, const pa_server_info* server, void* self) {
        from(self).default_id_ = server != nullptr ? QString::fromUtf8(server->default_sink_name) : QString();
        from(self).listed_.clear();
        forget(pa_context_get_sink_info_list(context, take_device, self));
    }

    static void take_device(pa_context* /*context*/, const pa_sink_info* sink, int /*end*/, void* self) {
        Connection& connection = from(self);
        if (sink != nullptr) {
            const QString id = QString::fromUtf8(sink->name);
            connection.listed_.append(
                {id, QString::fromUtf8(sink->description), sink->index, id == connection.default_id_});
            return;
        }
        connection.listing_ = false;
        if (connection.outdated_) {
            connection.request_list();
        } else {
            connection.answer(connection.listed_);
        }
    }

    DeviceWatcher& watcher_;
    pa_threaded_mainloop* loop_ = pa_threaded_mainloop_new();
    pa_context* context_ = nullptr;
    bool listing_ = false;
    bool outdated_ = false;
    QString default_id_;
    SoundDevices listed_;
    SoundDevices answer_;
};

DeviceWatcher& DeviceWatcher::instance() {
    // Never freed, like its thread.
    static auto* const watcher = new DeviceWatcher;
    return *watcher;
}

DeviceWatcher::DeviceWatcher() : connection_(std::make_unique<Connection>(*this)) {
    // Devices come and go in bursts, and one that is listed in the middle of a burst may be about to go.
    settling_timer_.setInterval(std::chrono::milliseconds(200));
    settling_timer_.setSingleShot(true);
    connect(&settling_timer_, &QTimer::timeout, this, &DeviceWatcher::ask);
    moveToThread(&audio_thread());
}

DeviceWatcher::~DeviceWatcher() = default;

void DeviceWatcher::ask() {
    QMetaObject::invokeMethod(this, [this] { connection_->ask(); });
}

// The audio thread may have been held up, so it takes the latest answer, and none that it knows to be old.
void DeviceWatcher::pass_on_answer() {
    if (!settling_timer_.isActive()) {
        emit answered(connection_->latest_answer());
    }
}

}  // namespace dotwire
