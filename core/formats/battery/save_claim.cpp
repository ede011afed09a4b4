#include "core/formats/battery/save_claim.h"

#include <fcntl.h>
#include <sys/file.h>
#include <xxhash.h>

#include <cerrno>
#include <chrono>
#include <thread>

#include "core/platform/file_io.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;
using ByteLock = struct flock;

ByteLock lock_for(std::string_view name, short type) {
    ByteLock lock{};
    lock.l_type = type;
    lock.l_whence = SEEK_SET;
    lock.l_start = static_cast<off_t>(XXH64(name.data(), name.size(), 0) >> 2);
    lock.l_len = 1;
    return lock;
}

// What is open for reading takes only shared byte locks, so looking and claiming are two steps,
// done in turns. Another program may hold the turn for good, hence the limit.
void wait_for_turn(const Descriptor& holder) {
    constexpr int longest_wait_ms = 200;
    for (int waited = 0; waited < longest_wait_ms; ++waited) {
        if (::flock(holder.number(), LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) {
            return;
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
}

// False only if somebody else has the byte: a disk without locks must not stop a save.
bool lock_byte(Descriptor& holder, const fs::path& path, std::string_view name) {
    holder = Descriptor(::open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
    wait_for_turn(holder);
    ByteLock other = lock_for(name, F_WRLCK);
    const bool free = ::fcntl(holder.number(), F_OFD_GETLK, &other) != 0 || other.l_type == F_UNLCK;
    if (free) {
        const ByteLock claim = lock_for(name, F_RDLCK);
        ::fcntl(holder.number(), F_OFD_SETLK, &claim);
    }
    ::flock(holder.number(), LOCK_UN);
    return free;
}

// The save is replaced at every write and its folder may be read-only, so neither it nor a lock
// file will do. This is a lock on one byte of the folder itself, at an offset made from the name.
bool lock_name(Descriptor& holder, const fs::path& file) {
    return lock_byte(holder, folder_of(file) / ".", file.filename().native());
}

bool lock_content(Descriptor& holder, const fs::path& file) {
    std::error_code error;
    return !fs::is_regular_file(file, error) || lock_byte(holder, file, "");
}

}  // namespace

SaveClaim::SaveClaim(const fs::path& usual) {
    constexpr int most_players = 1000;
    std::error_code error;
    fs::create_directories(folder_of(usual), error);
    for (fs::path file = usual; !take(file) && player_ < most_players;) {
        file = usual;
        file.replace_extension("player" + std::to_string(++player_) + usual.extension().native());
    }
}

SaveClaim SaveClaim::exactly(const fs::path& file) {
    SaveClaim claim;
    if (!claim.take(file)) {
        throw Error(translatable("core", "%1 is in use by a game that is running. Close that game first."),
                    file);
    }
    return claim;
}

void SaveClaim::renew() {
    lock_content(content_, path_);
}

bool SaveClaim::take(const fs::path& file) {
    path_ = file;
    for (Descriptor* holder : {&name_, &target_, &content_}) {
        *holder = Descriptor();
    }
    // Any number of games may write to /dev/null.
    if (std::error_code error; fs::is_other(file, error)) {
        return true;
    }
    const fs::path target = behind_links(file);
    return lock_name(name_, file) && (target == file || lock_name(target_, target)) &&
           lock_content(content_, file);
}

}  // namespace dotwire
