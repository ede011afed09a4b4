#include "cli/batch_run.h"

#include <fmt/core.h>

#include <chrono>
#include <ctime>

#include "cli/checks.h"
#include "cli/console_files.h"
#include "cli/port_run.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "core/debug/console_view.h"
#include "core/formats/state/state_file.h"
#include "core/platform/file_io.h"
#include "core/session/link/printer_link.h"

namespace dotwire::cli {
namespace {

// `first` is which of the command's consoles the session starts with.
void start_from_state(Session& session, const std::filesystem::path& file, const RunOptions& options,
                      std::size_t first = 0) {
    if (file.empty()) {
        return;
    }
    const Notes notes = load_state(session, read_file(file, largest_state_file), file);
    for (std::size_t index = 0; index < session.size(); ++index) {
        const std::optional<Model> wanted = options.consoles[first + index].model;
        const Model saved = session.console(index).options().model;
        if (wanted && *wanted != saved) {
            throw std::runtime_error(fmt::format("{} is a state of the model {}, not {}.", file.string(),
                                                 traits_of(saved).name, traits_of(*wanted).name));
        }
    }
    print_notes(notes);
}

std::unique_ptr<Session> start_session(std::deque<ConsoleFiles>& files, const RunOptions& options) {
    auto session = std::make_unique<Session>(files[0].switch_on(options));
    if (!options.port.printer.empty()) {
        session->plug_in(std::make_unique<PrinterLink>());
    }
    const bool states_apart = std::ranges::any_of(
        options.consoles, [](const ConsoleArguments& each) { return !each.state.empty(); });
    if (states_apart) {
        start_from_state(*session, options.load_state, options);
    }
    for (std::size_t index = 1; index < files.size(); ++index) {
        Session alone(files[index].switch_on(options));
        start_from_state(alone, options.consoles[index].state, options, index);
        session->attach(alone.replace(0, nullptr));
    }
    if (!states_apart) {
        start_from_state(*session, options.load_state, options);
    }
    if (options.adapter) {
        session->use_adapter(true);
    }
    return session;
}

RunResult run_frames(Session& session, PortRun& port, std::deque<ConsoleFiles>& files, i64 frames) {
    RunResult result;
    const auto start = std::chrono::steady_clock::now();
    const Time start_time = session.now();
    for (std::size_t index = 0; index < files.size(); ++index) {
        result.lines[index] = -session.console(index).lines_output();
    }

    const i64 last_frame = session.frames() + frames;
    Progress progress;
    while (session.frames() < last_frame && result.stopped == StopReason::TimeReached) {
        progress.show(frames - (last_frame - session.frames()), frames, "frames");
        FrameInput input;
        for (std::size_t index = 0; index < files.size(); ++index) {
            input[index] = files[index].input().input_at(session.frames());
            input[index]->scene = files[index].scene();
        }
        session.apply(input);
        result.stopped = port.run_frame();
        for (std::size_t index = 0; index < files.size(); ++index) {
            result.samples[index] += files[index].after_frame(session.console(index));
        }
    }

    for (std::size_t index = 0; index < files.size(); ++index) {
        result.lines[index] += session.console(index).lines_output();
    }
    result.dots = session.now() - start_time;
    result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    return result;
}

void tell_of_crash(Console& console, const std::filesystem::path& cartridge) {
    if (console.locked()) {
        print_note(fmt::format("{} ran an illegal opcode, which locked the CPU.", cartridge.string()));
    } else if (const std::string crash = debug::ConsoleView(console).crash(); !crash.empty()) {
        print_note(fmt::format("{} has crashed into {}.", cartridge.string(), crash));
    }
}

}  // namespace

void run_batch(const RunOptions& options) {
    options.check();
    // It outlives the files, which may watch its consoles.
    std::unique_ptr<Session> session;
    std::deque<ConsoleFiles> files(options.consoles.begin(), options.consoles.end());
    session = start_session(files, options);
    // Better to fail now than after a long run.
    std::vector<Checks> checks;
    checks.reserve(files.size());
    for (std::size_t index = 0; index < files.size(); ++index) {
        checks.emplace_back(session->console(index), files[index].symbols(), options);
    }
    std::ranges::for_each(options.outputs(), check_writable);
    for (std::size_t index = 0; index < files.size(); ++index) {
        files[index].open_recordings(session->console(index));
    }
    files[0].start_tracing(session->console(0), options);

    for (std::size_t index = 0; index < session->size(); ++index) {
        session->console(index).count_blocks(options.stats);
        if (session->linked() && !session->console(index).model().has_link_port) {
            print_note(fmt::format("{} is not linked: the model sgb has no link port, but sgb2 has.",
                                   options.consoles[index].cartridge.file().string()));
        }
    }
    if (session->console(0).options().engine != options.engine) {
        print_note("The JIT needs an x86-64 CPU and executable memory, so the interpreter runs instead.");
    }
    session->console(0).stop_at_software_breakpoint(options.until_breakpoint);
    const std::unique_ptr<PortRun> port = PortRun::start(*session, options);
    RunResult result = run_frames(*session, *port, files, options.frames);

    // Progress first: it is the one output that another run may not give again.
    for (std::size_t index = 0; index < files.size(); ++index) {
        files[index].write_save(session->console(index));
    }
    if (!options.save_state.empty()) {
        replace_file(options.save_state, encode_state(*session, std::time(nullptr)));
    }
    port->finish();
    for (std::size_t index = 0; index < files.size(); ++index) {
        files[index].write_outputs(session->console(index));
        result.peeks.push_back(checks[index].peeks());
        if (options.expectations.empty()) {
            tell_of_crash(session->console(index), options.consoles[index].cartridge.file());
        }
    }
    if (!options.crash_report.empty() && !debug::ConsoleView(session->console(0)).crash().empty()) {
        files[0].write_crash_report(*session, options.crash_report);
    }
    print_report(*session, options, result);
    checks[0].verify(options.consoles[0].cartridge.file(), result.stopped);
}

}  // namespace dotwire::cli
