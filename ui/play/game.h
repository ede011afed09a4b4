#pragma once

#include <QString>

#include "core/formats/cartridge/cartridge_loader.h"

namespace dotwire {

// A cartridge that is ready to be played, in as many windows as one likes.
struct Game {
    // Throws what load_cartridge() throws.
    static Game open(const QString& path, const std::string& archive_member = {});
    static Game demo();

    // Absolute; empty for the demo.
    QString path;
    // The file's name. Untrusted text.
    QString name;
    LoadedCartridge loaded;
};

}  // namespace dotwire
