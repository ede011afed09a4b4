#include <QCoreApplication>
#include <QFileDialog>

#include "ui/common/file_names.h"
#include "ui/dialogs/dialogs.h"
#include "ui/play/camera_feed.h"
#include "ui/play/player.h"

namespace dotwire {
namespace {

class CameraDialogs {
    Q_DECLARE_TR_FUNCTIONS(CameraDialogs)
};

void ask_for_camera(Player& player, QFileDialog* dialog,
                    void (CameraFeed::*use)(const std::filesystem::path&)) {
    dialog->setDirectory(to_qstring(player.game().loaded.stem.parent_path()));
    QObject::connect(
        dialog, &QFileDialog::fileSelected, &player,
        [&player, use](const QString& path) { (player.camera().*use)(to_path(path)); }, Qt::QueuedConnection);
    open_for(player, dialog);
}

}  // namespace

void choose_camera_picture(QWidget* parent, Player& player) {
    auto* dialog = new QFileDialog(parent, CameraDialogs::tr("Choose a picture for the camera"));
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters({CameraDialogs::tr("Pictures (%1)").arg("*.png *.jpg *.jpeg *.gif *.bmp"),
                            CameraDialogs::tr("All files (%1)").arg("*")});
    ask_for_camera(player, dialog, &CameraFeed::show_file);
}

void choose_photo_folder(QWidget* parent, Player& player) {
    if (player.camera().has_photos()) {
        auto* dialog = new QFileDialog(parent, CameraDialogs::tr("Choose a folder for the photos"));
        dialog->setFileMode(QFileDialog::Directory);
        dialog->setOption(QFileDialog::ShowDirsOnly);
        ask_for_camera(player, dialog, &CameraFeed::export_photos);
    }
}

}  // namespace dotwire
