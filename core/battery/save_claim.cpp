#include "core/battery/save_claim.h"

#include <fcntl.h>
#include <sys/file.h>
#include <xxhash.h>

#include <cerrno>
#include <chrono>
#include <thread>

namespace dotwire {
namespace {

namespace fs = std::filesystem;
using ByteLock = struct flock;

// The save is replaced at every write and its folder may be read-only, so neither it nor a lock
// file will do. A claim is a lock on one byte of the folder itself, at an offset made from the name.
ByteLock lock_for(const fs::path& file, short type) {
    const std::string name = file.filename();
    ByteLock lock{};
    lock.l_type = type;
    lock.l_whence = SEEK_SET;
    lock.l_start = static_cast<off_t>(XXH64(name.data(), name.size(), 0) >> 2);
    lock.l_len = 1;
    return lock;
}

bool is_claimed(const Descriptor& folder, const fs::path& file) {
    ByteLock lock = lock_for(file, F_WRLCK);
    return ::fcntl(folder.number(), F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
}

// A folder takes only shared byte locks, so looking and claiming are two steps, done in turns.
// Another program may hold the folder for good, hence the limit.
void wait_for_turn(const Descriptor& folder) {
    constexpr int longest_wait_ms = 200;
    for (int waited = 0; waited < longest_wait_ms; ++waited) {
        if (::flock(folder.number(), LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) {
            return;
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
}

}  // namespace

SaveClaim::SaveClaim(const fs::path& usual) : path_(usual) {
    constexpr int most_players = 1000;
    const fs::path folder = usual.has_parent_path() ? usual.parent_path() : ".";
    std::error_code error;
    fs::create_directories(folder, error);
    folder_ = Descriptor(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));

    wait_for_turn(folder_);
    while (player_ < most_players && is_claimed(folder_, path_)) {
        path_ = usual;
        path_.replace_extension("player" + std::to_string(++player_) + usual.extension().native());
    }
    const ByteLock claim = lock_for(path_, F_RDLCK);
    ::fcntl(folder_.number(), F_OFD_SETLK, &claim);
    ::flock(folder_.number(), LOCK_UN);
}

}  // namespace dotwire
