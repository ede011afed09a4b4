#pragma once

#include <QByteArray>
#include <QJsonObject>
#include <filesystem>
#include <span>
#include <vector>

#include "devices/sound.h"
#include "tests/support/panel.h"

namespace dotwire::test {

inline constexpr double frames_per_second = 1.0 * dots_per_second / dots_per_frame;

// A video file as FFmpeg plays it. One that it cannot play has no frames.
class PlayedClip {
public:
    explicit PlayedClip(std::filesystem::path file);

    int frames() const;
    // 0xRRGGBB, in the middle of one of the console's pixels.
    u32 color(int frame, int x, int y) const;
    Panel panel(int frame) const;

    // How many frames the sound lasts.
    double frames_of_sound() const;
    // Of the sound during these frames, in Hz.
    double pitch(int first, int end) const;

    // What ffprobe says of the pictures.
    QJsonObject description() const;

private:
    std::filesystem::path file_;
    QByteArray pictures_;
    QByteArray sound_;
};

// While this lives, PATH has no FFmpeg. With a `script` for sh, it has that in its place.
class ReplacedFfmpeg {
public:
    explicit ReplacedFfmpeg(const std::filesystem::path& folder, const QByteArray& script = {});
    ~ReplacedFfmpeg() { qputenv("PATH", path_); }
    ReplacedFfmpeg(const ReplacedFfmpeg&) = delete;
    ReplacedFfmpeg& operator=(const ReplacedFfmpeg&) = delete;

private:
    QByteArray path_ = qgetenv("PATH");
};

}  // namespace dotwire::test

#define VERIFY_NEAR(actual, expected, margin)                                                         \
    do {                                                                                              \
        const double measured = (actual);                                                             \
        QVERIFY2(std::abs(measured - (expected)) <= (margin), qPrintable(QString::number(measured))); \
    } while (false)
