// The header, the zstd frame and the list of sections of a state file.

#include <zstd.h>

#include "core/formats/state/state_container.h"
#include "tests/fuzz/support/fuzzer.h"

namespace dotwire::test {
namespace {

constexpr std::size_t header_size = 24;

void unpack(Bytes file) {
    if (file.size() >= header_size) {
        seal_state(file);
    }
    try {
        succeeds([&] {
            const Sections sections = unpack_sections(file, "state");
            file = pack_sections(sections);
            seal_state(file);
            expect(unpack_sections(file, "state") == sections, "sections survive packing");
        });
    } catch (const MalformedData&) {
        return;
    }
}

Bytes file_around(std::span<const u8> plain) {
    Bytes packed(ZSTD_compressBound(plain.size()));
    packed.resize(ZSTD_compress(packed.data(), packed.size(), plain.data(), plain.size(), 1));
    Bytes file = pack_sections({});
    file.resize(header_size - sizeof(u32));
    ByteWriter(file).number<u32>(packed.size());
    return with_prefix(file, packed);
}

}  // namespace

// The input is taken both as a file and as what is packed in one.
void fuzz(std::span<const u8> input) {
    unpack({input.begin(), input.end()});
    unpack(file_around(input));
}

std::vector<Bytes> seeds() {
    return {pack_sections({{"one", {1, 2, 3}}, {"two", Bytes(100)}}), {1, 0, 'a', 2, 0, 0, 0, 7, 7}};
}

}  // namespace dotwire::test
