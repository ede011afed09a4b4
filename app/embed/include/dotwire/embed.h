// Dotwire's core, for use in other programs. This is the whole public interface, and code that
// compiles against it keeps compiling and working with later releases. See docs/embedding.md.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>
#include <stdexcept>
#include <string_view>
#include <vector>

namespace dotwire::embed {

inline constexpr int screen_width = 160;
inline constexpr int screen_height = 144;
inline constexpr int sample_rate = 48'000;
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

// More may follow at the end, so set these by name.
struct Options {
    Model model = Model::ByHeader;
    // Switching these off saves time. The game runs just the same.
    bool picture = true;
    bool sound = true;
    // Compile to machine code where the host allows it. The results are the same without.
    bool jit = true;
    // What Emulator::battery_save() gave earlier, or a .sav file of another emulator.
    std::vector<std::uint8_t> battery_save = {};
};

// A moment to return to, which takes microseconds to make. It never changes, so copies are cheap
// and any thread may use it. It cannot leave the process: Emulator::save_state() is for that.
class Snapshot {
    friend class Emulator;
    struct Data;
    std::shared_ptr<const Data> data_;
};

// One console with its cartridge, or after link() two. `console` is 0, or 1 for the second.
//
// The same cartridge, options and calls always give the same results. No thread is started and no
// file is written. Emulators share nothing; each may be used by one thread at a time.
class Emulator {
public:
    // Switches on with a cartridge, or a zip, 7z or gz that holds one. The bytes are copied.
    explicit Emulator(std::span<const std::uint8_t> cartridge, const Options& options = {});
    // The same from a file. No save or patch beside it is read.
    static Emulator open(const std::filesystem::path& file, const Options& options = {});

    // One that was moved from has no console, and throws Error when asked to do anything.
    Emulator(Emulator&& other) noexcept;
    Emulator& operator=(Emulator&& other) noexcept;
    ~Emulator();

    // These are held from now on, and no others.
    void set_buttons(Buttons held, int console = 0);
    // Runs every console for 70,224 dots, as fast as it can, whether its LCD is on or not.
    void run_frame();
    // Frames since the first console was switched on.
    std::int64_t frames() const;

    // What the LCD shows: rows from the top, with a byte each of red, green and blue for a pixel.
    // Empty if Options::picture is off.
    std::span<const std::uint8_t> picture(int console = 0) const;
    // The last frame's sound, left and right in turn. Empty if Options::sound is off.
    std::span<const std::int16_t> sound(int console = 0) const;
    // Both spans last until the emulator is run, restored, loaded, linked, unlinked or destroyed.

    // The byte at a CPU address, in the banks that are mapped now. The game doesn't notice.
    std::uint8_t read(std::uint16_t address, int console = 0) const;
    // The content of a .sav file. Empty if the cartridge keeps nothing.
    std::vector<std::uint8_t> battery_save(int console = 0) const;

    // Snapshots and states hold every console, with its cartridge RAM and held buttons.
    Snapshot snapshot() const;
    // Takes one from any emulator with the same cartridges and models.
    void restore(const Snapshot& snapshot);

    // The content of a state file, which Dotwire's programs and all later releases can load.
    std::vector<std::uint8_t> save_state() const;
    // Also takes BESS states of other emulators, and switches to the state's models. The bytes
    // need not be trusted: they are checked, and refused if damaged or of other cartridges.
    void load_state(std::span<const std::uint8_t> state);

    // Takes over the console of `second`, and joins the two by cable and infrared. Each must have
    // been alone. If `second` has not run yet, it starts half a frame later.
    void link(Emulator&& second);
    // Pulls the cable and hands back the second console. Both can play on.
    Emulator unlink();
    int consoles() const noexcept;

private:
    struct Parts;
    explicit Emulator(std::unique_ptr<Parts> parts);
    Parts& parts(int console = 0) const;

    std::unique_ptr<Parts> parts_;
};

}  // namespace dotwire::embed
