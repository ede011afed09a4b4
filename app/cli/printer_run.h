#pragma once

#include "cli/port_run.h"
#include "core/session/link/printer_link.h"

namespace dotwire::cli {

// A run with a printer, whose sheets go to a folder.
class PrinterRun final : public PortRun {
public:
    // Throws Error if the folder takes no files.
    PrinterRun(Session& session, const RunOptions& options);

    StopReason run_frame() override;
    // Prints what has been ordered. A sheet that may get more parts is torn off, unless a state keeps it.
    void finish() override;

private:
    const Printer& printer_;
    std::filesystem::path folder_;
    std::string name_;
    bool saves_state_;
    u32 sheets_seen_;
};

}  // namespace dotwire::cli
