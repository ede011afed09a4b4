#pragma once

#include "devices/cartridge/header.h"

namespace dotwire {

// The model for a player who has chosen none. A monochrome game that knows the Super Game Boy gets the second
// one, on which it keeps its speed and can link.
inline Model automatic_model(const Header& header) {
    return header.color == ColorSupport::None && header.supports_sgb ? Model::Sgb2 : header.preferred_model();
}

}  // namespace dotwire
