#include "core/formats/video/avi_stream.h"

#include "core/text/bytes.h"

namespace dotwire::avi {
namespace {

using Bytes = std::vector<u8>;

constexpr u32 sample_size = sizeof(StereoSample);

constexpr u32 halves(u32 first, u32 second) {
    return first | second << 16;
}

Bytes fields(std::string_view tag, std::initializer_list<u32> numbers) {
    Bytes bytes;
    ByteWriter out(bytes);
    out.text(tag);
    for (const u32 number : numbers) {
        out.number<u32>(number);
    }
    return bytes;
}

Bytes joined(std::initializer_list<Bytes> parts) {
    Bytes bytes;
    for (const Bytes& part : parts) {
        ByteWriter(bytes).bytes(part);
    }
    return bytes;
}

// Every size here is even, so none needs padding.
Bytes chunk(std::string_view tag, std::span<const u8> content) {
    Bytes bytes = fields(tag, {static_cast<u32>(content.size())});
    ByteWriter(bytes).bytes(content);
    return bytes;
}

// It has `rate` / `scale` units a second. A `unit_size` of 0 makes each chunk one unit.
Bytes stream(std::string_view type, u32 scale, u32 rate, u32 unit_size, const Bytes& format) {
    const Bytes stream_header = fields(type, {0, 0, 0, 0, scale, rate, 0, 0, 0, 0, unit_size, 0, 0});
    return chunk("LIST", joined({fields("strl", {}), chunk("strh", stream_header), chunk("strf", format)}));
}

}  // namespace

Bytes header(const VideoShape& shape) {
    const u32 width = shape.width;
    const u32 height = shape.height;
    const u32 frame_microseconds = 1'000'000 * dots_per_frame / shape.clock_rate;
    constexpr u32 interleaved = 0x100;
    constexpr u32 streams = 2;
    const Bytes main =
        fields("", {frame_microseconds, 0, 0, interleaved, 0, 0, streams, 0, width, height, 0, 0, 0, 0});
    // BITMAPINFOHEADER: its size, the picture's, one plane of 24 bits, no compression.
    const Bytes bitmap = fields("", {40, width, height, halves(1, 24), 0, 0, 0, 0, 0, 0});
    // WAVEFORMAT: PCM in two channels, samples and bytes a second, 16 bits.
    const Bytes wave = fields(
        "", {halves(1, 2), nominal_sample_rate, nominal_sample_rate * sample_size, halves(sample_size, 16)});
    const Bytes headers = joined({fields("hdrl", {}), chunk("avih", main),
                                  stream("vids", dots_per_frame, shape.clock_rate, 0, bitmap),
                                  stream("auds", 1, nominal_sample_rate, sample_size, wave)});
    // A size of 0 reaches to the end.
    return joined({fields("RIFF", {0}), fields("AVI ", {}), chunk("LIST", headers), fields("LIST", {0}),
                   fields("movi", {})});
}

// A bitmap has blue first, and its last line.
Bytes picture_chunk(const VideoShape& shape, std::span<const u8> rgb) {
    Bytes bitmap(rgb.size());
    const std::size_t height = shape.height;
    const std::size_t line_size = 3 * shape.width;
    for (std::size_t line = 0; line < height; ++line) {
        const u8* from = &rgb[line * line_size];
        u8* to = &bitmap[(height - 1 - line) * line_size];
        for (std::size_t at = 0; at < line_size; at += 3) {
            std::reverse_copy(from + at, from + at + 3, to + at);
        }
    }
    return chunk("00db", bitmap);
}

Bytes sound_chunk(std::span<const StereoSample> samples) {
    return chunk("01wb", {reinterpret_cast<const u8*>(samples.data()), samples.size_bytes()});
}

}  // namespace dotwire::avi
