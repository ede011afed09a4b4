#include "core/platform/file_io.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>
#include <tuple>
#include <utility>

#include "core/platform/file_errors.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

constexpr mode_t new_file_mode = 0666;

void check_write(bool succeeded, const fs::path& file) {
    if (!succeeded) {
        throw write_error(file, errno);
    }
}

// A pipe or a device, which is written to and never replaced.
bool is_stream(const fs::path& file) {
    std::error_code error;
    return fs::is_other(file, error);
}

// A pipe whose writer has come and gone reports a hang-up, even if it was given nothing.
bool finds_writer(const FileHandle& pipe) {
    constexpr int patience_ms = 1000;
    pollfd wanted{pipe.native_handle(), POLLIN, 0};
    return ::poll(&wanted, 1, patience_ms) != 0;
}

// As far as the system lets us: only root may give a file away, but any member may keep its group.
void copy_access(const fs::path& from, const FileHandle& to) {
    struct stat old {};
    if (::stat(from.c_str(), &old) != 0) {
        return;
    }
    if (::fchown(to.native_handle(), old.st_uid, old.st_gid) != 0) {
        std::ignore = ::fchown(to.native_handle(), static_cast<uid_t>(-1), old.st_gid);
    }
    ::fchmod(to.native_handle(), old.st_mode & 0777);
    // Where there is an access list, the mode's bits for the group are only its mask.
    constexpr const char* access_list = "system.posix_acl_access";
    std::array<char, 4096> list{};
    if (const ssize_t size = ::getxattr(from.c_str(), access_list, list.data(), list.size()); size > 0) {
        ::fsetxattr(to.native_handle(), access_list, list.data(), size, 0);
    }
}

// The future content of a file. Where the file system allows it has no name until it is whole, so
// that a kill leaves nothing behind.
class Draft {
public:
    explicit Draft(const fs::path& file) : file_(file), target_(behind_links(file)) {
        // The object's address tells the threads of one process apart.
        name_ = folder_of(target_) / fmt::format(".dotwire-{}-{}.tmp", ::getpid(), static_cast<void*>(this));
        if (file_exists("/proc/self/fd")) {
            handle_ = FileHandle(
                ::open(folder_of(target_).c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, new_file_mode));
        }
        if (!handle_) {
            handle_ =
                FileHandle(::open(name_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, new_file_mode));
            check_write(static_cast<bool>(handle_), file_);
            named_ = true;
        }
        copy_access(target_, handle_);
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() {
        if (named_) {
            ::unlink(name_.c_str());
        }
    }

    void commit(std::span<const u8> bytes, Durability durability) {
        const bool sync = durability == Durability::SurvivesPowerCut;
        write_all(handle_, bytes, file_);
        check_write(!sync || ::fsync(handle_.native_handle()) == 0 || errno == EINVAL, file_);
        if (!named_) {
            const std::string self = fmt::format("/proc/self/fd/{}", handle_.native_handle());
            check_write(::linkat(AT_FDCWD, self.c_str(), AT_FDCWD, name_.c_str(), AT_SYMLINK_FOLLOW) == 0,
                        file_);
            named_ = true;
        }
        check_write(::rename(name_.c_str(), target_.c_str()) == 0, file_);
        named_ = false;
        if (sync) {
            ::fsync(FileHandle(::open(folder_of(target_).c_str(), O_RDONLY | O_CLOEXEC)).native_handle());
        }
    }

private:
    fs::path file_;
    fs::path target_;
    fs::path name_;
    FileHandle handle_;
    bool named_ = false;
};

}  // namespace

std::vector<u8> read_file(const fs::path& file, std::size_t limit) {
    // Opening a named pipe that has no writer would otherwise wait for ever.
    const FileHandle handle(::open(file.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
    struct stat status {};
    if (!handle || ::fstat(handle.native_handle(), &status) != 0) {
        throw read_error(file, errno);
    }
    ::fcntl(handle.native_handle(), F_SETFL, 0);

    std::vector<u8> bytes;
    std::size_t size = 0;
    bool waited = false;
    // A pipe has no size to ask for, so the limit is checked as the bytes come, too.
    while (std::max(size, static_cast<std::size_t>(status.st_size)) <= limit) {
        if (size == bytes.size()) {
            const std::size_t room =
                std::max({2 * size, static_cast<std::size_t>(status.st_size) + 1, std::size_t{4096}});
            bytes.resize(room < limit ? room : limit + 1);
        }
        const ssize_t count = ::read(handle.native_handle(), bytes.data() + size, bytes.size() - size);
        if (count == 0 && size == 0 && S_ISFIFO(status.st_mode) && !std::exchange(waited, true)) {
            if (!finds_writer(handle)) {
                throw Error(translatable("core", "%1 is a pipe that nothing writes to."), file);
            }
        } else if (count == 0) {
            bytes.resize(size);
            return bytes;
        }
        if (count < 0 && errno != EINTR) {
            throw read_error(file, errno);
        }
        size += std::max<ssize_t>(count, 0);
    }
    throw Error(translatable("core", "%1 is too large: the limit is %2 MiB."), file, limit >> 20);
}

void check_writable(const fs::path& file) {
    std::error_code error;
    if (fs::is_directory(file, error)) {
        throw write_error(file, EISDIR);
    }
    check_write(::access(file.c_str(), W_OK) == 0 || errno == ENOENT, file);
    check_write(is_stream(file) || ::access(folder_of(behind_links(file)).c_str(), W_OK | X_OK) == 0, file);
}

void replace_file(const fs::path& file, std::span<const u8> bytes, Durability durability) {
    check_writable(file);
    if (is_stream(file)) {
        write_all(create_file(file), bytes, file);
    } else {
        Draft(file).commit(bytes, durability);
    }
}

FileHandle create_file(const fs::path& file) {
    FileHandle handle(::open(file.c_str(), O_CREAT | O_TRUNC | O_WRONLY | O_CLOEXEC, new_file_mode));
    check_write(static_cast<bool>(handle), file);
    return handle;
}

void write_all(const FileHandle& handle, std::span<const u8> bytes, const fs::path& file) {
    while (!bytes.empty()) {
        const ssize_t count = ::write(handle.native_handle(), bytes.data(), bytes.size());
        check_write(count >= 0 || errno == EINTR, file);
        bytes = bytes.subspan(std::max<ssize_t>(count, 0));
    }
}

void treat_size_limit_as_full_disk() {
    std::signal(SIGXFSZ, SIG_IGN);
}

i64 time_written(const fs::path& file) {
    struct stat status {};
    return ::stat(file.c_str(), &status) == 0 ? status.st_mtime : 0;
}

}  // namespace dotwire
