#include "ui/play/game.h"

#include <QCoreApplication>
#include <QFileInfo>

#include "ui/common/plain_text.h"

namespace dotwire {

Game Game::open(const QString& path, const std::string& archive_member) {
    const QString on_disk = file_in(path);
    const QString member = archive_member.empty() ? path.mid(on_disk.size() + 1) : to_qstring(archive_member);
    // Qt would garble a working folder whose name is not UTF-8.
    std::error_code error;
    const QFileInfo file(to_qstring(std::filesystem::current_path(error) / to_path(on_disk)));
    const QString absolute = file.absoluteFilePath();
    return {absolute, member.isEmpty() ? file.fileName() : member.section('/', -1),
            load_cartridge(to_path(absolute), {.member = to_path(member).native()}), member};
}

QString Game::file_in(const QString& location) {
    for (qsizetype end = location.indexOf('/', 1); end > 0; end = location.indexOf('/', end + 1)) {
        if (std::error_code error; std::filesystem::is_regular_file(to_path(location.left(end)), error)) {
            return location.left(end);
        }
    }
    return location;
}

Game Game::demo(DemoEdition edition) {
    QFile file(edition == DemoEdition::First ? ":/demo/first-edition.gb" : ":/cartridges/demo.gb");
    file.open(QIODevice::ReadOnly);
    const QByteArray rom = file.readAll();
    return {{},
            QCoreApplication::translate("Game", "Demo"),
            {Cartridge(std::vector<u8>(rom.begin(), rom.end())), {}, {}}};
}

}  // namespace dotwire
