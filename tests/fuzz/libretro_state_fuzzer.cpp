// The header of a libretro state. What it holds has fuzzers of its own.

#include "../../app/libretro/state_header.h"
#include "tests/fuzz/support/fuzzer.h"

namespace dotwire::test {

void fuzz(std::span<const u8> input) {
    if (const auto content = libretro::content_of(input)) {
        expect(content->bytes.data() >= input.data() &&
                   content->bytes.data() + content->bytes.size() <= input.data() + input.size(),
               "the content lies within the state");
    }
}

std::vector<Bytes> seeds() {
    return {with_prefix({'D', 'W', 'S', 'T', 16, 0, 0, 0}, noise(24)),
            with_prefix({'D', 'W', 'F', 'L', 24, 0, 0, 0}, noise(24))};
}

}  // namespace dotwire::test
