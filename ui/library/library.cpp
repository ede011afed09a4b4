#include "ui/library/library.h"

#include "core/platform/file_io.h"
#include "ui/common/file_names.h"
#include "ui/play/game.h"

namespace dotwire {

Library::Library(const LibraryPlaces& places)
    : records_(places.data / "library.json"), pictures_(places), scanner_(places.cache / "folders") {
    connect(&records_, &Records::changed, this, [this] {
        if (records_.folders() != scanned_folders_) {
            scan();
        }
    });
    connect(&scanner_, &Scanner::progressed, this, [this] {
        if (!scanner_.progress().running) {
            follow_moved_games();
        }
    });
}

// A record whose file is gone passes to a game of the same name that has none.
void Library::follow_moved_games() {
    const QHash<QString, GameRecord> recorded = records_.games();
    const std::shared_ptr<const LibraryGames> games = scanner_.games();
    QSet<QString> unlisted(recorded.keyBegin(), recorded.keyEnd());
    for (const LibraryGame& game : *games) {
        unlisted.remove(game.location);
    }
    QHash<QString, QString> by_name;
    for (const QString& location : unlisted) {
        by_name.insert(name_in(location), location);
    }
    for (const LibraryGame& game : *games) {
        const QString old =
            recorded.contains(game.location) ? QString() : by_name.take(name_in(game.location));
        if (!old.isEmpty() && !file_exists(to_path(Game::file_in(old)))) {
            pictures_.move_last_played(old, game);
            records_.move_game(old, game.location);
        }
    }
}

QString Library::add_folder(const QString& folder) {
    QString real = real_folder(folder);
    scanned_folders_.clear();
    records_.add_folder(real);
    return real;
}

void Library::scan() {
    if (viewers_ > 0) {
        scanned_folders_ = records_.folders();
        scanner_.start(scanned_folders_);
    }
}

void Library::add_viewer() {
    ++viewers_;
    records_.refresh();
    scan();
}

void Library::remove_viewer() {
    if (--viewers_ == 0) {
        scanner_.stop();
        pictures_.want({});
    }
}

QString real_folder(const QString& folder) {
    std::error_code error;
    const std::filesystem::path real = std::filesystem::canonical(to_path(folder), error);
    return error ? folder : to_qstring(real);
}

}  // namespace dotwire
