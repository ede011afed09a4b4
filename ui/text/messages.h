#pragma once

#include <QCoreApplication>

#include "core/text/message.h"

namespace dotwire {

// One of the core's messages in the user's language.
inline QString translated(const Message& message) {
    const QString pattern = QCoreApplication::translate(message.text().context, message.text().source);
    return QString::fromStdString(message.fill(pattern.toStdString()));
}

}  // namespace dotwire
