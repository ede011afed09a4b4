#include "ui/library/stored_files.h"

#include <QCryptographicHash>
#include <QStandardPaths>

#include "core/platform/file_io.h"
#include "ui/common/file_names.h"
#include "ui/play/game_files.h"

namespace dotwire {

LibraryPlaces LibraryPlaces::usual() {
    const auto under = [](QStandardPaths::StandardLocation place) {
        return to_path(QStandardPaths::writableLocation(place)) / "dotwire" / "library";
    };
    return {under(QStandardPaths::GenericDataLocation), under(QStandardPaths::GenericCacheLocation)};
}

std::string hashed_name(const QString& text) {
    return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Md5).toHex().toStdString();
}

QByteArray read_if_possible(const std::filesystem::path& file, std::size_t limit) try {
    const std::vector<u8> bytes = read_file(file, limit);
    return QByteArrayView(bytes).toByteArray();
} catch (const Error&) {
    return {};
}

void write_if_possible(const std::filesystem::path& file, const QByteArray& bytes) try {
    replace_file(in_made_folder(file), bytes_of(bytes.toStdString()), Durability::SurvivesCrash);
} catch (const Error&) {
    // It is made again when it is next needed.
}

}  // namespace dotwire
