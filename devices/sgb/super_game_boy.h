#pragma once

#include "devices/cartridge/header.h"
#include "devices/frame_buffer.h"
#include "devices/sgb/attributes.h"
#include "devices/sgb/border.h"
#include "devices/sgb/built_in_palettes.h"
#include "devices/sgb/packet_log.h"
#include "devices/sgb/packet_receiver.h"

namespace dotwire::sgb {

// In the order of MASK_EN's values.
enum class Mask : u8 { None, Freeze, Black, Backdrop };

// All that gives the game's shades their colours.
struct Coloring {
    // They share their first colour, which is also the backdrop behind the border.
    std::array<Palette, 4> palettes{};
    Attributes attributes{};
    Mask mask = Mask::None;

    bool operator==(const Coloring&) const = default;

    void visit(auto& field) {
        field("palettes", palettes, 0x7FFF);
        field("attributes", attributes, 3);
        field("mask", mask, Mask::Backdrop);
    }
};

// What a game has put into the SNES.
struct Memory {
    // Only a cartridge whose header asks for it is listened to.
    bool obeys = false;
    Coloring coloring;
    // The one on show, and the one that transfers go to.
    Border border;
    Border next_border;
    // 512 palettes for PAL_SET, and the files for ATTR_SET.
    std::array<u8, 0x1000> system_palettes{};
    std::array<u8, attribute_file_count * attribute_file_size> attribute_files{};

    void visit(auto& field) {
        field("obeys", obeys);
        field("coloring", coloring);
        field("border", border);
        field("next_border", next_border);
        field("system_palettes", system_palettes);
        field("attribute_files", attribute_files);
    }
};

// What the SNES's system program does for a game: it obeys the commands that come through P1, and reads
// larger blocks off the LCD's signal. There is no SNES here, so its sound and its CPU's commands do nothing.
class SuperGameBoy : public FrameReader {
public:
    SuperGameBoy(const Header& header, Joypad& joypad, FrameBuffer& frames);

    // Takes a change of P14 and P15. If that ends a packet, catch the PPU up and call take_packet().
    bool follow_lines(u8 before, u8 after) { return receiver_.follow(before, after); }
    void take_packet(Time now);
    bool read_frame(const Picture& frame) override;

    const Memory& memory() const { return memory_; }
    // For setting up a state.
    Memory& memory_to_restore() { return memory_; }
    const PacketLog& log() const { return log_; }

    void visit(auto& field) {
        field("receiver", receiver_);
        field("command", command_);
        field("packets_taken", packets_taken_, most_packets - 1);
        field("transfer", transfer_, Transfer::AttributeFiles);
        field("frames_to_transfer", frames_to_transfer_);
        field("frames_to_border", frames_to_border_);
        field("memory", memory_);
        field("log", log_);
    }
    void restored() { frames_.set_needed(frames_to_transfer_ != 0); }

private:
    enum class Transfer : u8 { LowTiles, HighTiles, BorderMap, SystemPalettes, AttributeFiles };

    void obey(Command command, std::span<const u8> data);
    void set_palette_pair(std::size_t first, std::size_t second, std::span<const u8> data);
    void set_system_palettes(std::span<const u8> data);
    void set_backdrop(Pixel color);
    void set_attribute_file(u8 choice, bool load);
    void set_pads(u8 mask);
    void start_transfer(Transfer transfer);
    void finish_transfer(const Picture& frame);

    Joypad& joypad_;
    FrameBuffer& frames_;
    PacketReceiver receiver_;
    std::array<u8, most_packets * packet_size> command_{};
    u8 packets_taken_ = 0;
    Transfer transfer_{};
    // Vertical blanks to come, or 0 if nothing waits.
    u8 frames_to_transfer_ = 0;
    u8 frames_to_border_ = 0;
    Memory memory_;
    PacketLog log_;
};

}  // namespace dotwire::sgb
