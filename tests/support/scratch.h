#pragma once

#include <QTemporaryDir>
#include <filesystem>
#include <functional>

#include "core/platform/file_io.h"
#include "tests/support/rom_image.h"

namespace dotwire::test {

// A folder that goes away with all that is in it.
class Scratch {
public:
    std::filesystem::path operator/(const std::filesystem::path& name) const {
        return folder_.path().toStdString() / name;
    }

    std::filesystem::path write(const std::filesystem::path& name, std::span<const u8> bytes) const;
    std::filesystem::path write(const std::filesystem::path& name, std::string_view text) const {
        return write(name, bytes_of(text));
    }
    Bytes read(const std::filesystem::path& name) const;
    // Sorted and joined by spaces.
    QString listing(const std::filesystem::path& folder = {}) const;

private:
    QTemporaryDir folder_;
};

// While this lives, permissions hold also for a test that runs as root.
class Unprivileged {
public:
    Unprivileged();
    ~Unprivileged();
    Unprivileged(const Unprivileged&) = delete;
    Unprivileged& operator=(const Unprivileged&) = delete;

private:
    bool was_root_;
};

// While this lives, every write fails part of the way through, as on a disk that fills up.
class NoRoomOnDisk {
public:
    NoRoomOnDisk();
    ~NoRoomOnDisk();
    NoRoomOnDisk(const NoRoomOnDisk&) = delete;
    NoRoomOnDisk& operator=(const NoRoomOnDisk&) = delete;

private:
    u64 old_limit_ = 0;
};

// The message of the Error that `work` throws; empty if it throws none.
QString error_of(const std::function<void()>& work);
QString joined(const Notes& notes);

}  // namespace dotwire::test

#define VERIFY_SAYS(text, part)                                        \
    do {                                                               \
        const QString& said = (text);                                  \
        QVERIFY2(said.contains(part), qPrintable("it says: " + said)); \
    } while (false)
