#pragma once

#include <QCoreApplication>

#include "core/text/message.h"

namespace dotwire {

// One of the core's messages in the user's language.
inline QString translated(const Message& message) {
    const auto [context, source] = message.text();
    const bool counted = std::string_view(source).find("%n") != std::string_view::npos;
    const int count = counted ? QString::fromStdString(message.arguments().back()).toInt() : -1;
    const QString pattern = QCoreApplication::translate(context, source, nullptr, count);
    return QString::fromStdString(message.fill(pattern.toStdString()));
}

}  // namespace dotwire
