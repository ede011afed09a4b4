// Takes any bytes as a picture for the camera, under right checksums, and as the index of an album.

#include <zlib.h>

#include "core/formats/camera/photo_album.h"
#include "core/formats/camera/scene_file.h"
#include "core/formats/png_file.h"
#include "tests/fuzz/support/fuzzer.h"
#include "tests/support/camera.h"

namespace dotwire::test {
namespace {

// A chunk is a length, a name, the data and a checksum.
Bytes with_right_chunk_sums(std::span<const u8> input) {
    Bytes png(input.begin(), input.end());
    for (std::size_t at = 8; at + 12 <= png.size();) {
        const std::size_t size = __builtin_bswap32(ByteReader(std::span(png).subspan(at)).number<u32>());
        if (size > png.size() - at - 12) {
            break;
        }
        const u32 sum = __builtin_bswap32(crc32_z(0, &png[at + 4], size + 4));
        copy_what_fits({reinterpret_cast<const u8*>(&sum), sizeof sum},
                       std::span(png).subspan(at + 8 + size));
        at += size + 12;
    }
    return png;
}

}  // namespace

void fuzz(std::span<const u8> input) {
    succeeds([&] { decode_png_scene(with_right_chunk_sums(input), "picture.png"); });

    static Bytes save = album_save({});
    copy_what_fits(input.last(std::min<std::size_t>(input.size(), 30)), std::span(save).subspan(0x11B2));
    const auto photos = photos_in(save);
    expect(photos && photos->size() <= 30, "an album has at most a photo for each slot");
}

std::vector<Bytes> seeds() {
    return {encode_png(noise(9 * 5), 9, 5, {}), encode_png(noise(3 * 2 * 30), 2, 30, {})};
}

}  // namespace dotwire::test
