#include "core/runtime/framer.h"

#include "core/machine/console.h"
#include "devices/sgb/own_border.h"

namespace dotwire {

Framing borrow_border(const Cartridge& cartridge) {
    constexpr i64 most_frames = 20 * 60;
    Cartridge copy = cartridge;
    copy.switch_off();
    Console console(std::move(copy), {.model = Model::Sgb2, .video = false, .audio = false});
    while (console.frames() < most_frames && !console.framing().border) {
        console.run_frame();
    }
    return console.framing();
}

Framing Framer::framing_for(Console& console, const SgbChoices& choices) {
    Framing framing = console.framing();
    if (choices.borders == Borders::Hidden) {
        framing.border = nullptr;
        return framing;
    }
    if (choices.borrow_border && console.model().has_cgb_mode && console.cartridge().header().supports_sgb) {
        if (!borrowed_) {
            borrowed_ = borrow_border(console.cartridge());
        }
        framing.border = borrowed_->border;
        framing.backdrop = borrowed_->backdrop;
    }
    return choices.borders == Borders::Always ? sgb::with_a_border(std::move(framing)) : framing;
}

}  // namespace dotwire
