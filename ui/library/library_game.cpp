#include "ui/library/library_game.h"

#include "core/formats/cartridge/wrappers.h"
#include "ui/common/plain_text.h"

namespace dotwire {
namespace {

// With zeros before each number, so that part 2 comes before part 10.
QString sort_key(const QString& title) {
    constexpr qsizetype digits = 10;
    QString key;
    QString number;
    for (const QChar letter : folded(title) + ' ') {
        if (letter.isDigit()) {
            number += letter;
            continue;
        }
        if (!number.isEmpty()) {
            key += std::exchange(number, {}).rightJustified(digits, '0');
        }
        key += letter;
    }
    return key;
}

LibraryGame game_at(const QString& location, const QString& folder, const CatalogFile& file) {
    const QString name = name_in(location);
    return {.location = location,
            .folder = folder,
            .stamp = file.stamp,
            .title = printable(to_qstring(without_extensions(to_path(name)))),
            .searched = folded(name),
            .damaged = file.kind == CatalogFile::Kind::Damaged,
            .fault = file.fault};
}

}  // namespace

LibraryGames games_in(const std::map<QString, Catalog>& catalogs) {
    LibraryGames found;
    for (const auto& [folder, catalog] : catalogs) {
        for (const CatalogFile& file : catalog) {
            if (file.members.isEmpty() && file.listed()) {
                found.push_back(game_at(file.path, folder, file));
            }
            for (const QString& member : file.members) {
                found.push_back(game_at(file.path + '/' + member, folder, file));
            }
        }
    }
    std::vector<std::tuple<QString, QString, LibraryGame*>> order;
    for (LibraryGame& game : found) {
        order.emplace_back(sort_key(game.title), game.location, &game);
    }
    std::ranges::sort(order);
    LibraryGames games;
    games.reserve(found.size());
    for (const auto& [key, location, game] : order) {
        games.push_back(std::move(*game));
    }
    return games;
}

QString name_in(const QString& location) {
    return location.sliced(location.lastIndexOf('/') + 1);
}

QString folded(const QString& text) {
    QString words;
    for (const QChar letter : text.normalized(QString::NormalizationForm_KD).toCaseFolded()) {
        if (letter.isLetterOrNumber() || letter.isSurrogate()) {
            words += letter;
        } else if (!letter.isMark() && letter != '\'' && letter != u'’') {
            words += ' ';
        }
    }
    return words.simplified();
}

}  // namespace dotwire
