#pragma once

#include <QString>
#include <filesystem>

class QUrl;

namespace dotwire {

// A file's name is bytes, and need not be UTF-8. In a QString, each byte that isn't stands as a character
// for private use, so that the name comes back whole, also from the settings. Qt's file classes don't know
// that: give a file that the user named to std::filesystem, and show its name through printable().
QString to_qstring(const std::filesystem::path& path);
std::filesystem::path to_path(const QString& path);

// As to_qstring() gives it; empty if the URL is not a file's.
QString local_file(const QUrl& url);

bool stands_for_byte(QChar letter);

}  // namespace dotwire
