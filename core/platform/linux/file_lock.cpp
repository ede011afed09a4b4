#include "core/platform/file_lock.h"

#include <fcntl.h>
#include <sys/file.h>

#include <cerrno>
#include <chrono>
#include <thread>

namespace dotwire {
namespace {

using ByteLock = struct flock;

// A lock is one byte, which need not exist.
ByteLock lock_for(u64 number, short type) {
    ByteLock lock{};
    lock.l_type = type;
    lock.l_whence = SEEK_SET;
    lock.l_start = static_cast<off_t>(number >> 2);
    lock.l_len = 1;
    return lock;
}

// What is open for reading takes only shared byte locks, so looking and claiming are two steps,
// done in turns. Another program may hold the turn for good, hence the limit.
void wait_for_turn(int file) {
    constexpr int longest_wait_ms = 200;
    for (int waited = 0; waited < longest_wait_ms; ++waited) {
        if (::flock(file, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) {
            return;
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
}

}  // namespace

bool FileLock::try_lock(const std::filesystem::path& path, u64 number) {
    file_ = FileHandle(::open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
    const int file = file_.native_handle();
    wait_for_turn(file);
    ByteLock other = lock_for(number, F_WRLCK);
    const bool free = ::fcntl(file, F_OFD_GETLK, &other) != 0 || other.l_type == F_UNLCK;
    if (free) {
        const ByteLock claim = lock_for(number, F_RDLCK);
        ::fcntl(file, F_OFD_SETLK, &claim);
    }
    ::flock(file, LOCK_UN);
    return free;
}

}  // namespace dotwire
