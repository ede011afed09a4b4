#include "core/formats/cartridge/gzip.h"

#define ZLIB_CONST
#include <zlib.h>

#include <memory>

#include "core/formats/cartridge/archive_reader.h"

namespace dotwire {

std::vector<u8> gunzip(std::span<const u8> bytes, const std::filesystem::path& file, std::size_t limit,
                       UnpackBudget& budget) {
    constexpr int with_gzip_header = 16;
    z_stream stream{};
    stream.next_in = bytes.data();
    stream.avail_in = bytes.size();
    if (inflateInit2(&stream, MAX_WBITS + with_gzip_header) != Z_OK) {
        throw std::bad_alloc();
    }
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> ender(&stream, inflateEnd);

    std::vector<u8> content;
    std::vector<u8> chunk(0x10000);
    while (content.size() <= limit) {
        stream.next_out = chunk.data();
        stream.avail_out = chunk.size();
        const int status = inflate(&stream, Z_NO_FLUSH);
        budget.spend(chunk.size() - stream.avail_out);
        content.insert(content.end(), chunk.data(), stream.next_out);
        if (status == Z_STREAM_END) {
            // Several may be joined, and padding may follow.
            if (wrapper_of({stream.next_in, stream.avail_in}) != Wrapper::Gzip) {
                break;
            }
            inflateReset(&stream);
        } else if (status != Z_OK) {
            throw damaged_archive(file, stream.msg != nullptr ? stream.msg : "it ends early");
        }
    }
    return content;
}

}  // namespace dotwire
