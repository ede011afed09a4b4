#include "core/formats/video/video_writer.h"

#include <fmt/core.h>

#include <iterator>
#include <random>
#include <sstream>

#include "core/formats/video/avi_stream.h"
#include "core/platform/file_io.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

constexpr auto encoding_patience = 60s;
// A clip may be hours long.
constexpr auto rewriting_patience = 30min;

constexpr auto common_options = "-nostdin -loglevel error -xerror";
// If this program is killed, the last chunk may be cut off.
constexpr auto from_pipe = "-protocol_whitelist pipe -fflags +discardcorrupt -probesize 32 -f avi -i pipe:0";
// Pixels become even squares, so that 4:2:0, which is all that many players take, smears no colour.
// The fragments of a second each are what makes a file that was cut short playable.
constexpr auto as_mp4 =
    "-vf scale=out_color_matrix=bt709:flags=accurate_rnd+full_chroma_int,format=yuv444p,"
    "scale=iw*4:ih*4:flags=neighbor,format=yuv420p,setsar=1 "
    "-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv "
    "-c:v h264 -preset veryfast -crf 18 -bf 0 -threads 2 -c:a aac -aac_coder fast -b:a 192k "
    "-movflags +empty_moov+delay_moov+default_base_moof -frag_duration 1000000 -f mp4";
// Browsers slow a GIF down that has more than 50 pictures a second. With a palette for each picture,
// nothing has to be held back until the end. Each is stored whole, since FFmpeg 5.1 gets the difference
// between two palettes' pictures wrong.
constexpr auto as_gif =
    "-an -vf fps=50:eof_action=pass,split[a][b];[a]palettegen=stats_mode=single[palette];"
    "[b][palette]paletteuse=new=1:dither=none -gifflags 0 -f gif";
constexpr auto to_standard_output = "-flush_packets 1 pipe:1";

// Options are split at spaces, and a file is one argument whatever its name holds.
class Arguments {
public:
    Arguments() { options(common_options); }

    Arguments& options(const char* text) {
        std::istringstream words(text);
        list_.insert(list_.end(), std::istream_iterator<std::string>(words), {});
        return *this;
    }
    Arguments& input(const char* format, const fs::path& name) {
        return options(format).options("-protocol_whitelist file -i").file(name);
    }
    Arguments& output(const char* format, const fs::path& name) {
        return options(format).options("-n").file(name);
    }
    const std::vector<std::string>& list() const { return list_; }

private:
    Arguments& file(const fs::path& name) {
        list_.push_back("file:" + name.string());
        return *this;
    }

    std::vector<std::string> list_;
};

bool run(const fs::path& program, const Arguments& arguments) {
    return Subprocess(program, arguments.list(), FileHandle(), rewriting_patience).finish() ==
           Subprocess::Ending::Succeeded;
}

// Some players and editors cannot seek in an MP4 of fragments.
bool join_fragments(const fs::path& program, const fs::path& file, const fs::path& draft) {
    return run(program,
               Arguments()
                   .input("-copyts -f mp4", file)
                   .output("-c copy -avoid_negative_ts disabled -movflags +faststart -f mp4", draft));
}

// With one palette, a GIF needs to store only what changes from picture to picture.
bool share_palette(const fs::path& program, const fs::path& file, const fs::path& draft) {
    const fs::path palette = fs::path(draft) += ".palette";
    const bool done =
        run(program,
            Arguments().input("-f gif", file).output("-vf palettegen -pix_fmt bgra -f rawvideo", palette)) &&
        run(program,
            Arguments()
                .input("-f gif", file)
                .input("-f rawvideo -pix_fmt bgra -s 16x16", palette)
                .output("-lavfi [0]scale=iw*2:ih*2:flags=neighbor+full_chroma_inp+full_chroma_int[large];"
                        "[large][1]paletteuse=dither=none:diff_mode=rectangle -f gif",
                        draft));
    std::error_code error;
    fs::remove(palette, error);
    return done;
}

// A whole clip can be put in a better form than one that is still growing. Where that fails, as for want
// of room, it stays as it is.
void rewrite(const fs::path& program, const fs::path& file, VideoFormat format) {
    std::error_code error;
    if (!fs::is_regular_file(file, error)) {
        return;
    }
    const fs::path draft = folder_of(file) / fmt::format(".dotwire-{:08x}", std::random_device()());
    if ((format == VideoFormat::Mp4 ? join_fragments : share_palette)(program, file, draft)) {
        fs::permissions(draft, fs::status(file, error).permissions(), error);
        fs::rename(draft, file, error);
    }
    fs::remove(draft, error);
}

// The first of FFmpeg's messages is the cause of the others.
std::string first_line(const std::string& messages) {
    return messages.substr(0, messages.find('\n'));
}

}  // namespace

std::optional<VideoFormat> video_format_of(const fs::path& file) {
    const std::string extension = extension_of(file);
    return extension == ".mp4"   ? std::optional(VideoFormat::Mp4)
           : extension == ".gif" ? std::optional(VideoFormat::Gif)
                                 : std::nullopt;
}

fs::path find_ffmpeg() {
    if (const std::optional<fs::path> program = find_program("ffmpeg")) {
        return *program;
    }
    throw Error(
        translatable("core", "Video needs the program FFmpeg. Install the package ffmpeg and try again."));
}

VideoWriter::VideoWriter(fs::path file, const VideoShape& shape)
    : file_(std::move(file)), program_(find_ffmpeg()), shape_(shape) {
    const std::optional<VideoFormat> format = video_format_of(file_);
    if (!format) {
        throw Error(translatable("core", "%1 cannot be written: a video’s name ends in .mp4 or .gif."),
                    file_);
    }
    Arguments arguments;
    arguments.options(from_pipe);
    arguments.options(format == VideoFormat::Mp4 ? as_mp4 : as_gif).options(to_standard_output);
    // FFmpeg has the file itself, so it can finish the clip even if this program is killed.
    ffmpeg_.emplace(program_, arguments.list(), create_file(file_), encoding_patience);
    send(avi::header(shape_));
}

void VideoWriter::add_picture(std::span<const u8> rgb) {
    has_picture_ = true;
    send(avi::picture_chunk(shape_, rgb));
}

void VideoWriter::add_sound(std::span<const StereoSample> samples) {
    if (!samples.empty()) {
        send(avi::sound_chunk(samples));
    }
}

void VideoWriter::finish() {
    // Nothing plays a file with no picture.
    if (!has_picture_) {
        add_picture(std::vector<u8>(3 * shape_.width * shape_.height, 0xFF));
    }
    if (ffmpeg_->finish() != Subprocess::Ending::Succeeded) {
        fail();
    }
    rewrite(program_, behind_links(file_), *video_format_of(file_));
}

void VideoWriter::send(std::span<const u8> bytes) {
    if (!ffmpeg_->write(bytes)) {
        fail();
    }
}

void VideoWriter::fail() {
    const bool killed = ffmpeg_->finish() == Subprocess::Ending::Killed;
    const std::string& messages = ffmpeg_->messages();
    for (const std::errc code : {std::errc::no_space_on_device, std::errc::file_too_large}) {
        if (messages.find(std::make_error_code(code).message()) != std::string::npos) {
            throw Error(translatable("core", "%1 ends early: the disk is full. What was written is kept."),
                        file_);
        }
    }
    if (killed || messages.empty()) {
        throw Error(translatable("core", "%1 ends early: FFmpeg was stopped. What was written is kept."),
                    file_);
    }
    throw Error(translatable("core", "%1 ends early. What was written is kept. FFmpeg says: %2"), file_,
                first_line(messages));
}

}  // namespace dotwire
