#include "ui/video/gpu/shader_file.h"

#include "core/platform/file_io.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/video/gpu/renderer.h"

namespace dotwire {

ShaderFile::ShaderFile(const QString& path, GpuRenderer& renderer)
    : file_(to_path(path)), renderer_(renderer) {
    renderer_.forget_shader();
    reload();
}

bool ShaderFile::reload() {
    // Asking by name also finds a file that an editor has replaced, or that was missing.
    std::error_code missing;
    const std::pair version(std::filesystem::last_write_time(file_, missing),
                            std::filesystem::file_size(file_, missing));
    if (std::exchange(version_, version) == version) {
        return false;
    }
    errors_ = compile();
    return true;
}

QString ShaderFile::compile() const {
    constexpr std::size_t largest_file = 1 << 20;
    constexpr int most_errors = 3;
    constexpr int longest_error = 160;
    try {
        const std::vector<u8> bytes = read_file(file_, largest_file);
        const QString name = printable(to_qstring(file_.filename()));
        QStringList lines;
        for (const auto& [line, text] :
             renderer_.use_shader(QByteArrayView(bytes).toByteArray()).mid(0, most_errors)) {
            const QString cause = printable(text.left(longest_error));
            lines.append(line > 0 ? tr("%1, line %2: %3").arg(name, QString::number(line), cause)
                                  : name + ": " + cause);
        }
        return lines.join('\n');
    } catch (const Error& error) {
        return translated(error.message());
    }
}

}  // namespace dotwire
