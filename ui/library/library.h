#pragma once

#include "ui/library/pictures.h"
#include "ui/library/records.h"
#include "ui/library/scanner.h"

namespace dotwire {

// The user's games, which all windows share. It scans only while a window shows it, so that a game has the
// computer to itself.
class Library : public QObject {
public:
    explicit Library(const LibraryPlaces& places = LibraryPlaces::usual());

    Records& records() { return records_; }
    Pictures& pictures() { return pictures_; }
    const Scanner& scanner() const { return scanner_; }

    // Returns the name that the library knows it by.
    QString add_folder(const QString& folder);
    void scan();

    void add_viewer();
    void remove_viewer();

private:
    void follow_moved_games();

    Records records_;
    Pictures pictures_;
    Scanner scanner_;
    QStringList scanned_folders_;
    int viewers_ = 0;
};

// The absolute path with no link in it, so that every way to a folder gives one name.
QString real_folder(const QString& folder);

}  // namespace dotwire
