// Any datagram that reaches the list of hosts.

#include "core/net/reach/announcement.h"
#include "tests/fuzz/support/fuzzer.h"

namespace dotwire::test {

void fuzz(std::span<const u8> input) {
    if (const std::optional<net::Announcement> read = net::parse_announcement(input)) {
        expect(std::ranges::equal(net::encode_announcement(*read), input),
               "an announcement has one spelling");
    }
}

std::vector<Bytes> seeds() {
    return {net::encode_announcement({net::usual_port, 1, 4, "DOTWIRE"}),
            net::encode_announcement({1, 1, 2, ""})};
}

}  // namespace dotwire::test
