// Dotwire's core, for use in other programs. This is the whole public interface, and code that
// compiles against it keeps compiling and working with later releases. See docs/embedding.md.
#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace dotwire::embed {

inline constexpr int screen_width = 160;
inline constexpr int screen_height = 144;
// A Super Game Boy's picture in its border.
inline constexpr int border_width = 256;
inline constexpr int border_height = 224;
// What a Pocket Camera sees.
inline constexpr int camera_width = 128;
inline constexpr int camera_height = 112;
inline constexpr int sample_rate = 48'000;
// Of all models but the first Super Game Boy: see Emulator::frame_rate().
inline constexpr double frames_per_second = 4'194'304.0 / 70'224;

// The library's release, such as "1.2.3".
std::string_view version();

// Bad input, or a call that cannot be made now. Nothing has changed. what() is an English sentence
// for people, and its wording is not promised.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

// Any of the constants below, joined by |.
using Buttons = unsigned;
namespace button {
inline constexpr Buttons right = 0x01, left = 0x02, up = 0x04, down = 0x08;
inline constexpr Buttons a = 0x10, b = 0x20, select = 0x40, start = 0x80;
}  // namespace button

// More may follow.
enum class Model { ByHeader, DmgB, CgbC, CgbE, Dmg0, Mgb, Sgb, Sgb2, Cgb0, CgbA, CgbB, CgbD, Agb };

// By the names of `dotwire-cli --model`, such as "dmg". ByHeader is "auto".
Model model_named(std::string_view name);
std::string_view name_of(Model model);

// More may follow at the end, so set these by name.
struct Options {
    Model model = Model::ByHeader;
    // What run_frame() makes. Switching these off saves time and memory. The game runs just the same.
    bool picture = true;
    bool sound = true;
    // Compile to machine code where the host allows it. The results are the same without.
    bool jit = true;
    // What Emulator::battery_save() gave earlier, or a .sav file of another emulator.
    std::vector<std::uint8_t> battery_save = {};
};

// Last draws only the picture that is on show when the run ends. That differs from Every only where a game
// keeps an older picture on show, as by switching a CGB's LCD off for a moment.
enum class Draw { None, Last, Every };

// More may follow at the end, so set these by name.
struct Run {
    std::int64_t frames = 1;
    Draw draw = Draw::Last;
    bool sound = true;
    // Each frame ends at the first console's next vertical blank, where its picture is new, or after 70,224
    // dots while its LCD is off. Without this, a picture can take parts of two frames to draw.
    bool to_vblank = false;
    // Called as a hook is, after each frame.
    std::function<void()> after_frame = {};
};

// A pixel's bytes. Raw is a std::uint16_t: five bits each of red, green and blue, with red lowest; or, with
// `raw_shade` set, a shade from 0 (lightest) to 3 in bits 0-1, and in bits 2-3 the palette that it came
// through: 0 for BGP, 1 for OBP0, 2 for OBP1.
enum class PixelFormat { Rgb, Rgba, Grey, Raw };
inline constexpr std::uint16_t raw_shade = 0x8000;

// A CPU address, in a bank of the memory that belongs there.
struct Location {
    static constexpr int mapped = -1;

    std::uint16_t address = 0;
    int bank = mapped;

    bool operator==(const Location&) const = default;
};

// The names in a .sym file of RGBDS, GBDK or WLA DX.
std::map<std::string, Location> read_symbols(const std::filesystem::path& file);

struct Registers {
    std::uint8_t a = 0, f = 0, b = 0, c = 0, d = 0, e = 0, h = 0, l = 0;
    std::uint16_t sp = 0, pc = 0;

    bool operator==(const Registers&) const = default;
};

// A console's own memory, each with all its banks in a row. More may follow at the end.
struct Memory {
    std::span<const std::uint8_t> rom;
    std::span<const std::uint8_t> video_ram;
    std::span<std::uint8_t> cartridge_ram;
    std::span<std::uint8_t> work_ram;
    std::span<const std::uint8_t> oam;
    std::span<std::uint8_t> high_ram;
};

// More may follow at the end.
struct CartridgeInfo {
    std::string title;
    bool supports_color = false;
    bool supports_super_game_boy = false;
    bool has_rumble = false;
    bool has_tilt = false;
    bool has_camera = false;
    // A battery save is this many bytes of RAM, and then this many of the clock.
    std::size_t saved_ram_size = 0;
    std::size_t saved_clock_size = 0;
};

// A moment to return to, which takes microseconds to make. It never changes, so copies are cheap
// and any thread may use it. It cannot leave the process: states are for that.
class Snapshot {
    friend class Emulator;
    struct Data;
    std::shared_ptr<const Data> data_;
};

// One console with its cartridge, or up to four that are linked. `console` counts them from 0.
//
// The same cartridge, options and calls always give the same results. No thread is started and no
// file is written. Each emulator may be used by one thread at a time. Those of one cartridge share its
// ROM and compiled code, which none of them can notice.
class Emulator {
public:
    // Switches on with a cartridge, or a zip, 7z or gz that holds one. The bytes are copied.
    explicit Emulator(std::span<const std::uint8_t> cartridge, const Options& options = {});
    // The same from a file. No save or patch beside it is read.
    static Emulator open(const std::filesystem::path& file, const Options& options = {});
    // Another in the same state, with the same options and cheats, and no hooks.
    Emulator clone() const;

    // One that was moved from has no console, and throws Error when asked to do anything.
    Emulator(Emulator&& other) noexcept;
    Emulator& operator=(Emulator&& other) noexcept;
    ~Emulator();

    Model model(int console = 0) const;
    CartridgeInfo cartridge(int console = 0) const;
    // The first console's frames in a second.
    double frame_rate() const;
    // Switches every console off and on. Cartridges keep their RAM and clocks; no button is held.
    void reset();

    // These are held from now on, and no others.
    void set_buttons(Buttons held, int console = 0);
    // The same for all four pads of a Super Game Boy. Other models have only the first.
    void set_pads(const std::array<Buttons, 4>& held, int console = 0);
    // For a cartridge with a sensor: how far it leans to the right and towards the player, from -1 to 1.
    void set_tilt(double right, double down, int console = 0);
    // For a Pocket Camera: camera_width x camera_height bytes, from 0 for black to 255.
    void set_camera_picture(std::span<const std::uint8_t> grey, int console = 0);

    // Runs every console for 70,224 dots, as fast as it can, whether its LCD is on or not.
    void run_frame();
    // The same for any number of frames, with its own choice of picture and sound.
    void run(const Run& run);
    // Frames of 70,224 dots since the first console was switched on.
    std::int64_t frames() const;

    // What the LCD shows: rows from the top, with a byte each of red, green and blue for a pixel.
    // Empty if Options::picture is off and no run has drawn.
    std::span<const std::uint8_t> picture(int console = 0) const;
    // The last run's sound, left and right in turn. Empty if it made none.
    std::span<const std::int16_t> sound(int console = 0) const;
    // Both spans last until the emulator is run, reset, restored, loaded, linked, unlinked or destroyed.

    // Fills `pixels`, which must have just the size of the screen or of the border. Where the console has
    // no border, the room for it is plain.
    void copy_picture(std::span<std::uint8_t> pixels, PixelFormat format = PixelFormat::Rgb,
                      int console = 0) const;
    // Whether it is a Super Game Boy, and the game has sent a border.
    bool has_border(int console = 0) const;
    // The mean strength of the cartridge's motor since the last call, from 0 to 1.
    float take_rumble(int console = 0);
    // The last 64 KiB that the console has sent on its own clock.
    std::string serial_output(int console = 0) const;

    // The byte at a CPU address, in the banks that are mapped now. The game doesn't notice.
    std::uint8_t read(std::uint16_t address, int console = 0) const;
    void read_range(Location start, std::span<std::uint8_t> bytes, int console = 0) const;
    // Changes RAM, even where the CPU is locked out. A hardware register, or the mapper below 8000, gets a
    // write as from the CPU.
    void write(std::uint16_t address, std::uint8_t value, int console = 0);
    // With a bank, this changes the ROM too, for this console alone. That is no part of a state.
    void write_range(Location start, std::span<const std::uint8_t> bytes, int console = 0);
    // The spans stay valid for as long as the console exists, linked or not. Only load_state() with a state
    // of another model replaces it.
    Memory memory(int console = 0);
    Registers registers(int console = 0) const;
    void set_registers(const Registers& registers, int console = 0);

    // Game Genie and GameShark codes, in place of the earlier ones. They are no part of a state. Adding or
    // removing Game Genie codes undoes what was written to the ROM.
    void set_cheats(const std::vector<std::string>& codes, int console = 0);

    // Calls `hook` whenever the CPU is about to run the instruction there, and returns a number for
    // remove_hook(). A hook may read, write and press buttons, and on a lone console take snapshots and
    // states. It cannot run, reset, restore, load or link. What it throws ends the run, which can be taken up
    // again.
    int add_hook(Location where, std::function<void()> hook, int console = 0);
    void remove_hook(int number);

    // The content of a .sav file. Empty if the cartridge keeps nothing.
    std::vector<std::uint8_t> battery_save(int console = 0) const;
    // Does reset() with this in the cartridge. Its clock can count the host's time since the save was made.
    void load_battery_save(std::span<const std::uint8_t> save, bool count_time_since = false,
                           int console = 0);

    // Snapshots and states hold every console, with its cartridge RAM and held buttons.
    Snapshot snapshot() const;
    // Takes one from any emulator with the same cartridges, models and link.
    void restore(const Snapshot& snapshot);

    // The content of a state file, which Dotwire's programs and all later releases can load.
    std::vector<std::uint8_t> save_state() const;
    // No save_state() of these cartridges, models and link is larger.
    std::size_t largest_state_size() const;
    // Also takes BESS states of other emulators, and switches to the state's models. The bytes
    // need not be trusted: they are checked, and refused if damaged or of other cartridges.
    void load_state(std::span<const std::uint8_t> state);

    // A flat state is nearly as quick as a snapshot, and has one size for these cartridges, models and link.
    // It fits any process with the same of those and the same release, and need not be trusted. The buffers
    // may be longer than it.
    std::size_t flat_state_size() const;
    void save_flat_state(std::span<std::uint8_t> state) const;
    void load_flat_state(std::span<const std::uint8_t> state);

    // Takes over the console of `second`, and joins the two by cable and infrared. Each must have
    // been alone. If `second` has not run yet, it starts half a frame later.
    void link(Emulator&& second);
    // Takes over a lone console as the next of up to four, and puts all of them on a four-player adapter.
    void link_by_adapter(Emulator&& next);
    // Pulls the last console's plug and hands it back. All can play on. Hooks never change hands.
    Emulator unlink();
    int consoles() const noexcept;

    // Plugs a printer into a lone console, or pulls it out. Linking pulls it out too.
    void set_printer(bool plugged_in);
    // The sheets finished since the last call: a byte of grey for a pixel, `screen_width` to a row.
    std::vector<std::vector<std::uint8_t>> take_sheets();

private:
    struct Parts;
    explicit Emulator(std::unique_ptr<Parts> parts);
    Parts& parts(int console = 0) const;
    // These also throw inside a hook: the second only where consoles are linked.
    Parts& idle_parts(int console = 0) const;
    Parts& settled_parts() const;
    void take_console_of(Emulator& other);

    std::unique_ptr<Parts> parts_;
};

}  // namespace dotwire::embed
