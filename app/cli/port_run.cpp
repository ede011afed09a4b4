#include "cli/port_run.h"

#include "cli/bgb_run.h"
#include "cli/printer_run.h"

namespace dotwire::cli {

std::unique_ptr<PortRun> PortRun::start(Session& session, const RunOptions& options) {
    const PortOptions& port = options.port;
    if (!port.printer.empty()) {
        return std::make_unique<PrinterRun>(session, options);
    }
    if (port.bgb_connect) {
        return std::make_unique<BgbRun>(session, bgb::Side::Caller, *port.bgb_connect);
    }
    if (port.bgb_listen) {
        return std::make_unique<BgbRun>(session, bgb::Side::Listener, *port.bgb_listen);
    }
    return std::make_unique<PortRun>(session);
}

}  // namespace dotwire::cli
