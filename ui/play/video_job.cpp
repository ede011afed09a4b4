#include "ui/play/video_job.h"

#include <QCoreApplication>
#include <QMetaMethod>

#include "devices/sgb/own_border.h"
#include "ui/common/messages.h"
#include "ui/video/colors.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

// A clip keeps its size, whatever becomes of the border.
ClipEncoder::Colors colors_of(const Look& look, const VideoShape& shape) {
    return [look, shape](const Picture& picture, const Picture& before, const Framing& given) {
        const Framing framing = shape.width == border_width ? sgb::with_a_border(given)
                                                            : Framing{.on_television = given.on_television};
        QImage image = colored(picture, look, framing);
        if (look.frame_blending) {
            blend(image, colored(before, look, framing));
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

VideoJob::VideoJob(const fs::path& file, Clip start, const Look& look, const VideoShape& shape)
    : file_(unless_busy(file)),
      shape_(shape),
      encoder_(
          file, std::move(start), colors_of(look, shape),
          [this](const ClipEncoder::Outcome& outcome) {
              QMetaObject::invokeMethod(
                  this, [this, outcome] { end(outcome); }, Qt::QueuedConnection);
          },
          shape) {
    setParent(QCoreApplication::instance());
}

QList<VideoJob*> VideoJob::all() {
    return QCoreApplication::instance()->findChildren<VideoJob*>(Qt::FindDirectChildrenOnly);
}

void VideoJob::set_look(const Look& look) {
    encoder_.set_colors(colors_of(look, shape_));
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
