#pragma once

#include "core/net/wire/address.h"

namespace dotwire::net {

// All that a guest needs, as one word to copy and paste: "dotwire://192.168.1.20:47810/12345678".
struct Invitation {
    Destination host;
    std::string code;

    std::string text() const;
};

// Finds the first one in `text`, which may be a whole message.
std::optional<Invitation> find_invitation(std::string_view text);

}  // namespace dotwire::net
