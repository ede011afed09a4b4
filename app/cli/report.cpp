#include "cli/report.h"

#include <fmt/core.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "core/debug/console_view.h"
#include "core/text/plain_text.h"

namespace dotwire::cli {
namespace {

using Json = nlohmann::ordered_json;

// Each byte as the character with its number.
std::string latin1_to_utf8(std::string_view bytes) {
    std::string text;
    for (const char byte : bytes) {
        if (const auto code = static_cast<u8>(byte); code >= 0x80) {
            text += {static_cast<char>(0xC0 | code >> 6), static_cast<char>(0x80 | (code & 0x3F))};
        } else {
            text += byte;
        }
    }
    return text;
}

Json memory_report(Console& console, const std::vector<Peek>& peeks) {
    Json memory = Json::object();
    for (const Peek& peek : peeks) {
        std::string hex;
        for (std::size_t offset = 0; offset < peek.length; ++offset) {
            const debug::Location at = debug::Location{peek.address, peek.bank} + static_cast<i64>(offset);
            hex += fmt::format("{:02X}",
                               at.bank ? debug::ConsoleView(console).read(at) : console.peek(at.address));
        }
        memory[peek.label] = hex;
    }
    return memory;
}

double ratio(double part, double whole) {
    return whole > 0 ? std::round(part / whole * 1e4) / 1e4 : 0;
}

Json jit_report(const Console& console) {
    const EngineStats stats = console.engine_stats();
    Json hottest = Json::array();
    for (const HotBlock& block : stats.hottest) {
        const std::string bank = block.bank ? fmt::format("{:02X}", *block.bank) : "RAM";
        hottest.push_back({{"block", fmt::format("{}:{:04X}", bank, block.address)},
                           {"runs", block.runs},
                           {"cycles", block.cycles}});
    }
    return {
        {"opt", console.options().jit.level},
        {"blocks_compiled", stats.blocks_compiled},
        {"blocks_per_frame", ratio(static_cast<double>(stats.blocks_run) * dots_per_frame, stats.dots)},
        {"code_bytes", stats.code_bytes},
        {"cache_flushes", stats.cache_flushes},
        {"compiled_share", ratio(stats.compiled_dots, stats.dots)},
        {"interpreted_share", ratio(stats.interpreted_dots, stats.dots)},
        {"skipped_share", ratio(stats.skipped_dots, stats.dots)},
        {"hottest_blocks", hottest},
    };
}

Json console_report(Session& session, std::size_t index, const RunOptions& options, const RunResult& result) {
    Console& console = session.console(index);
    const RegisterValues r = console.registers();
    Json report{
        {"frames", session.frames()},
        {"stopped", result.stopped == StopReason::SoftwareBreakpoint ? "ld-b-b" : "frames"},
        {"registers",
         {{"a", r.a},
          {"f", r.f},
          {"b", r.b},
          {"c", r.c},
          {"d", r.d},
          {"e", r.e},
          {"h", r.h},
          {"l", r.l},
          {"sp", r.sp},
          {"pc", r.pc}}},
        {"memory", memory_report(console, result.peeks.empty() ? options.peeks : result.peeks[index])},
        {"serial", latin1_to_utf8(console.serial_output())},
        {"state_hash", fmt::format("{:016x}", console.state_hash())},
    };
    if (options.stats) {
        const double frames = static_cast<double>(result.dots) / dots_per_frame;
        report["stats"] = {
            {"engine", name_of(console.options().engine)},
            {"model", traits_of(console.options().model).name},
            {"lines_output", result.lines[index]},
            {"samples_output", result.samples[index]},
            {"seconds", std::round(result.seconds * 1e6) / 1e6},
            {"frames_per_second", result.seconds > 0 ? std::llround(frames / result.seconds) : 0},
        };
        if (console.options().engine == Engine::Jit) {
            report["stats"].update(jit_report(console));
        }
    }
    return report;
}

void print_row(const std::string& label, const Json& value) {
    fmt::print("{:<18} {}\n", label, value.is_string() ? printable(value.get<std::string>()) : value.dump());
}

void print_text(const Json& report) {
    print_row("frames", report["frames"]);
    print_row("stopped", report["stopped"]);
    std::string registers;
    for (const auto& [name, value] : report["registers"].items()) {
        registers += fmt::format("{}={:0{}X} ", name, value.get<int>(), 2 * name.size());
    }
    print_row("registers", trimmed(registers));
    for (const auto& [label, hex] : report["memory"].items()) {
        print_row(label, hex);
    }
    const auto serial = report["serial"].get<std::string>();
    for (std::size_t start = 0, end = 0; start < serial.size(); start = end + 1) {
        end = std::min(serial.find('\n', start), serial.size());
        print_row("serial", serial.substr(start, end - start));
    }
    print_row("state_hash", report["state_hash"]);
    if (report.contains("stats")) {
        for (const auto& [name, value] : report["stats"].items()) {
            for (const Json& row : value.is_array() ? value : Json::array({value})) {
                print_row(name, row);
            }
        }
    }
}

}  // namespace

void print_report(Session& session, const RunOptions& options, const RunResult& result) {
    Json reports = Json::array();
    for (std::size_t index = 0; index < session.size(); ++index) {
        reports.push_back(console_report(session, index, options, result));
    }
    if (options.json) {
        constexpr bool ascii_only = true;
        const Json whole = session.linked() ? Json{{"consoles", reports}} : reports[0];
        fmt::print("{}\n", whole.dump(-1, ' ', ascii_only));
        return;
    }
    for (std::size_t index = 0; index < reports.size(); ++index) {
        if (session.linked()) {
            fmt::print("{}console {}\n", index == 0 ? "" : "\n", index + 1);
        }
        print_text(reports[index]);
    }
}

}  // namespace dotwire::cli
