#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/machine/boot/initial_ram.h"
#include "core/machine/console_memory.h"
#include "core/machine/engine/engine_stats.h"
#include "core/machine/jit/options.h"
#include "core/machine/output_position.h"
#include "devices/buttons.h"
#include "devices/cartridge/cartridge.h"
#include "devices/framing.h"
#include "devices/model.h"
#include "devices/sound.h"

namespace dotwire {

class Board;
class Jit;
class LinkPort;
namespace sgb {
class Television;
}

// Ways to run the same machine. They differ in speed and in nothing else.
enum class Engine : u8 { Reference, Interpreter, Jit };
inline constexpr Engine fastest_engine = Engine::Jit;

std::string_view name_of(Engine engine);
std::optional<Engine> engine_named(std::string_view name);

struct ConsoleOptions {
    Model model = Model::CgbE;
    Engine engine = fastest_engine;
    // Without these the output work is skipped; the emulated state stays the same.
    bool video = true;
    bool audio = true;
    // Start at 0000 in this, unless it is empty or its size is that of another model.
    std::vector<u8> boot_rom = {};
    JitOptions jit{};
    // It counts only at power-on: a state brings its own RAM.
    InitialRam ram = InitialRam::Noise;
};

enum class StopReason : u8 { TimeReached, SoftwareBreakpoint };

struct RegisterValues {
    u8 a, f, b, c, d, e, h, l;
    u16 sp, pc;

    bool operator==(const RegisterValues&) const = default;
};

// One Game Boy with its cartridge, starting at 0100 in the state that the boot ROM leaves.
class Console {
public:
    Console(Cartridge cartridge, const ConsoleOptions& options);
    ~Console();
    Console(const Console&) = delete;
    Console& operator=(const Console&) = delete;

    // Runs to the first instruction boundary at or after `end`.
    StopReason run_until(Time end);
    // Runs until frames() has grown by one.
    StopReason run_frame() { return run_until((frames() + 1) * dots_per_frame); }
    // Makes runs end right after `ld b,b`.
    void stop_at_software_breakpoint(bool stop) { stop_at_breakpoint_ = stop; }

    Time now() const;
    i64 frames() const { return now() / dots_per_frame; }
    // Nothing while the LCD is off.
    std::optional<Time> next_vblank();
    // When the picture being drawn will be whole; a frame from now while the LCD is off.
    // A run that ends there shows input soonest.
    Time next_picture_time() const;

    void set_buttons(Buttons held);
    // Only a Super Game Boy has them.
    void set_other_pads(const OtherPads& held);
    // How many the game has asked for: 1, 2 or 4.
    std::size_t pads_in_use() const;
    ConsoleMemory memory() { return ConsoleMemory(*board_); }
    LinkPort link_port();

    // Whether the runs from here on draw. A picture is shown only if all its lines were drawn, for which
    // two frames always suffice; until then the last such picture stays.
    void set_video(bool video);
    // What the LCD shows, or a Super Game Boy makes of that. Valid until the next run.
    const Picture& picture() const;
    // With a Super Game Boy's border, once the game has sent one.
    Framing framing() const;
    // Has a Super Game Boy show one of its built-in palettes, or with nothing the game's colours.
    void choose_palette(std::optional<std::size_t> built_in);
    i64 lines_output() const;

    // Whether the runs from here on make sound. Those that don't leave no samples. If they are to be undone
    // without a trace in the sound, switch it on again first.
    void set_audio(bool audio);
    // A bit for each of the four channels.
    void set_audible_channels(u8 mask);
    // The sound since the last call. Valid until the next run.
    std::span<const StereoSample> take_samples();
    // Samples for each second of the model's clock. May be changed between any two runs.
    void set_sample_rate(double rate);

    OutputPosition output_position() const;
    // For a console that has been put back to an earlier state: takes back what it has put out since,
    // but for samples that have been taken.
    void seek_output(const OutputPosition& position);

    // Where the JIT cannot run, the engine in these is the interpreter, which has taken over.
    const ConsoleOptions& options() const { return options_; }
    const ModelTraits& model() const { return traits_of(options_.model); }
    Cartridge& cartridge();
    RegisterValues registers() const;
    // Whether an illegal opcode has locked the CPU.
    bool locked() const;
    bool in_boot_rom() const;
    u8 peek(u16 address) { return memory().peek(address); }
    // The last 64 KiB sent as clock master.
    std::string serial_output() const;
    u64 state_hash();

    EngineStats engine_stats() const;
    // Makes the JIT count the runs of each block, which costs a little speed.
    void count_blocks(bool count);

private:
    friend struct BoardAccess;

    ConsoleOptions options_;
    bool stop_at_breakpoint_ = false;
    std::unique_ptr<Board> board_;
    std::unique_ptr<Jit> jit_;
    // Null unless it is a Super Game Boy.
    std::unique_ptr<sgb::Television> television_;
};

}  // namespace dotwire
