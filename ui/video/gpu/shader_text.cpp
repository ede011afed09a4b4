#include "ui/video/gpu/shader_text.h"

#include <QRegularExpression>
#include <QResource>

namespace dotwire {
namespace {

QByteArray resource(const QString& name) {
    return QResource(":/shaders/" + name + ".glsl").uncompressedData();
}

QByteArray heading(bool embedded, const QByteArray& version = {}) {
    const QByteArray usual = embedded ? "#version 300 es" : "#version 140";
    return (version.isEmpty() ? usual : version) + "\nprecision highp float;\n";
}

}  // namespace

ShaderText vertex_shader(bool embedded) {
    return {heading(embedded) + resource("vertex")};
}

ShaderText fragment_shader(const QByteArray& look, bool embedded) {
    constexpr QByteArrayView byte_order_mark = "\xEF\xBB\xBF";
    QByteArrayList lines =
        look.mid(look.startsWith(byte_order_mark) ? byte_order_mark.size() : 0).split('\n');
    // A version must come first of all. Its line stays, empty, so that the others keep their numbers.
    const auto version = std::ranges::find_if(
        lines, [](const QByteArray& line) { return line.trimmed().startsWith("#version"); });
    const QByteArray before =
        heading(embedded, version != lines.end() ? std::exchange(*version, {}) : QByteArray()) +
        resource("common");
    return {before + lines.join('\n'), static_cast<int>(before.count('\n'))};
}

QByteArray built_in_look(Filter filter) {
    return resource("bands") + resource(setting::filter.names.at(static_cast<std::size_t>(filter)));
}

QList<ShaderError> errors_in(const QString& log, int lines_before) {
    // Mesa writes "0:12(5): error: ", NVIDIA "0(12) : error C0000: ", and the others "ERROR: 0:12: ".
    static const QRegularExpression form(
        R"(^(?:ERROR: )?\d+[:(](\d+)\)?(?:\(\d+\))? ?: (?:error[^:]*: )?(.*))");
    static const QRegularExpression warning(R"(^WARNING|: (preprocessor )?warning)");
    QList<ShaderError> errors;
    for (const QString& line : log.split('\n', Qt::SkipEmptyParts)) {
        if (line.contains(warning)) {
            continue;
        }
        const QRegularExpressionMatch match = form.match(line);
        errors.append(match.hasMatch() ? ShaderError{std::max(0, match.captured(1).toInt() - lines_before),
                                                     match.captured(2).trimmed()}
                                       : ShaderError{0, line.trimmed()});
    }
    return errors.isEmpty() ? QList<ShaderError>{{0, "?"}} : errors;
}

}  // namespace dotwire
