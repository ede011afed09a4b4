#include "ui/play/video_capture.h"

#include "ui/common/plain_text.h"
#include "ui/play/game_files.h"
#include "ui/play/player.h"
#include "ui/play/video_job.h"
#include "ui/video/look.h"

namespace dotwire {

namespace fs = std::filesystem;

VideoCapture::VideoCapture(Player& player, ClipQueue& queue) : player_(player), recorder_(queue) {
    connect(&player, &Player::settings_changed, this, [this] {
        if (recording_ != nullptr) {
            recording_->set_look(chosen_look(*player_.open_game().settings()));
        }
    });
}

bool VideoCapture::available() {
    bool found = false;
    player_.attempt({}, [&] { found = !find_ffmpeg().empty(); });
    return found;
}

std::optional<VideoFormat> VideoCapture::recording() const {
    return recording_ != nullptr ? video_format_of(recording_->file()) : std::nullopt;
}

void VideoCapture::record(const fs::path& file) {
    player_.attempt(tr("Recording video"), [&] { record_into(start_job(file, {})); });
}

void VideoCapture::stop() {
    record_into(nullptr);
}

void VideoCapture::save_recent(VideoFormat format) {
    Clip recent = recorder_.recent();
    if (recent.empty()) {
        player_.tell(tr("Nothing has been played yet"));
    } else if (available()) {
        player_.attempt(tr("Saving the video…"), [&] {
            const fs::path file = new_screenshot_file(player_.game(), player_.settings(),
                                                      format == VideoFormat::Mp4 ? ".mp4" : ".gif");
            start_job(in_made_folder(file), std::move(recent))->encoder().close();
        });
    }
}

void VideoCapture::finish_all() {
    for (VideoJob* job : VideoJob::all()) {
        job->wait();
    }
}

VideoJob* VideoCapture::start_job(const fs::path& file, Clip start) {
    const SizedPicture shown(player_.picture(), player_.framing());
    auto* job = new VideoJob(file, std::move(start), chosen_look(*player_.open_game().settings()),
                             {shown.width, shown.height, traits_of(player_.status().model).clock_rate});
    connect(job, &VideoJob::ended, this, [this, job](const ClipEncoder::Outcome& outcome) {
        if (job == recording_) {
            stop();
        }
        player_.attempt(tr("Video saved as %1").arg(printable(to_qstring(job->file()))), [&] {
            if (outcome.failure) {
                throw Error(*outcome.failure);
            }
            if (outcome.left_out > 0) {
                throw Error(
                    translatable(
                        "VideoCapture",
                        "%1 is saved, but parts are missing: the game ran faster than it could be recorded."),
                    job->file());
            }
        });
    });
    return job;
}

void VideoCapture::record_into(VideoJob* job) {
    recorder_.record(job != nullptr ? &job->encoder() : nullptr);
    recording_ = job;
    emit changed();
}

}  // namespace dotwire
