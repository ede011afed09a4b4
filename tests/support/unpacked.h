#pragma once

#include <QProcess>
#include <QTemporaryDir>
#include <filesystem>
#include <stdexcept>

namespace dotwire::test {

// A .tar.xz, unpacked into a folder that lasts as long as this does.
class Unpacked {
public:
    explicit Unpacked(const std::filesystem::path& archive) {
        if (QProcess::execute("tar", {"-xf", archive.c_str(), "-C", folder_.path()}) != 0) {
            throw std::runtime_error("cannot unpack " + archive.string());
        }
    }

    std::filesystem::path path() const { return folder_.path().toStdString(); }

private:
    QTemporaryDir folder_;
};

}  // namespace dotwire::test
