#include "tests/support/scratch.h"

#include <sys/resource.h>
#include <unistd.h>

#include <QDir>
#include <csignal>

namespace dotwire::test {
namespace {

namespace fs = std::filesystem;

constexpr uid_t nobody = 65534;

// Returns the old limit.
rlim_t limit_file_size(rlim_t size) {
    rlimit limit{};
    getrlimit(RLIMIT_FSIZE, &limit);
    const rlim_t old = std::exchange(limit.rlim_cur, size);
    setrlimit(RLIMIT_FSIZE, &limit);
    return old;
}

}  // namespace

fs::path Scratch::write(const fs::path& name, std::span<const u8> bytes) const {
    fs::path file = *this / name;
    fs::create_directories(file.parent_path());
    write_all(create_file(file), bytes, file);
    return file;
}

Bytes Scratch::read(const fs::path& name) const {
    return read_file(*this / name, std::size_t{64} << 20);
}

QString Scratch::listing(const fs::path& folder) const {
    return QDir(*this / folder)
        .entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDir::Name)
        .join(' ');
}

Unprivileged::Unprivileged() : was_root_(geteuid() == 0) {
    if (was_root_ && setresuid(nobody, nobody, 0) != 0) {
        qFatal("cannot give up root's privileges");
    }
}

Unprivileged::~Unprivileged() {
    if (was_root_ && setresuid(0, 0, 0) != 0) {
        qFatal("cannot take root's privileges back");
    }
}

NoRoomOnDisk::NoRoomOnDisk() : old_limit_(limit_file_size(100)) {
    std::signal(SIGXFSZ, SIG_IGN);
}

NoRoomOnDisk::~NoRoomOnDisk() {
    limit_file_size(old_limit_);
}

QString error_of(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

QString joined(const Notes& notes) {
    QString text;
    for (const Message& note : notes) {
        text += QString::fromStdString(note.english()) + '\n';
    }
    return text;
}

}  // namespace dotwire::test
