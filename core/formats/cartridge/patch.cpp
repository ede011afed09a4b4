#include "core/formats/cartridge/patch.h"

#include <fmt/core.h>
#include <zlib.h>

#include <functional>

#include "core/formats/cartridge/cartridge_loader.h"
#include "core/text/bytes.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;
using ByteView = std::span<const u8>;

void check_size(u64 size, const fs::path& file) {
    if (size > largest_cartridge_file) {
        throw Error(translatable("core", "The patch %1 was not applied: its result would be over %2 MiB."),
                    file, largest_cartridge_file >> 20);
    }
}

std::size_t read_big_endian(ByteReader& in, std::size_t size) {
    std::size_t value = 0;
    for (const u8 byte : in.bytes(size)) {
        value = value << 8 | byte;
    }
    return value;
}

// The end marker is also the offset 454F46, so what follows it decides. Tools leave there a size to cut the
// result to, padding, or a remark.
bool ends_ips(ByteView rest) {
    const bool padding = std::ranges::adjacent_find(rest, std::not_equal_to()) == rest.end();
    const bool remark = std::ranges::all_of(rest, [](u8 byte) { return byte >= '\t'; });
    return rest.size() <= 3 || padding || (remark && !text_of(rest).ends_with("EOF"));
}

std::vector<u8> apply_ips(ByteView rom, ByteReader in, const fs::path& file) {
    constexpr std::size_t end_marker = 'E' << 16 | 'O' << 8 | 'F';
    std::vector<u8> result(rom.begin(), rom.end());
    for (std::size_t offset = 0; (offset = read_big_endian(in, 3)) != end_marker || !ends_ips(in.rest());) {
        const std::size_t literal_size = read_big_endian(in, 2);
        const std::size_t size = literal_size != 0 ? literal_size : read_big_endian(in, 2);
        check_size(offset + size, file);
        result.resize(std::max(result.size(), offset + size));
        if (literal_size != 0) {
            std::ranges::copy(in.bytes(size), result.data() + offset);
        } else {
            std::fill_n(result.data() + offset, size, in.number<u8>());
        }
    }
    // An extension: the size to cut the result to.
    if (in.rest().size() == 3) {
        const std::size_t size = read_big_endian(in, 3);
        result.resize(size != 0 ? std::min(result.size(), size) : result.size());
    }
    return result;
}

// Seven bits a byte, lowest first; the top bit marks the last.
u64 read_varying(ByteReader& in) {
    u64 value = 0;
    for (u64 scale = 1;; scale <<= 7, value += scale) {
        require_well_formed(scale < u64{1} << 42);
        const u8 byte = in.number<u8>();
        value += (byte & 0x7F) * scale;
        if (bit(byte, 7)) {
            return value;
        }
    }
}

void apply_ups(ByteView rom, ByteReader& in, std::span<u8> result) {
    copy_what_fits(rom, result);
    for (u64 offset = 0; !in.empty(); ++offset) {
        offset += read_varying(in);
        for (u8 difference = 0; (difference = in.number<u8>()) != 0; ++offset) {
            if (offset < result.size()) {
                result[offset] ^= difference;
            }
        }
    }
}

void apply_bps(ByteView rom, ByteReader& in, std::span<u8> result) {
    enum Action : u8 { SourceRead, TargetRead, SourceCopy, TargetCopy };
    const auto move = [&](u64& position) {
        const u64 distance = read_varying(in);
        position += (distance & 1) != 0 ? -(distance >> 1) : distance >> 1;
    };
    const auto from_rom = [&](u64 position, u64 size) {
        ByteReader source(rom);
        source.bytes(position);
        return source.bytes(size);
    };

    in.bytes(read_varying(in));  // metadata
    u64 source_position = 0;
    u64 target_position = 0;
    for (u64 done = 0, size = 0; !in.empty(); done += size) {
        const u64 command = read_varying(in);
        size = (command >> 2) + 1;
        require_well_formed(size <= result.size() - done);
        const std::span<u8> out = result.subspan(done, size);
        switch (command & 3) {
        case SourceRead: copy_what_fits(from_rom(done, size), out); break;
        case TargetRead: copy_what_fits(in.bytes(size), out); break;
        case SourceCopy:
            move(source_position);
            copy_what_fits(from_rom(source_position, size), out);
            source_position += size;
            break;
        default:
            move(target_position);
            require_well_formed(target_position < done);
            // A byte at a time, since a run repeats what it has just written.
            for (u8& byte : out) {
                byte = result[target_position++];
            }
            break;
        }
    }
}

u32 crc_of(ByteView bytes) {
    return crc32_z(0, bytes.data(), bytes.size());
}

// BPS and UPS share their frame: two sizes in front, three checksums behind.
std::vector<u8> apply_checked(ByteView rom, ByteView patch, const fs::path& file,
                              void (*apply)(ByteView, ByteReader&, std::span<u8>)) {
    constexpr std::size_t magic_size = 4;
    constexpr std::size_t footer_size = 12;
    require_well_formed(patch.size() >= magic_size + footer_size);
    ByteReader footer(patch.last(footer_size));
    const auto source_crc = footer.number<u32>();
    const auto target_crc = footer.number<u32>();
    require_well_formed(footer.number<u32>() == crc_of(patch.first(patch.size() - sizeof(u32))));

    const u32 rom_crc = crc_of(rom);
    if (rom_crc != source_crc && rom_crc == target_crc) {
        throw Error(translatable("core", "The patch %1 was not applied: the cartridge has it already."),
                    file);
    }
    if (rom_crc != source_crc) {
        throw Error(translatable("core",
                                 "The patch %1 was not applied: it is for a cartridge with the checksum %2, "
                                 "and this one has %3."),
                    file, fmt::format("{:08X}", source_crc), fmt::format("{:08X}", rom_crc));
    }

    ByteReader in(patch.subspan(magic_size, patch.size() - magic_size - footer_size));
    require_well_formed(read_varying(in) == rom.size());
    const u64 size = read_varying(in);
    check_size(size, file);
    std::vector<u8> result(size);
    apply(rom, in, result);
    require_well_formed(crc_of(result) == target_crc);
    return result;
}

}  // namespace

std::vector<u8> apply_patch(ByteView rom, ByteView patch, const fs::path& patch_file) {
    try {
        if (text_of(patch).starts_with("PATCH")) {
            return apply_ips(rom, ByteReader(patch.subspan(5)), patch_file);
        }
        const bool bps = text_of(patch).starts_with("BPS1");
        require_well_formed(bps || text_of(patch).starts_with("UPS1"));
        return apply_checked(rom, patch, patch_file, bps ? apply_bps : apply_ups);
    } catch (const MalformedData&) {
        throw Error(translatable("core", "The patch %1 was not applied: it is damaged."), patch_file);
    }
}

}  // namespace dotwire
