#include "core/session/link/printer_link.h"

#include "core/session/field_walker.h"

namespace dotwire {

void PrinterLink::replace(Consoles consoles, std::size_t index) {
    origin_ += port().now() - consoles.front()->now();
    clock_high_ = true;
    Accessory::replace(consoles, index);
}

void PrinterLink::walk(FieldSink& sink) {
    walk_component("printer", printer_, sink);
    walk_component("printer_origin", origin_, sink);
    walk_component("printer_clock_high", clock_high_, sink);
}

void PrinterLink::catch_up(Time now) {
    for (Serial& serial = port().serial(); serial.next_toggle() <= now;) {
        const Time when = serial.next_toggle();
        serial.toggle();
        follow_clock(when);
    }
    printer_.catch_up(now + origin_);
}

void PrinterLink::follow_clock(Time when) {
    Serial& serial = port().serial();
    if (serial.clock_out() == clock_high_) {
        return;
    }
    clock_high_ = !clock_high_;
    printer_.catch_up(when + origin_);
    if (clock_high_) {
        printer_.shift(when + origin_, serial.data_out());
        ++traffic_;
    } else {
        serial.set_inputs(when, true, printer_.data_out());
    }
}

}  // namespace dotwire
