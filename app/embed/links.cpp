// What the link ports are plugged into.
#include "core/session/link/printer_link.h"
#include "parts.h"

namespace dotwire::embed {

void Emulator::take_console_of(Emulator& other) {
    Parts& all = parts();
    Parts& giver = other.parts();
    giver.hooks.remove_all(0);
    all.seats.push_back(std::move(giver.seats.front()));
    all.session.attach(giver.session.replace(0, nullptr));
    all.reshaped();
    other.parts_.reset();
}

void Emulator::link(Emulator&& second) {
    if (&idle_parts() == &second.idle_parts() || consoles() > 1 || second.consoles() > 1) {
        throw Error("A cable joins two consoles that are each alone.");
    }
    take_console_of(second);
}

void Emulator::link_by_adapter(Emulator&& next) {
    if (&idle_parts() == &next.idle_parts() || next.consoles() > 1 ||
        parts().session.size() == Session::most_consoles) {
        throw Error("The adapter takes up to four consoles, which were each alone.");
    }
    take_console_of(next);
    parts().session.use_adapter(true);
}

Emulator Emulator::unlink() {
    Parts& all = idle_parts(1);
    const std::size_t last = all.seats.size() - 1;
    all.hooks.remove_all(last);
    auto leaving = std::make_unique<Parts>(all.session.detach(last), std::move(all.seats.back()));
    all.seats.pop_back();
    all.reshaped();
    leaving->forget_output();
    return Emulator(std::move(leaving));
}

void Emulator::set_printer(bool plugged_in) {
    Parts& all = idle_parts();
    if (plugged_in && all.session.linked()) {
        throw Error("Only a lone console has room for a printer.");
    }
    if (plugged_in != (all.session.device<PrinterLink>() != nullptr)) {
        all.session.plug_in(plugged_in ? std::make_unique<PrinterLink>() : nullptr);
        all.reshaped();
    }
}

}  // namespace dotwire::embed
