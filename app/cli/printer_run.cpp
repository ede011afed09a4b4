#include "cli/printer_run.h"

#include "core/formats/sheet_file.h"
#include "core/platform/file_errors.h"
#include "core/platform/file_io.h"

namespace dotwire::cli {

PrinterRun::PrinterRun(Session& session, const RunOptions& options)
    : PortRun(session),
      printer_(session.device<PrinterLink>()->printer()),
      folder_(options.port.printer),
      name_(options.consoles[0].cartridge.file().stem().string()),
      saves_state_(!options.save_state.empty()),
      sheets_seen_(printer_.paper().sheets_finished()) {
    std::error_code error;
    create_directories(folder_, error);
    if (error) {
        throw write_error(folder_, error.value());
    }
    check_writable(folder_ / (name_ + "-print.png"));
}

StopReason PrinterRun::run_frame() {
    const StopReason reason = session().run_frame();
    if (const Paper& paper = printer_.paper(); paper.sheets_finished() != sheets_seen_) {
        sheets_seen_ = paper.sheets_finished();
        save_sheet(folder_, name_, paper.sheet());
    }
    return reason;
}

void PrinterRun::finish() {
    for (const Sheet& sheet : printer_.sheets_to_come(!saves_state_)) {
        save_sheet(folder_, name_, sheet);
    }
}

}  // namespace dotwire::cli
