#pragma once

#include <QStringList>
#include <filesystem>
#include <optional>
#include <stop_token>
#include <vector>

#include "core/text/message.h"
#include "devices/types.h"

namespace dotwire {

// A file that may hold games.
struct CatalogFile {
    // The cache holds these numbers.
    enum class Kind : u8 { Unread, Playable, Damaged, Foreign };

    // Whether the library lists it. Until it has been read, its name decides.
    bool listed() const;
    // Opens it as playing would, to learn its kind and its members.
    void read();

    // With no link among its folders.
    QString path;
    // Its size and time, which tell when it has to be read again.
    QString stamp;
    Kind kind = Kind::Unread;
    // Of an archive that holds several cartridges.
    QStringList members = {};
    // Why it is damaged. The cache doesn't hold this.
    std::optional<Message> fault = {};
};

// What is in one of the library's folders, and in those below it.
using Catalog = std::vector<CatalogFile>;

// Takes from `known` what it says of files that are unchanged. Passes over what is hidden or cannot be
// read, and follows links, to each folder once. Nothing if `folder` itself cannot be read, or once stopped.
std::optional<Catalog> list_folder(const QString& folder, const Catalog& known, const std::stop_token& stop);

// A cache that is missing or damaged reads as empty, and one that cannot be written is done without.
Catalog read_cached_catalog(const std::filesystem::path& file);
void write_cached_catalog(const std::filesystem::path& file, const Catalog& catalog);

}  // namespace dotwire
