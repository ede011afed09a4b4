// Text that is pasted into Join, and the addresses that a router gives.

#include "core/net/reach/invitation.h"
#include "core/net/reach/router.h"
#include "tests/fuzz/support/fuzzer.h"

namespace dotwire::test {

void fuzz(std::span<const u8> input) {
    const std::string_view text = text_of(input);
    if (const std::optional<net::Invitation> found = net::find_invitation(text)) {
        const std::optional<net::Invitation> again = net::find_invitation(found->text());
        expect(again && again->text() == found->text() && again->code == found->code,
               "an invitation reads back");
    }
    if (!text.empty()) {
        const std::optional<net::Invitation> sent =
            net::find_invitation(net::Invitation{{"host"}, std::string(text)}.text() + ".");
        expect(sent && sent->code == text, "any code fits an invitation");
    }
    if (const std::optional<u32> server = net::server_of(text)) {
        expect(text.starts_with("http://" + net::ip_text(*server)), "a server is named in plain numbers");
    }
}

std::vector<Bytes> seeds() {
    return text_seeds({"dotwire://192.168.1.20:47810/12345678", "Come: <Dotwire://example.org/a%20b%C3%BC>.",
                       "http://192.168.1.1:5000/rootDesc.xml"});
}

}  // namespace dotwire::test
