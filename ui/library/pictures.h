#pragma once

#include <QCache>
#include <QObject>
#include <QSet>

#include "core/runtime/storage.h"
#include "devices/picture.h"
#include "ui/library/library_game.h"
#include "ui/library/stored_files.h"

namespace dotwire {

// Each game's screen when it was last played, or else a title picture. They are read and made on a thread
// of their own, and only as they are wanted.
class Pictures : public QObject {
    Q_OBJECT

public:
    // That is 28 MB.
    static constexpr int most_in_memory = 600;

    explicit Pictures(LibraryPlaces places);
    ~Pictures() override { stop_.request_stop(); }

    // Null until it has been wanted and has come, and for a game that shows nothing.
    const Picture* find(const LibraryGame& game) const;
    // In place of what was wanted before, the most urgent first.
    void want(LibraryGames games);
    void set_last_played(const QString& location, const Picture& picture);
    void move_last_played(const QString& from, const LibraryGame& to);

signals:
    void changed();

private:
    using Found = std::optional<Picture>;

    void start_next();
    void read_stored(const LibraryGames& games);
    void make(const LibraryGame& game);
    void finish(const std::function<void()>& take);
    std::filesystem::path last_played_file(const QString& location) const;
    std::filesystem::path title_file(const LibraryGame& game) const;

    LibraryPlaces places_;
    // By location: those played since the program started.
    QHash<QString, Picture> last_played_;
    // These two by key_of().
    QCache<QString, Found> in_memory_{most_in_memory};
    QSet<QString> not_stored_;
    LibraryGames wanted_;
    bool busy_ = false;
    std::stop_source stop_;
    Storage thread_;
};

}  // namespace dotwire
