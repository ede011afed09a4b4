#include "core/formats/state/state_container.h"

#include <xxhash.h>
#include <zstd.h>

#include "core/text/bytes.h"
#include "core/text/message.h"

namespace dotwire {
namespace {

constexpr std::string_view magic = "DOTWIRE\x1A";
constexpr std::size_t checked_from = magic.size() + sizeof(u64);
constexpr std::size_t largest_unpacked_size = std::size_t{32} << 20;
// Ten times what four consoles have. Tiny ones take far more memory than they do room in a file.
constexpr std::size_t most_sections = 16384;
constexpr int packing_level = 3;

u64 checksum_of(std::span<const u8> file) {
    return XXH3_64bits(file.data() + checked_from, file.size() - checked_from);
}

}  // namespace

std::vector<u8> pack_sections(const Sections& sections, u32 version) {
    std::vector<u8> plain;
    ByteWriter body(plain);
    for (const auto& [name, bytes] : sections) {
        body.number<u16>(name.size());
        body.text(name);
        body.number<u32>(bytes.size());
        body.bytes(bytes);
    }
    std::vector<u8> packed(ZSTD_compressBound(plain.size()));
    // An error code is too large a size, so that a failure throws.
    packed.resize(ZSTD_compress(packed.data(), packed.size(), plain.data(), plain.size(), packing_level));

    std::vector<u8> file;
    ByteWriter out(file);
    out.text(magic);
    out.number<u64>(0);
    out.number<u32>(version);
    out.number<u32>(packed.size());
    out.bytes(packed);
    return file;
}

void seal_state(std::span<u8> file) {
    const u64 checksum = checksum_of(file);
    std::memcpy(&file[magic.size()], &checksum, sizeof checksum);
}

bool has_state_header(std::span<const u8> file) {
    return text_of(file).starts_with(magic);
}

Sections unpack_sections(std::span<const u8> file, const std::filesystem::path& name) {
    ByteReader in(file);
    require_well_formed(in.text(magic.size()) == magic);
    const auto checksum = in.number<u64>();
    require_well_formed(checksum == checksum_of(file));
    if (in.number<u32>() > state_format_version) {
        throw Error(
            translatable("core", "%1 was saved by a newer version of Dotwire. Update Dotwire to load it."),
            name);
    }

    const std::span<const u8> packed = in.bytes(in.number<u32>());
    const u64 size = ZSTD_getFrameContentSize(packed.data(), packed.size());
    require_well_formed(size <= largest_unpacked_size);
    std::vector<u8> plain(size);
    require_well_formed(ZSTD_decompress(plain.data(), plain.size(), packed.data(), packed.size()) == size);

    Sections sections;
    std::size_t count = 0;
    for (ByteReader body(plain); !body.empty();) {
        require_well_formed(++count <= most_sections);
        const std::string_view section_name = body.text(body.number<u16>());
        const std::span<const u8> bytes = body.bytes(body.number<u32>());
        sections[std::string(section_name)].assign(bytes.begin(), bytes.end());
    }
    return sections;
}

std::span<const u8> section(const Sections& sections, std::string_view name) {
    const auto found = sections.find(name);
    require_well_formed(found != sections.end());
    return found->second;
}

}  // namespace dotwire
