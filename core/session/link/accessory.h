#pragma once

#include "core/machine/link_port.h"
#include "core/session/link/link_device.h"

namespace dotwire {

// What is plugged into a lone console, such as a printer or an outside program. As the console's Link it
// moves the bits, also those of the console's own clock. The session's clock is the console's.
class Accessory : public LinkDevice, protected Link {
public:
    void connect(Consoles consoles) override {
        console_ = consoles.front().get();
        port_ = console_->link_port();
        port_.connect(this);
        port_.replan();
    }
    void disconnect() override { port_.disconnect(); }

    StopReason run(Session& /*session*/, Time end) override { return run_console(end); }
    // A lone console stops by itself.
    bool step_until(Time end, const bool& stop) final {
        run_console(end);
        return !stop;
    }

protected:
    // The port moves its bits as late as it can, which must leave no trace at the end of a run.
    StopReason run_console(Time end) {
        const StopReason reason = console_->run_until(end);
        catch_up(port_.now());
        return reason;
    }
    LinkPort& port() { return port_; }
    const LinkPort& port() const { return port_; }

private:
    Console* console_ = nullptr;
    LinkPort port_;
};

}  // namespace dotwire
