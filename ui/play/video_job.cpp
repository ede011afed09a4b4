#include "ui/play/video_job.h"

#include <QCoreApplication>
#include <QMetaMethod>

#include "ui/common/messages.h"
#include "ui/video/colors.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

ClipEncoder::Colors colors_of(const Look& look) {
    return [look](const Picture& picture, const Picture& before, const Framing& /*framing*/) {
        QImage image = colored(picture, look);
        if (look.frame_blending) {
            blend(image, colored(before, look));
        }
        image.convertTo(QImage::Format_RGB888);
        return std::vector<u8>(image.constBits(), image.constBits() + image.sizeInBytes());
    };
}

fs::path unless_busy(const fs::path& file) {
    for (const VideoJob* job : VideoJob::all()) {
        if (std::error_code error; fs::equivalent(job->file(), file, error)) {
            throw Error(translatable("VideoJob", "%1 is still being written. Choose another name."), file);
        }
    }
    return file;
}

}  // namespace

VideoJob::VideoJob(const fs::path& file, Clip start, const Look& look)
    : file_(unless_busy(file)),
      encoder_(file, std::move(start), colors_of(look), [this](const ClipEncoder::Outcome& outcome) {
          QMetaObject::invokeMethod(
              this, [this, outcome] { end(outcome); }, Qt::QueuedConnection);
      }) {
    setParent(QCoreApplication::instance());
}

QList<VideoJob*> VideoJob::all() {
    return QCoreApplication::instance()->findChildren<VideoJob*>(Qt::FindDirectChildrenOnly);
}

void VideoJob::set_look(const Look& look) {
    encoder_.set_colors(colors_of(look));
}

void VideoJob::wait() {
    encoder_.wait();
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
}

void VideoJob::end(const ClipEncoder::Outcome& outcome) {
    // The window may have gone.
    if (outcome.failure && !isSignalConnected(QMetaMethod::fromSignal(&VideoJob::ended))) {
        qWarning("%s", qUtf8Printable(translated(*outcome.failure)));
    }
    setParent(nullptr);
    emit ended(outcome);
    deleteLater();
}

}  // namespace dotwire
