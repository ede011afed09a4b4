#include "ui/play/camera_feed.h"

#include <QPointer>

#include "core/formats/camera/photo_album.h"
#include "core/runtime/scene_queue.h"
#include "ui/camera/scenes.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"

namespace dotwire {
namespace {

std::vector<Photo> photos_of(Player& player) {
    return photos_in(player.session().cartridge(player.seat()).ram()).value_or(std::vector<Photo>());
}

}  // namespace

bool CameraFeed::available() const {
    return player_.game().loaded.cartridge.header().mapper == MapperKind::PocketCamera;
}

void CameraFeed::use(CameraSource source) {
    webcam_.reset();
    source_ = source;
    emit changed();
}

void CameraFeed::show_test_card() {
    ++choices_;
    if (source_ != CameraSource::TestCard) {
        scenes_.push(test_card());
        use(CameraSource::TestCard);
    }
}

void CameraFeed::show_file(const std::filesystem::path& file) {
    const auto scene = std::make_shared<CameraScene>();
    const auto done = [this, self = QPointer(this), choice = ++choices_, scene](const auto& failure) {
        if (self == nullptr || choice != choices_) {
            return;
        }
        if (failure) {
            emit trouble(translated(*failure));
            return;
        }
        scenes_.push(*scene);
        use(CameraSource::File);
    };
    player_.playback()->files().post([scene, file] { *scene = read_scene(file); }, done);
}

void CameraFeed::show_webcam(const Webcam::Opener& open) {
    ++choices_;
    if (source_ == CameraSource::Webcam) {
        return;
    }
    use(CameraSource::Webcam);
    webcam_ = std::make_unique<Webcam>(open);
    connect(webcam_.get(), &Webcam::seen, this,
            [this](const CameraScene& scene) { scenes_.push_unless_behind(scene); });
    connect(webcam_.get(), &Webcam::failed, this, [this](const QString& reason) {
        show_test_card();
        emit trouble(reason + '\n' + tr("The camera sees the test card."));
    });
}

bool CameraFeed::has_photos() {
    const bool any = !photos_of(player_).empty();
    if (!any) {
        player_.tell(tr("The camera has no photos yet"));
    }
    return any;
}

void CameraFeed::export_photos(const std::filesystem::path& folder) {
    std::vector<Photo> photos = photos_of(player_);
    const QString done = tr("%n photos saved in %1", nullptr, static_cast<int>(photos.size()))
                             .arg(printable(to_qstring(folder)));
    player_.write(done, [photos = std::move(photos), folder, stem = player_.game().loaded.stem] {
        dotwire::export_photos(photos, folder, stem.filename().string());
    });
}

}  // namespace dotwire
