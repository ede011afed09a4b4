#pragma once

#include <QCoreApplication>
#include <filesystem>
#include <optional>

namespace dotwire {

class GpuRenderer;

// A user's shader, kept compiled as its file changes.
class ShaderFile {
    Q_DECLARE_TR_FUNCTIONS(ShaderFile)

public:
    ShaderFile(const QString& path, GpuRenderer& renderer);

    // Returns whether the file had changed.
    bool reload();
    // What is wrong with it, as lines of plain text.
    const QString& errors() const { return errors_; }

private:
    QString compile() const;

    std::filesystem::path file_;
    GpuRenderer& renderer_;
    std::optional<std::pair<std::filesystem::file_time_type, std::uintmax_t>> version_;
    QString errors_;
};

}  // namespace dotwire
