#include "core/platform/subprocess.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <sstream>
#include <system_error>

#include "core/text/message.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t longest_messages = 4096;
constexpr int added_niceness = 5;

void check_start(int code, const fs::path& program) {
    if (code != 0) {
        throw Error(translatable("core", "%1 cannot be started: %2."), program,
                    std::generic_category().message(code));
    }
}

// Sockets, since a write to a pipe that nobody reads cannot be kept from raising SIGPIPE.
// Returns the other program's end.
FileHandle connect(FileHandle& own_end, const fs::path& program) {
    std::array<int, 2> ends{};
    check_start(::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) == 0 ? 0 : errno, program);
    own_end = FileHandle(ends[0]);
    return FileHandle(ends[1]);
}

// `streams` are its standard input, output and error.
pid_t spawn(const fs::path& program, std::vector<std::string> arguments, const std::array<int, 3>& streams) {
    arguments.insert(arguments.begin(), program.native());
    std::vector<char*> pointers(arguments.size() + 1);
    for (std::size_t index = 0; index < arguments.size(); ++index) {
        pointers[index] = arguments[index].data();
    }

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int number = 0; number < std::ssize(streams); ++number) {
        streams[number] >= 0 ? posix_spawn_file_actions_adddup2(&actions, streams[number], number)
                             : posix_spawn_file_actions_addopen(&actions, number, "/dev/null", O_WRONLY, 0);
    }
#ifdef __GLIBC__
    // Libraries leave descriptors open across exec, and one of them holds the network's port.
    posix_spawn_file_actions_addclosefrom_np(&actions, static_cast<int>(streams.size()));
#endif
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);

    pid_t id = 0;
    const int code = posix_spawn(&id, program.c_str(), &actions, &attributes, pointers.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    check_start(code, program);
    return id;
}

}  // namespace

std::optional<fs::path> find_program(const std::string& name) {
    const char* path = std::getenv("PATH");
    std::istringstream folders(path != nullptr ? path : "/usr/bin:/bin");
    for (std::string folder; std::getline(folders, folder, ':');) {
        std::error_code error;
        if (const fs::path file = fs::path(folder) / name;
            file.is_absolute() && fs::is_regular_file(file, error) && ::access(file.c_str(), X_OK) == 0) {
            return file;
        }
    }
    return std::nullopt;
}

Subprocess::Subprocess(const fs::path& program, std::vector<std::string> arguments, const FileHandle& output,
                       std::chrono::milliseconds patience)
    : patience_(patience) {
    const FileHandle its_input = connect(input_, program);
    const FileHandle its_errors = connect(errors_, program);
    id_ = spawn(program, std::move(arguments),
                {its_input.native_handle(), output.native_handle(), its_errors.native_handle()});
    ::setpriority(PRIO_PROCESS, id_, ::getpriority(PRIO_PROCESS, 0) + added_niceness);
}

bool Subprocess::write(std::span<const u8> bytes) {
    while (!bytes.empty()) {
        const ssize_t count =
            ::send(input_.native_handle(), bytes.data(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
        if (count >= 0) {
            bytes = bytes.subspan(count);
        } else if (errno != EAGAIN || !wait()) {
            return false;
        }
    }
    return true;
}

Subprocess::Ending Subprocess::finish() {
    if (!ending_) {
        input_ = FileHandle();
        // Its standard error closes as it ends.
        while (errors_ && wait()) {
        }
        int status = 0;
        while (::waitpid(id_, &status, 0) < 0 && errno == EINTR) {
        }
        ending_ = !WIFEXITED(status)         ? Ending::Killed
                  : WEXITSTATUS(status) == 0 ? Ending::Succeeded
                                             : Ending::Failed;
    }
    return *ending_;
}

bool Subprocess::wait() {
    std::array<pollfd, 2> watched{
        {{input_.native_handle(), POLLOUT, 0}, {errors_.native_handle(), POLLIN, 0}}};
    if (::poll(watched.data(), watched.size(), static_cast<int>(patience_.count())) == 0) {
        ::kill(id_, SIGKILL);
        return false;
    }
    if (watched[1].revents != 0) {
        std::array<char, longest_messages> text{};
        if (const ssize_t count = ::read(errors_.native_handle(), text.data(), text.size()); count > 0) {
            messages_.append(text.data(), std::min<std::size_t>(count, longest_messages - messages_.size()));
        } else if (count == 0 || errno != EINTR) {
            errors_ = FileHandle();
        }
    }
    return true;
}

}  // namespace dotwire
