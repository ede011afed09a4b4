#include "core/formats/battery/clock_file.h"

#include "core/platform/file_io.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t largest_clock_file = std::size_t{1} << 20;
// Little-endian in RetroArch's core, and big-endian in Gambatte itself.
constexpr std::size_t long_origin_size = 8;
constexpr std::size_t short_origin_size = 4;

bool is_origin_size(std::size_t size) {
    return size == long_origin_size || size == short_origin_size;
}

}  // namespace

bool decode_clock_file(std::span<const u8> bytes, WallTime written, std::optional<WallTime> now,
                       Cartridge& cartridge) {
    if (is_clock_footer_size(cartridge.header(), bytes.size())) {
        read_clock_footer(bytes, now, cartridge);
        return true;
    }
    if (!is_origin_size(bytes.size())) {
        return false;
    }
    ByteReader in(bytes);
    const WallTime origin =
        bytes.size() == long_origin_size ? in.number<i64>() : __builtin_bswap32(in.number<u32>());
    pass_time_since(origin, std::max(now.value_or(written), written), cartridge);
    return true;
}

std::vector<u8> encode_clock_file(const Cartridge& cartridge, WallTime now, std::size_t size) {
    std::vector<u8> bytes;
    ByteWriter out(bytes);
    if (!is_origin_size(size)) {
        write_clock_footer(cartridge, now, size, out);
    } else if (const std::optional<i64> seconds = seconds_on_running_clock(cartridge)) {
        if (size == long_origin_size) {
            out.number<i64>(now - *seconds);
        } else {
            out.number<u32>(__builtin_bswap32(now - *seconds));
        }
    }
    return bytes;
}

std::optional<ClockFile> ClockFile::load(const fs::path& save, std::optional<WallTime> now,
                                         Cartridge& cartridge) {
    const fs::path path = fs::path(save).replace_extension(".rtc");
    if (std::error_code error; path == save || !fs::is_regular_file(path, error)) {
        return std::nullopt;
    }
    const std::vector<u8> bytes = read_file(path, largest_clock_file);
    if (!decode_clock_file(bytes, time_written(path), now, cartridge)) {
        throw Error(
            translatable("core", "%1 is not a clock that Dotwire knows, so the clock starts at zero."), path);
    }
    return ClockFile(path, bytes.size());
}

bool ClockFile::store(const Cartridge& cartridge, WallTime now) const {
    const std::vector<u8> bytes = encode_clock_file(cartridge, now, size_);
    if (bytes.empty()) {
        return false;
    }
    try {
        replace_file(path_, bytes);
    } catch (const Error&) {
        return false;
    }
    return true;
}

}  // namespace dotwire
