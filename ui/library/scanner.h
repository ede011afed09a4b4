#pragma once

#include <QObject>
#include <memory>

#include "core/runtime/storage.h"
#include "ui/library/library_game.h"

namespace dotwire {

struct ScanProgress {
    bool running = false;
    // Of the files that are new or changed. Both are zero while the folders are being listed.
    int read = 0;
    int to_read = 0;
    QStringList unreadable_folders = {};
};

// Finds the games in folders, on a thread of its own. It gives first what its cache knows, then what the
// files' names say, and last what is in the files.
class Scanner : public QObject {
    Q_OBJECT

public:
    explicit Scanner(std::filesystem::path cache_folder);
    ~Scanner() override { stop_.request_stop(); }

    // Neither waits. A later scan goes on from where this one was stopped.
    void start(const QStringList& folders);
    void stop();

    const std::shared_ptr<const LibraryGames>& games() const { return games_; }
    const ScanProgress& progress() const { return progress_; }

signals:
    void games_changed();
    void progressed();

private:
    class Scan;

    std::filesystem::path cache_folder_;
    std::shared_ptr<const LibraryGames> games_ = std::make_shared<LibraryGames>();
    ScanProgress progress_;
    std::stop_source stop_;
    // Only the thread touches these.
    std::map<QString, Catalog> catalogs_;
    Storage thread_;
};

}  // namespace dotwire
