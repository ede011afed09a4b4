#pragma once

#include "core/formats/video/video_shape.h"
#include "core/platform/subprocess.h"
#include "devices/sound.h"

namespace dotwire {

enum class VideoFormat : u8 { Mp4, Gif };

// By the name's ending, in either case.
std::optional<VideoFormat> video_format_of(const std::filesystem::path& file);

// Throws an Error that says what to install.
std::filesystem::path find_ffmpeg();

// Writes a clip as it comes, through the program ffmpeg. However it ends, what has reached the file can
// be played. Everything but the destructor throws Error, and all but the constructor wait for FFmpeg.
class VideoWriter {
public:
    // Without FFmpeg, a file of that name is left alone.
    explicit VideoWriter(std::filesystem::path file, const VideoShape& shape = {});

    // Each lasts for one of the console's frames. `rgb` is a whole picture of three bytes a pixel.
    void add_picture(std::span<const u8> rgb);
    // At the nominal rate.
    void add_sound(std::span<const StereoSample> samples);
    void finish();

private:
    void send(std::span<const u8> bytes);
    [[noreturn]] void fail();

    std::filesystem::path file_;
    std::filesystem::path program_;
    VideoShape shape_;
    std::optional<Subprocess> ffmpeg_;
    bool has_picture_ = false;
};

}  // namespace dotwire
