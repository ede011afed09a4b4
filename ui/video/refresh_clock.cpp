#include "ui/video/refresh_clock.h"

#include <xcb/present.h>

#include <QGuiApplication>
#include <cstdlib>

namespace dotwire {
namespace {

constexpr std::chrono::milliseconds question_interval{100};

}  // namespace

RefreshClock::RefreshClock() {
    // The offscreen platform has this interface too, but no connection.
    const auto* x11 = qGuiApp->nativeInterface<QNativeInterface::QX11Application>();
    if (x11 != nullptr && x11->connection() != nullptr) {
        const xcb_query_extension_reply_t* present =
            xcb_get_extension_data(x11->connection(), &xcb_present_id);
        connection_ = present != nullptr && present->present != 0 ? x11->connection() : nullptr;
    }
}

RefreshClock::~RefreshClock() {
    watch(0);
}

void RefreshClock::watch(WId window) {
    if (events_ != nullptr) {
        xcb_unregister_for_special_event(connection_, std::exchange(events_, nullptr));
    }
    window_ = window;
    if (window != 0) {
        const xcb_present_event_t id = xcb_generate_id(connection_);
        events_ = xcb_register_for_special_xge(connection_, &xcb_present_id, id, nullptr);
        xcb_present_select_input(connection_, id, window, XCB_PRESENT_EVENT_MASK_COMPLETE_NOTIFY);
    }
}

std::optional<HostClock::time_point> RefreshClock::poll(const QWidget& window) {
    if (connection_ == nullptr || window.internalWinId() == 0) {
        return std::nullopt;
    }
    if (window.internalWinId() != window_) {
        watch(window.internalWinId());
    }
    if (const HostClock::time_point now = HostClock::now(); now >= next_question_) {
        next_question_ = now + question_interval;
        xcb_present_notify_msc(connection_, window_, 0, 0, 1, 0);
        xcb_flush(connection_);
    }
    std::optional<HostClock::time_point> refresh;
    while (xcb_generic_event_t* event = xcb_poll_for_special_event(connection_, events_)) {
        // The server counts microseconds on the same monotonic clock.
        const auto* complete = reinterpret_cast<const xcb_present_complete_notify_event_t*>(event);
        refresh = HostClock::time_point(std::chrono::microseconds(complete->ust));
        std::free(event);
    }
    return refresh;
}

}  // namespace dotwire
