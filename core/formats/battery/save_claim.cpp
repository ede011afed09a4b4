#include "core/formats/battery/save_claim.h"

#include <xxhash.h>

#include "core/platform/file_io.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

u64 lock_number(std::string_view name) {
    return XXH64(name.data(), name.size(), 0);
}

// The save is replaced at every write and its folder may be read-only, so neither it nor a lock
// file will do. This is a lock on the folder itself, with a number made from the name.
bool lock_name(FileLock& lock, const fs::path& file) {
    return lock.try_lock(folder_of(file) / ".", lock_number(file.filename().string()));
}

bool lock_content(FileLock& lock, const fs::path& file) {
    std::error_code error;
    return !fs::is_regular_file(file, error) || lock.try_lock(file, lock_number(""));
}

}  // namespace

SaveClaim::SaveClaim(const fs::path& usual) {
    constexpr int most_players = 1000;
    std::error_code error;
    fs::create_directories(folder_of(usual), error);
    for (fs::path file = usual; !take(file) && player_ < most_players;) {
        file = usual;
        file.replace_extension("player" + std::to_string(++player_) + usual.extension().string());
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
    for (FileLock* lock : {&name_, &target_, &content_}) {
        *lock = FileLock();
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
