#pragma once

#include <QObject>

#include "core/formats/video/video_writer.h"
#include "core/runtime/clips/clip_recorder.h"

namespace dotwire {

class Player;
class VideoJob;

// Video of a player's console. It goes on through whatever happens to the game, and the player is told
// how each file went.
class VideoCapture : public QObject {
    Q_OBJECT

public:
    VideoCapture(Player& player, ClipQueue& queue);

    // Tells the player if not.
    bool available();

    // Nothing unless a video is being recorded.
    std::optional<VideoFormat> recording() const;
    // Ends any recording before it.
    void record(const std::filesystem::path& file);
    void stop();

    // To a new file among the screenshots.
    void save_recent(VideoFormat format);

    // Files are finished in the background, also after their Player has gone. This ends them all,
    // and waits.
    static void finish_all();

signals:
    void changed();

private:
    VideoJob* start_job(const std::filesystem::path& file, Clip start);
    void record_into(VideoJob* job);

    Player& player_;
    ClipRecorder recorder_;
    VideoJob* recording_ = nullptr;
};

}  // namespace dotwire
