#pragma once

#include <deque>
#include <set>

#include "cli/cartridge_argument.h"
#include "cli/port_options.h"
#include "cli/save_order.h"
#include "core/machine/console.h"

namespace dotwire::cli {

struct Peek {
    // As the user wrote it.
    std::string label;
    u16 address;
    std::size_t length;
    // What stands in place of a hex address, until Checks has found its place.
    std::string symbol{};
    std::optional<int> bank{};
};

// What each console has for itself. An empty path is an option that was not given.
struct ConsoleArguments {
    // Adds the cartridge, --model and --input, each ending in `suffix`.
    void declare_inputs(Command& command, const std::string& suffix);
    void declare_save(Command& command, const std::string& suffix);

    CartridgeArgument cartridge;
    std::optional<Model> model;
    std::filesystem::path boot_rom;
    std::filesystem::path input;
    std::filesystem::path camera;
    std::filesystem::path screenshot;
    std::filesystem::path audio;
    std::filesystem::path video;
    std::filesystem::path save;
    // For any console but the first: a state of it alone. RunOptions::load_state is then one of the first.
    std::filesystem::path state;
    WordOrder save_order = WordOrder::LowFirst;
};

// The N of --frames. Throws UsageError.
i64 frame_count(const std::string& text);
Parameter engine_parameter(Engine& engine);
Parameter adapter_parameter(bool& adapter);
Parameter ram_parameter(InitialRam& ram);

// The options of every command that runs consoles for a number of frames.
struct RunOptions {
    // Adds them to `command`, for that many consoles. The second's own options end in 2, and so on.
    void declare(Command& command, std::size_t console_count);
    // Adds only those that a link over the network has too: --frames, --peek, --engine and --json.
    void declare_basics(Command& command);
    // Lets the cartridges from ROM`first` on be left out. Once the options are read, drop_absent_consoles()
    // is due, which throws UsageError if one of those has any.
    void make_optional(Command& command, std::size_t first);
    void drop_absent_consoles();
    // Throws UsageError for options that contradict each other, or that name one file for two things.
    // A command names here any other files that it writes and reads.
    void check(std::vector<std::filesystem::path> written = {},
               std::vector<std::filesystem::path> read = {}) const;
    // The files that the run will write, but for battery saves.
    std::vector<std::filesystem::path> outputs() const;

    // A deque, since the parameters refer to its elements.
    std::deque<ConsoleArguments> consoles;
    // Those that were given for the optional consoles.
    std::set<std::string> optional_parameters;
    bool adapter = false;
    i64 frames = 0;
    Engine engine = fastest_engine;
    JitOptions jit;
    InitialRam ram = InitialRam::Noise;
    bool until_breakpoint = false;
    std::vector<Peek> peeks;
    bool peeks_take_symbols = false;
    std::vector<std::string> expectations;
    std::filesystem::path load_state;
    std::filesystem::path save_state;
    // These four are for a lone console.
    PortOptions port;
    std::filesystem::path trace;
    std::filesystem::path crash_report;
    bool hold_ly = false;
    bool video = true;
    bool border = false;
    bool audio = true;
    bool stats = false;
    bool json = false;
};

}  // namespace dotwire::cli
