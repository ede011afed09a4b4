#include "tests/support/clips.h"

#include <QJsonArray>
#include <QJsonDocument>

#include "core/platform/file_io.h"
#include "core/platform/subprocess.h"
#include "tests/support/scratch.h"

namespace dotwire::test {
namespace {

namespace fs = std::filesystem;

constexpr qsizetype picture_size = 3 * screen_width * screen_height;
constexpr double frame_samples = nominal_sample_rate / frames_per_second;

// Not QProcess, whose way of starting a program ThreadSanitizer takes for a fork.
QByteArray output_of(const char* program, const fs::path& file, const QString& options) {
    std::vector<std::string> arguments{"-v", "error", "-i", "file:" + file.string()};
    std::ranges::transform(options.split(' '), std::back_inserter(arguments), &QString::toStdString);
    const Scratch folder;
    Subprocess(find_program(program).value_or(program), arguments, create_file(folder / "output"),
               std::chrono::minutes(2))
        .finish();
    return QByteArray::fromStdString(
        std::string(text_of(read_file(folder / "output", std::size_t{1} << 30))));
}

}  // namespace

PlayedClip::PlayedClip(fs::path file)
    : file_(std::move(file)),
      pictures_(output_of(
          "ffmpeg", file_,
          "-vsync passthrough -s 160x144 -sws_flags neighbor+full_chroma_int -pix_fmt rgb24 -f rawvideo -")),
      sound_(output_of("ffmpeg", file_, "-ac 1 -f s16le -")) {}

int PlayedClip::frames() const {
    return static_cast<int>(pictures_.size() / picture_size);
}

u32 PlayedClip::color(int frame, int x, int y) const {
    return pictures_.mid(frame * picture_size + 3 * (y * screen_width + x), 3).toHex().toUInt(nullptr, 16);
}

Panel PlayedClip::panel(int frame) const {
    return read_panel([&](int x, int y) { return (color(frame, x, y) >> 8 & 0xFF) < 0x60; });
}

double PlayedClip::frames_of_sound() const {
    return static_cast<double>(sound_.size()) / sizeof(i16) / frame_samples;
}

double PlayedClip::pitch(int first, int end) const {
    constexpr int loud = 500;
    const QByteArray part =
        sound_.mid(2 * std::lround(first * frame_samples), 2 * std::lround((end - first) * frame_samples));
    const auto* samples = reinterpret_cast<const i16*>(part.constData());
    std::vector<double> rises;
    bool high = true;
    for (int index = 0; index < part.size() / 2; ++index) {
        if (!high && samples[index] > loud) {
            rises.push_back(index);
        }
        high = high ? samples[index] > -loud : samples[index] > loud;
    }
    return rises.size() < 2
               ? 0
               : nominal_sample_rate * static_cast<double>(rises.size() - 1) / (rises.back() - rises.front());
}

QJsonObject PlayedClip::description() const {
    const QByteArray json = output_of("ffprobe", file_, "-select_streams v -show_streams -of json");
    return QJsonDocument::fromJson(json).object()["streams"].toArray().at(0).toObject();
}

ReplacedFfmpeg::ReplacedFfmpeg(const fs::path& folder, const QByteArray& script) {
    fs::create_directories(folder);
    if (!script.isEmpty()) {
        replace_file(folder / "ffmpeg",
                     bytes_of(("#!/bin/sh\nPATH='" + path_ + "'\n" + script + '\n').toStdString()));
        fs::permissions(folder / "ffmpeg", fs::perms::owner_all);
    }
    qputenv("PATH", folder.c_str());
}

}  // namespace dotwire::test
