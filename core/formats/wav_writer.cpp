#include "core/formats/wav_writer.h"

#include "core/platform/file_io.h"

namespace dotwire {
namespace {

constexpr u32 header_size = 44;
constexpr u32 largest_data_size = (0xFFFFFFFF - header_size) / sizeof(StereoSample) * sizeof(StereoSample);
constexpr std::size_t write_size = 0x10000;

}  // namespace

WavWriter::WavWriter(std::filesystem::path file, int sample_rate)
    : file_(std::move(file)), handle_(create_file(file_)), sample_rate_(sample_rate) {
    // A pipe keeps this first size, and players then read it to its end.
    write_all(handle_, header(largest_data_size), file_);
}

WavWriter::~WavWriter() {
    try {
        flush();
    } catch (const Error&) {
        // Whoever wants to hear of it calls flush() first.
    }
}

void WavWriter::append(std::span<const StereoSample> samples) {
    if (samples.size_bytes() > largest_data_size - data_size_ - pending_.size()) {
        throw Error(translatable("core", "%1 is full: a WAV file holds at most 4 GiB."), file_);
    }
    ByteWriter(pending_).bytes({reinterpret_cast<const u8*>(samples.data()), samples.size_bytes()});
    if (pending_.size() >= write_size) {
        flush();
    }
}

void WavWriter::flush() {
    const std::vector<u8> bytes = std::exchange(pending_, {});
    write_all(handle_, bytes, file_);
    data_size_ += bytes.size();
    if (handle_.seek_to_start()) {
        write_all(handle_, header(data_size_), file_);
        handle_.seek_to_end();
    }
}

std::vector<u8> WavWriter::header(u32 data_size) const {
    constexpr u32 format_size = 16;
    constexpr u16 pcm = 1;
    constexpr u16 channels = 2;
    constexpr u16 sample_bits = 16;

    std::vector<u8> bytes;
    ByteWriter out(bytes);
    out.text("RIFF");
    out.number<u32>(header_size - 8 + data_size);
    out.text("WAVEfmt ");
    out.number<u32>(format_size);
    out.number<u16>(pcm);
    out.number<u16>(channels);
    out.number<u32>(sample_rate_);
    out.number<u32>(sample_rate_ * sizeof(StereoSample));
    out.number<u16>(sizeof(StereoSample));
    out.number<u16>(sample_bits);
    out.text("data");
    out.number<u32>(data_size);
    return bytes;
}

}  // namespace dotwire
