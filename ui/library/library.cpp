#include "ui/library/library.h"

#include "ui/common/file_names.h"

namespace dotwire {

Library::Library(const LibraryPlaces& places)
    : records_(places.data / "library.json"), pictures_(places), scanner_(places.cache / "folders") {
    connect(&records_, &Records::changed, this, [this] {
        if (records_.folders() != scanned_folders_) {
            scan();
        }
    });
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
