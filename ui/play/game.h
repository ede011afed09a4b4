#pragma once

#include <QString>

#include "core/formats/cartridge/cartridge_loader.h"

namespace dotwire {

// The first has no game for four. It is kept because a state runs only on the very ROM that made it.
enum class DemoEdition : u8 { First, Latest };

// A cartridge that is ready to be played, in as many windows as one likes.
struct Game {
    // `path` may be a location(). Throws what load_cartridge() throws.
    static Game open(const QString& path, const std::string& archive_member = {});
    static Game demo(DemoEdition edition = DemoEdition::Latest);
    // The part of a location() that is a file on disk; all of it if there is none.
    static QString file_in(const QString& location);

    // What opens this very game again: the path, and after it the member as if the archive were a folder.
    QString location() const { return member.isEmpty() ? path : path + '/' + member; }

    // Absolute; empty for the demo.
    QString path;
    // The file's name, or the member's. Untrusted text.
    QString name;
    LoadedCartridge loaded;
    // Empty unless the game was chosen among several in an archive.
    QString member = {};
};

}  // namespace dotwire
