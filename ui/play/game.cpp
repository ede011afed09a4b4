#include "ui/play/game.h"

#include <QCoreApplication>
#include <QFileInfo>

#include "ui/common/plain_text.h"

namespace dotwire {

Game Game::open(const QString& path, const std::string& archive_member) {
    // Qt would garble a working folder whose name is not UTF-8.
    std::error_code error;
    const QFileInfo file(to_qstring(std::filesystem::current_path(error) / to_path(path)));
    const QString absolute = file.absoluteFilePath();
    return {absolute, file.fileName(), load_cartridge(to_path(absolute), {.member = archive_member})};
}

Game Game::demo() {
    QFile file(":/cartridges/demo.gb");
    file.open(QIODevice::ReadOnly);
    const QByteArray rom = file.readAll();
    return {{},
            QCoreApplication::translate("Game", "Demo"),
            {Cartridge(std::vector<u8>(rom.begin(), rom.end())), {}, {}}};
}

}  // namespace dotwire
