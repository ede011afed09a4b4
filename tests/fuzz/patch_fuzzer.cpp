// Applies any bytes as an IPS, BPS or UPS patch, under right checksums.

#include <zlib.h>

#include "core/formats/cartridge/cartridge_loader.h"
#include "core/formats/cartridge/patch.h"
#include "tests/fuzz/support/fuzzer.h"

namespace dotwire::test {

using namespace std::string_view_literals;

// The checksum of the result stays wrong: it is looked at only when all the work is done.
void fuzz(std::span<const u8> input) {
    static const Bytes rom = noise(100);
    Bytes patch(input.begin(), input.end());
    if (!text_of(input).starts_with("PATCH")) {
        ByteWriter out(patch);
        out.number<u32>(crc32_z(0, rom.data(), rom.size()));
        out.number<u32>(0);
        out.number<u32>(crc32_z(0, patch.data(), patch.size()));
    }
    for (const std::span<const u8> bytes : {input, std::span<const u8>(patch)}) {
        succeeds([&] {
            expect(apply_patch(rom, bytes, "patch").size() <= largest_cartridge_file,
                   "a result keeps the limit");
        });
    }
}

std::vector<Bytes> seeds() {
    return text_seeds({"PATCH\0\0\1\0\2ab\0\0\x08\0\0\0\3zEOF\0\0\x40"sv,
                       "BPS1\xE4\x8B\x81m\x84\x85xy\x86\x8E\x93\x88"sv, "UPS1\xE4\xE5\x81\x02\0\x86x\0"sv});
}

}  // namespace dotwire::test
