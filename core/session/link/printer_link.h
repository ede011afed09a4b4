#pragma once

#include "core/session/link/accessory.h"
#include "devices/printer/printer.h"

namespace dotwire {

// The Game Boy Printer on a console's link port. It prints on through a reset of the console.
class PrinterLink final : public Accessory {
public:
    std::string_view name() const override { return "printer"; }
    std::unique_ptr<LinkDevice> blank() const override { return std::make_unique<PrinterLink>(); }
    void replace(Consoles consoles, std::size_t index) override;
    i64 traffic() const override { return traffic_; }
    void walk(FieldSink& sink) override;

    const Printer& printer() const { return printer_; }

private:
    void catch_up(Time now) override;
    void pass_on(Time now) override { follow_clock(now); }
    Time earliest_pulse(int /*count*/) const override { return never; }
    void follow_clock(Time when);

    Printer printer_;
    // The printer's time at which the console's clock reads zero.
    Time origin_ = 0;
    bool clock_high_ = true;
    i64 traffic_ = 0;
};

}  // namespace dotwire
