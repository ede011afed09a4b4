#pragma once

#include <QByteArray>
#include <QString>
#include <filesystem>

namespace dotwire {

// Where the library keeps things. No folder is made until something is written.
struct LibraryPlaces {
    // Under XDG_DATA_HOME and XDG_CACHE_HOME.
    static LibraryPlaces usual();

    // What the user made.
    std::filesystem::path data;
    // What can be made again.
    std::filesystem::path cache;
};

// A short file name that stands for any text.
std::string hashed_name(const QString& text);

// For files that the library can do without: an error gives nothing, and is told to nobody.
QByteArray read_if_possible(const std::filesystem::path& file, std::size_t limit);
void write_if_possible(const std::filesystem::path& file, const QByteArray& bytes);

}  // namespace dotwire
