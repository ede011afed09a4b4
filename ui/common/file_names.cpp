#include "ui/common/file_names.h"

#include <QUrl>

namespace dotwire {
namespace {

// Bytes 80 to FF are U+EF80 to U+EFFF.
constexpr char16_t byte_page = 0xEF00;

}  // namespace

bool stands_for_byte(QChar letter) {
    return (letter.unicode() & 0xFF80) == (byte_page | 0x80);
}

QString to_qstring(const std::filesystem::path& path) {
    QString text;
    for (std::string_view rest = path.native(); !rest.empty();) {
        const auto lead = static_cast<uchar>(rest.front());
        const std::string_view bytes = rest.substr(0, lead >= 0xF0   ? 4
                                                      : lead >= 0xE0 ? 3
                                                      : lead >= 0xC0 ? 2
                                                                     : 1);
        const QString letter = QString::fromUtf8(bytes.data(), std::ssize(bytes));
        // A name's own characters from that page are kept as bytes too, or two names would read the same.
        const bool whole = letter.toStdString() == bytes && !stands_for_byte(letter.front());
        text += whole ? letter : QString(QChar(byte_page | lead));
        rest.remove_prefix(whole ? bytes.size() : 1);
    }
    return text;
}

std::filesystem::path to_path(const QString& path) {
    QByteArray bytes;
    qsizetype start = 0;
    for (qsizetype index = 0; index < path.size(); ++index) {
        if (stands_for_byte(path[index])) {
            bytes += path.sliced(start, index - start).toUtf8() + static_cast<char>(path[index].cell());
            start = index + 1;
        }
    }
    return (bytes + path.sliced(start).toUtf8()).toStdString();
}

QString local_file(const QUrl& url) {
    if (!url.isLocalFile() || !url.host().isEmpty()) {
        return url.toLocalFile();
    }
    return to_qstring(QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1()).toStdString());
}

}  // namespace dotwire
