#include "core/platform/wake_event.h"

#include <poll.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

namespace dotwire {
namespace {

bool notified_within(int descriptor, const timespec* timeout, int other = -1) {
    std::array<pollfd, 2> watched{{{descriptor, POLLIN, 0}, {other, POLLIN, 0}}};
    return ppoll(watched.data(), watched.size(), timeout, nullptr) > 0 && watched[0].revents != 0;
}

}  // namespace

WakeEvent::WakeEvent() : handle_(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)) {
    if (handle_ < 0) {
        throw std::system_error(errno, std::generic_category(), "eventfd");
    }
}

WakeEvent::~WakeEvent() {
    close(handle_);
}

void WakeEvent::notify() const {
    eventfd_write(handle_, 1);
}

void WakeEvent::clear() const {
    eventfd_t count = 0;
    eventfd_read(handle_, &count);
}

void WakeEvent::wait() const {
    if (notified_within(handle_, nullptr)) {
        clear();
    }
}

void WakeEvent::wait_until(HostClock::time_point deadline, NativeHandle other) const {
    using namespace std::chrono;
    const nanoseconds left = deadline - HostClock::now();
    if (left <= 0ns) {
        return;
    }
    const timespec timeout{.tv_sec = left / 1s, .tv_nsec = (left % 1s).count()};
    if (notified_within(handle_, &timeout, other)) {
        clear();
    }
}

}  // namespace dotwire
