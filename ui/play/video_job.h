#pragma once

#include <QObject>

#include "core/runtime/clips/clip_encoder.h"

namespace dotwire {

struct Look;

// One video file that is being written. It belongs to the application, so that no window has to wait for
// FFmpeg, and deletes itself when it has ended.
class VideoJob : public QObject {
    Q_OBJECT

public:
    // Throws Error, also if another job has that file.
    VideoJob(const std::filesystem::path& file, Clip start, const Look& look, const VideoShape& shape);

    static QList<VideoJob*> all();

    const std::filesystem::path& file() const { return file_; }
    ClipEncoder& encoder() { return encoder_; }
    void set_look(const Look& look);
    // Until it has ended, with the frames that it has.
    void wait();

signals:
    void ended(const dotwire::ClipEncoder::Outcome& outcome);

private:
    void end(const ClipEncoder::Outcome& outcome);

    std::filesystem::path file_;
    VideoShape shape_;
    ClipEncoder encoder_;
};

}  // namespace dotwire
