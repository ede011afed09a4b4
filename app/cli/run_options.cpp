#include "cli/run_options.h"

#include <fmt/core.h>

#include "core/formats/screenshot.h"
#include "core/formats/video/video_writer.h"
#include "core/text/numbers.h"

namespace dotwire::cli {
namespace {

namespace fs = std::filesystem;

// Centuries of play, and far from the end of the console's clock.
constexpr i64 most_frames = 1'000'000'000'000;
constexpr std::size_t address_space = 0x10000;

template <typename Value>
Value checked(std::optional<Value> value, const std::string& text, const char* expected) {
    if (!value) {
        throw UsageError("\"" + text + "\" is not " + expected);
    }
    return *value;
}

std::string model_names(const char* separator) {
    std::string names;
    for (const ModelTraits& traits : models) {
        names.append(names.empty() ? "" : separator).append(traits.name);
    }
    return names;
}

std::optional<i64> parse_frames(const std::string& text) {
    const std::optional<i64> frames = parse_number<i64>(text);
    return frames >= 0 && frames <= most_frames ? frames : std::nullopt;
}

std::optional<Peek> parse_peek(const std::string& text, bool with_symbols) {
    const std::size_t colon = text.find(':');
    std::string_view hex = std::string_view(text).substr(0, colon);
    hex.remove_prefix(hex.starts_with('$') ? 1 : hex.starts_with("0x") ? 2 : 0);
    const std::optional<u16> address = parse_number<u16>(hex, 16);
    const std::size_t length =
        colon == std::string::npos ? 1 : parse_number<std::size_t>(text.substr(colon + 1)).value_or(0);
    if (!address && with_symbols && !hex.empty() && !parse_number<u64>(hex, 16) && length > 0) {
        return Peek{text, 0, length, text.substr(0, colon)};
    }
    if (!address || length == 0 || length > address_space - *address) {
        return std::nullopt;
    }
    return Peek{text, *address, length};
}

void declare_console(Command& command, ConsoleArguments& console, const std::string& suffix) {
    console.declare_inputs(command, suffix);
    command.parameters.insert(
        command.parameters.end(),
        {file_parameter("--camera" + suffix, "A PNG for a Pocket Camera to see. Default: a test card",
                        console.camera),
         file_parameter("--screenshot" + suffix, "Write the last picture, as .png or .ppm",
                        console.screenshot),
         file_parameter("--audio" + suffix, "Write all sound, as a 48 kHz stereo WAV", console.audio),
         file_parameter("--video" + suffix,
                        "Write every frame and all sound as .mp4, or a .gif. Needs FFmpeg", console.video)});
    console.declare_save(command, suffix);
}

bool same_file(const fs::path& first, const fs::path& second) {
    std::error_code error;
    if (first.empty() || second.empty() || fs::is_other(first, error)) {
        return false;
    }
    const auto resolved = [&](const fs::path& file) {
        return fs::weakly_canonical(fs::absolute(file, error), error);
    };
    return fs::equivalent(first, second, error) ||
           (!resolved(first).empty() && resolved(first) == resolved(second));
}

std::optional<int> parse_jit_level(const std::string& text) {
    const bool valid = text.size() == 1 && text[0] >= '0' && text[0] <= '0' + JitOptions::highest_level;
    return valid ? std::optional(text[0] - '0') : std::nullopt;
}

void check_video(const RunOptions& options, const fs::path& file) {
    const std::optional<VideoFormat> format = video_format_of(file);
    if (!format) {
        throw UsageError(file.string() + ": a video's name ends in .mp4 or .gif");
    }
    if (!options.video) {
        throw UsageError("--no-video leaves no picture for " + file.string());
    }
    if (!options.audio && format == VideoFormat::Mp4) {
        throw UsageError("--no-audio leaves no sound for " + file.string());
    }
}

void check_files_differ(const RunOptions& options, std::vector<fs::path> written,
                        std::vector<fs::path> others) {
    std::ranges::copy(options.outputs(), std::back_inserter(written));
    if (!same_file(options.load_state, options.save_state)) {
        others.push_back(options.load_state);
    }
    for (const ConsoleArguments& console : options.consoles) {
        written.push_back(console.save);
        others.insert(others.end(), {console.cartridge.file(), console.state, console.input, console.camera,
                                     console.boot_rom});
    }
    for (const fs::path& file : written) {
        for (const fs::path& other : others) {
            if (same_file(file, other)) {
                throw UsageError(file.string() + " is named for two things, and would be overwritten");
            }
        }
        others.push_back(file);
    }
}

}  // namespace

void ConsoleArguments::declare_inputs(Command& command, const std::string& suffix) {
    cartridge.declare(command, suffix);
    command.parameters.insert(
        command.parameters.end(),
        {{"--model" + suffix, model_names("|"),
          "Default: by the header, dmg (a DMG-B) or cgb (a CGB-E). mgb is a Pocket, agb an Advance",
          [this](const std::string& text) {
              model = checked(model_named(text), text, ("one of " + model_names(", ")).c_str());
          }},
         file_parameter("--boot-rom" + suffix, "Start in this boot ROM, not at 0100", boot_rom),
         file_parameter("--input" + suffix, "Buttons, one change a line, such as \"300 a+right\"", input)});
}

void ConsoleArguments::declare_save(Command& command, const std::string& suffix) {
    command.parameters.push_back(
        file_parameter("--save" + suffix, "The battery save: read if it exists, written at the end", save));
    command.parameters.push_back(save_order_parameter(suffix, save_order));
}

i64 frame_count(const std::string& text) {
    return checked(parse_frames(text), text, "a number from 0 to 1000000000000");
}

Parameter engine_parameter(Engine& engine) {
    return {"--engine", "reference|interpreter|jit", "What runs the CPU. Default: the fastest",
            [&engine](const std::string& text) {
                engine = checked(engine_named(text), text, "an engine of this version of Dotwire");
            }};
}

Parameter adapter_parameter(bool& adapter) {
    return flag("--adapter", "Use the four-player adapter, as three or four consoles always do", adapter);
}

Parameter ram_parameter(InitialRam& ram) {
    return {
        "--ram", "noise|zeros", "What RAM holds at power-on. Default: noise",
        [&ram](const std::string& text) { ram = checked(initial_ram_named(text), text, "noise or zeros"); }};
}

void RunOptions::declare_basics(Command& command) {
    command.parameters.push_back({"--frames", "N", "How many frames to run",
                                  [this](const std::string& text) { frames = frame_count(text); }});
    command.parameters.back().required = true;
    command.parameters.push_back(
        {"--peek", "ADDR[:LEN]",
         fmt::format("Report memory at the end: hex address{}, decimal length. May be repeated",
                     peeks_take_symbols ? " or symbol" : ""),
         [this](const std::string& text) {
             peeks.push_back(checked(parse_peek(text, peeks_take_symbols), text,
                                     "a range within 0000-FFFF, such as C000:16"));
         }});
    command.parameters.back().repeatable = true;
    command.parameters.push_back(engine_parameter(engine));
    command.parameters.push_back(flag("--json", "Print the report as JSON", json));
}

void RunOptions::declare(Command& command, std::size_t console_count) {
    peeks_take_symbols = true;
    declare_basics(command);
    for (std::size_t index = 0; index < console_count; ++index) {
        declare_console(command, consoles.emplace_back(), index == 0 ? "" : std::to_string(index + 1));
    }
    command.parameters.insert(
        command.parameters.end(),
        {{"--opt", "0-3", "How many of the JIT's optimisations to use. Default: 3",
          [this](const std::string& text) {
              jit.level = checked(parse_jit_level(text), text, "0, 1, 2 or 3");
          }},
         ram_parameter(ram),
         file_parameter("--load-state", "Start from a state; --frames then means that many more", load_state),
         file_parameter("--save-state", "Write a state at the end", save_state),
         flag("--border", "On a Super Game Boy, pictures are 256x224, with the border", border),
         flag("--no-video", "Skip the drawing", video, false),
         flag("--no-audio", "Skip the mixing", audio, false),
         flag("--stats", "Report speed and engine figures", stats)});
}

void RunOptions::make_optional(Command& command, std::size_t first) {
    for (Parameter& parameter : command.parameters) {
        if (parse_number<std::size_t>(parameter.name.substr(parameter.name.size() - 1)) >= first) {
            parameter.optional = true;
            parameter.take = [this, name = parameter.name, take = parameter.take](const std::string& value) {
                optional_parameters.insert(name);
                take(value);
            };
        }
    }
}

void RunOptions::drop_absent_consoles() {
    for (; consoles.size() > 1 && consoles.back().cartridge.file().empty(); consoles.pop_back()) {
        const std::string number = std::to_string(consoles.size());
        for (const std::string& name : optional_parameters) {
            if (name.ends_with(number)) {
                throw UsageError(fmt::format("{} needs ROM{}", name, number));
            }
        }
    }
}

std::vector<fs::path> RunOptions::outputs() const {
    std::vector<fs::path> files{save_state, trace, crash_report};
    for (const ConsoleArguments& console : consoles) {
        files.insert(files.end(), {console.screenshot, console.audio, console.video});
    }
    std::erase(files, fs::path());
    return files;
}

void RunOptions::check(std::vector<fs::path> written, std::vector<fs::path> read) const {
    for (const ConsoleArguments& console : consoles) {
        if (!console.screenshot.empty() && !is_screenshot_name(console.screenshot)) {
            throw UsageError(console.screenshot.string() + ": a screenshot's name ends in .png or .ppm");
        }
        if (!console.screenshot.empty() && !video) {
            throw UsageError("--no-video leaves no picture for " + console.screenshot.string());
        }
        if (!console.audio.empty() && !audio) {
            throw UsageError("--no-audio leaves no sound for " + console.audio.string());
        }
        if (!console.video.empty()) {
            check_video(*this, console.video);
        }
    }
    check_files_differ(*this, std::move(written), std::move(read));
}

}  // namespace dotwire::cli
