#include "core/runtime/doorbell.h"

#include <poll.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace dotwire {
namespace {

bool rings_within(int descriptor, const timespec* timeout) {
    pollfd watched{.fd = descriptor, .events = POLLIN, .revents = 0};
    return ppoll(&watched, 1, timeout, nullptr) > 0;
}

}  // namespace

Doorbell::Doorbell() : descriptor_(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)) {
    if (descriptor_ < 0) {
        throw std::system_error(errno, std::generic_category(), "eventfd");
    }
}

Doorbell::~Doorbell() {
    close(descriptor_);
}

void Doorbell::ring() const {
    eventfd_write(descriptor_, 1);
}

void Doorbell::answer() const {
    eventfd_t rings = 0;
    eventfd_read(descriptor_, &rings);
}

void Doorbell::wait() const {
    if (rings_within(descriptor_, nullptr)) {
        answer();
    }
}

void Doorbell::wait_until(HostClock::time_point deadline) const {
    using namespace std::chrono;
    const nanoseconds left = deadline - HostClock::now();
    if (left <= 0ns) {
        return;
    }
    const timespec timeout{.tv_sec = left / 1s, .tv_nsec = (left % 1s).count()};
    if (rings_within(descriptor_, &timeout)) {
        answer();
    }
}

}  // namespace dotwire
