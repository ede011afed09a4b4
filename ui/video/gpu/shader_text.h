#pragma once

#include <QByteArray>
#include <QList>
#include <QString>

#include "ui/settings/setting_list.h"

namespace dotwire {

// A shader as the driver gets it.
struct ShaderText {
    QByteArray source;
    // How many lines stand before the look's own first.
    int lines_before = 0;
};

struct ShaderError {
    // Of the look's own text, or 0 where the driver names none.
    int line = 0;
    QString text;

    bool operator==(const ShaderError&) const = default;
};

// `embedded` is for OpenGL ES.
ShaderText vertex_shader(bool embedded);
ShaderText fragment_shader(const QByteArray& look, bool embedded);
QByteArray built_in_look(Filter filter);

// The errors in a driver's log, of which there is at least one.
QList<ShaderError> errors_in(const QString& log, int lines_before);

}  // namespace dotwire
