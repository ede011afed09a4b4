#pragma once

#include <optional>
#include <stop_token>

#include "devices/cartridge/cartridge.h"
#include "devices/picture.h"

namespace dotwire {

// Whether it is all of one colour, as between two scenes.
bool is_blank(const Picture& picture);

// Runs a cartridge for some seconds with no button pressed, and gives the fullest picture that it showed:
// a maker's logo or a legal notice leaves most of the screen empty, and a title screen doesn't.
// Nothing if it showed none, or was stopped.
std::optional<Picture> make_title_picture(const Cartridge& cartridge, const std::stop_token& stop = {});

}  // namespace dotwire
