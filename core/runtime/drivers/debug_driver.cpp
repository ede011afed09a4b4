#include "core/runtime/drivers/debug_driver.h"

#include "core/debug/commands/typing.h"

namespace dotwire {

DebugDriver::DebugDriver(SeatedSession& seated, bool paused, debug::FrontEnd front_end)
    : ForwardDriver(seated), shell_(seated.session()) {
    shell_.front_end = std::move(front_end);
    shell_.debugger().control().tells_time = true;
    for (std::size_t index = 0; index < seated.session().size(); ++index) {
        shell_.debugger().target(index).knowledge.trail = seated.recent_past.trail(seated.session(), index);
    }
    if (!paused) {
        shell_.debugger().resume();
    }
}

void DebugDriver::set_paused(bool paused) {
    if (paused != this->paused()) {
        shell_.execute(paused ? "pause" : "continue");
    }
}

void DebugDriver::advance_frame(HostClock::time_point now) {
    shell_.debugger().resume({}, seated().seat(0).picture_due());
    while (running() && !seated().session().waiting()) {
        run(now, Taps::OneFrame);
    }
}

Time DebugDriver::run(HostClock::time_point now, Taps taps) {
    const Time dots = seated().run_slice(now, taps, 0, [this](Time end) {
        shell_.follow_session();
        shell_.debugger().run(shell_.debugger().unfinished_run().value_or(end));
    });
    if (paused()) {
        seated().flush_saves();
    }
    return dots;
}

const debug::Trail& DebugDriver::trail(std::size_t console) {
    return shell_.debugger().target(console).knowledge.trail;
}

void DebugDriver::obey(const DebugRequest& request) {
    shell_.follow_session();
    for (std::size_t index = 0; index < request.files.size(); ++index) {
        shell_.use_files(index, request.files[index]);
    }
    try {
        std::visit([this](const auto& what) { take(what); }, request.what);
    } catch (const std::runtime_error& error) {
        shell_.say(error.what());
    }
}

void DebugDriver::take(const DebugRequest::Execute& command) {
    std::vector<std::string>& output = shell_.debugger().control().output;
    if (command.echo == DebugRequest::Echo::Everything) {
        shell_.say("> " + command.line);
    }
    const std::size_t lines_before = output.size();
    const Time time_before = seated().session().now();
    // Any command may step back, or write to the cartridge's RAM.
    seated().before_going_back();
    shell_.execute(command.line);
    if (seated().session().now() < time_before) {
        seated().stop_recording_buttons();
    }
    if (command.echo == DebugRequest::Echo::Errors) {
        output.resize(lines_before);
    }
}

void DebugDriver::take(const DebugRequest::Open& open) {
    debug::Debugger& debugger = shell_.debugger();
    debugger.set_focus(open.console);
    // A breakpoint that cannot be set leaves the game stopped, beside the reason.
    try {
        for (const std::string& address : open.breakpoints) {
            shell_.execute("break " + debug::option_address(address, shell_.symbols()));
        }
    } catch (const std::runtime_error&) {
        debugger.stop("");
        throw;
    }
    if (!open.stop) {
        debugger.resume();
    } else if (debugger.running() && !seated().pacing.suspended) {
        shell_.execute("pause");
    } else {
        debugger.stop("");
    }
}

void DebugDriver::take(const DebugRequest::Say& say) {
    shell_.say(say.text);
}

void DebugDriver::take(const DebugRequest::Inspect& inspect) {
    inspect.result->set_value(std::make_unique<debug::Inspection>(shell_, inspect.viewpoint));
}

}  // namespace dotwire
