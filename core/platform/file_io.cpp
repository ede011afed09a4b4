#include "core/platform/file_io.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <sys/xattr.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>
#include <tuple>
#include <utility>

#include "core/text/plain_text.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

constexpr mode_t new_file_mode = 0666;

Error read_error(const fs::path& file, int code) {
    switch (code) {
    case ENOENT: return Error(translatable("core", "%1 does not exist."), file);
    case EISDIR: return Error(translatable("core", "%1 is a folder, not a file."), file);
    case EACCES: return Error(translatable("core", "%1 cannot be read: permission is denied."), file);
    default:
        return Error(translatable("core", "%1 cannot be read: %2."), file,
                     std::generic_category().message(code));
    }
}

Error write_error(const fs::path& file, int code) {
    switch (code) {
    case ENOENT: return Error(translatable("core", "%1 cannot be written: its folder does not exist."), file);
    case EISDIR: return read_error(file, code);
    case EACCES:
    case EROFS:
        return Error(translatable("core", "%1 cannot be written: it or its folder is read-only."), file);
    case ENOSPC:
    case EFBIG:
    case EDQUOT: return Error(translatable("core", "%1 cannot be written: the disk is full."), file);
    default:
        return Error(translatable("core", "%1 cannot be written: %2."), file,
                     std::generic_category().message(code));
    }
}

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
bool finds_writer(const Descriptor& pipe) {
    constexpr int patience_ms = 1000;
    pollfd wanted{pipe.number(), POLLIN, 0};
    return ::poll(&wanted, 1, patience_ms) != 0;
}

// As far as the system lets us: only root may give a file away, but any member may keep its group.
void copy_access(const fs::path& from, const Descriptor& to) {
    struct stat old {};
    if (::stat(from.c_str(), &old) != 0) {
        return;
    }
    if (::fchown(to.number(), old.st_uid, old.st_gid) != 0) {
        std::ignore = ::fchown(to.number(), static_cast<uid_t>(-1), old.st_gid);
    }
    ::fchmod(to.number(), old.st_mode & 0777);
    // Where there is an access list, the mode's bits for the group are only its mask.
    constexpr const char* access_list = "system.posix_acl_access";
    std::array<char, 4096> list{};
    if (const ssize_t size = ::getxattr(from.c_str(), access_list, list.data(), list.size()); size > 0) {
        ::fsetxattr(to.number(), access_list, list.data(), size, 0);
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
            descriptor_ = Descriptor(
                ::open(folder_of(target_).c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, new_file_mode));
        }
        if (!descriptor_) {
            descriptor_ =
                Descriptor(::open(name_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, new_file_mode));
            check_write(static_cast<bool>(descriptor_), file_);
            named_ = true;
        }
        copy_access(target_, descriptor_);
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
        write_all(descriptor_, bytes, file_);
        check_write(!sync || ::fsync(descriptor_.number()) == 0 || errno == EINVAL, file_);
        if (!named_) {
            const std::string self = fmt::format("/proc/self/fd/{}", descriptor_.number());
            check_write(::linkat(AT_FDCWD, self.c_str(), AT_FDCWD, name_.c_str(), AT_SYMLINK_FOLLOW) == 0,
                        file_);
            named_ = true;
        }
        check_write(::rename(name_.c_str(), target_.c_str()) == 0, file_);
        named_ = false;
        if (sync) {
            ::fsync(Descriptor(::open(folder_of(target_).c_str(), O_RDONLY | O_CLOEXEC)).number());
        }
    }

private:
    fs::path file_;
    fs::path target_;
    fs::path name_;
    Descriptor descriptor_;
    bool named_ = false;
};

}  // namespace

std::vector<u8> read_file(const fs::path& file, std::size_t limit) {
    // Opening a named pipe that has no writer would otherwise wait for ever.
    const Descriptor descriptor(::open(file.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
    struct stat status {};
    if (!descriptor || ::fstat(descriptor.number(), &status) != 0) {
        throw read_error(file, errno);
    }
    ::fcntl(descriptor.number(), F_SETFL, 0);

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
        const ssize_t count = ::read(descriptor.number(), bytes.data() + size, bytes.size() - size);
        if (count == 0 && size == 0 && S_ISFIFO(status.st_mode) && !std::exchange(waited, true)) {
            if (!finds_writer(descriptor)) {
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

fs::path back_up(const fs::path& file, std::size_t limit) {
    const std::vector<u8> original = read_file(file, limit);
    fs::path backup = file.native() + ".bak";
    if (file_exists(backup)) {
        // An earlier copy may be the only one of another original.
        const std::vector<u8> earlier = read_file(backup, limit);
        if (earlier != original) {
            fs::path aside;
            for (int number = 1; aside.empty() || file_exists(aside); ++number) {
                aside = backup.native() + std::to_string(number);
            }
            replace_file(aside, earlier);
        }
    }
    replace_file(backup, original);
    return backup;
}

Descriptor create_file(const fs::path& file) {
    Descriptor descriptor(::open(file.c_str(), O_CREAT | O_TRUNC | O_WRONLY | O_CLOEXEC, new_file_mode));
    check_write(static_cast<bool>(descriptor), file);
    return descriptor;
}

void write_all(const Descriptor& descriptor, std::span<const u8> bytes, const fs::path& file) {
    while (!bytes.empty()) {
        const ssize_t count = ::write(descriptor.number(), bytes.data(), bytes.size());
        check_write(count >= 0 || errno == EINTR, file);
        bytes = bytes.subspan(std::max<ssize_t>(count, 0));
    }
}

void treat_size_limit_as_full_disk() {
    std::signal(SIGXFSZ, SIG_IGN);
}

bool file_exists(const fs::path& file) {
    std::error_code error;
    return fs::exists(file, error);
}

fs::path behind_links(fs::path file) {
    constexpr int most_links = 40;
    std::error_code error;
    for (int link = 0; link < most_links && fs::is_symlink(file, error); ++link) {
        file = file.parent_path() / fs::read_symlink(file, error);
    }
    return file;
}

fs::path folder_of(const fs::path& file) {
    return file.has_parent_path() ? file.parent_path() : ".";
}

i64 time_written(const fs::path& file) {
    struct stat status {};
    return ::stat(file.c_str(), &status) == 0 ? status.st_mtime : 0;
}

std::string extension_of(const fs::path& file) {
    return lower_case(file.extension().native());
}

}  // namespace dotwire
