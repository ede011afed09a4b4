#pragma once

#include <map>

#include "ui/library/catalog.h"

namespace dotwire {

// One item of the library. All its texts are untrusted.
struct LibraryGame {
    // As Game::location() gives it.
    QString location;
    // Which of the library's folders it was found in.
    QString folder;
    QString stamp;
    QString title;
    // The name with its extension, folded().
    QString searched;
    bool damaged = false;
    std::optional<Message> fault = {};
};

using LibraryGames = std::vector<LibraryGame>;

// By title, with numbers in their order. A game that two folders lead to is there twice in a row.
LibraryGames games_in(const std::map<QString, Catalog>& catalogs);

// Of the file, or of the archive's member.
QString name_in(const QString& location);

// Words with one space between them, and without what nobody types in a search: case, accents, punctuation.
QString folded(const QString& text);

}  // namespace dotwire
