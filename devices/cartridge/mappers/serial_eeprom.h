#pragma once

#include <span>

#include "devices/types.h"

namespace dotwire {

// The 93LC56 on an MBC7 board: 128 words, reached a bit at a time. Programming takes no time here.
class SerialEeprom {
public:
    // How far a command has come, in terms of the wires alone.
    struct Transfer {
        bool selected;
        bool clock;
        bool data_in;
        bool data_out;
        bool writable;
        // Of the word that is being written.
        u8 argument_bits_left;
        // The bits received so far, with the start bit on top. Zero between commands.
        u16 command;
        // The next is on top, and ones follow the last.
        u16 bits_to_read;
    };

    // Bit 7 is chip select, bit 6 the clock, bit 1 data in and bit 0 data out.
    u8 pins() const { return input_pins_ | (data_out_ ? 1 : 0); }
    void set_pins(u8 value, std::span<u8> cells);

    Transfer transfer() const;
    // A Transfer leaves the first bits of an unfinished write to the cells, where this puts them.
    void program_bits_so_far(std::span<u8> cells) const;
    void resume(const Transfer& transfer, std::span<const u8> cells);

    void visit(auto& field) {
        field("input_pins", input_pins_);
        field("data_out", data_out_);
        field("writable", writable_);
        field("phase", phase_, Phase::Done);
        field("bits_left", bits_left_, word_bits);
        field("command", command_);
        field("word", word_);
    }

private:
    enum class Phase : u8 { Idle, Command, DataIn, DataOut, Done };
    static constexpr u8 word_bits = 16;

    void clock(bool data_in, std::span<u8> cells);
    void start_command(std::span<u8> cells);
    void start_word_out(std::span<const u8> cells);
    void program(std::span<u8> cells);
    void store(u16 word, std::span<u8> cells) const;
    u16 addressed_word(std::span<const u8> cells) const;
    void enter(Phase phase, u8 bits);

    u8 input_pins_ = 0;
    bool data_out_ = true;
    bool writable_ = false;
    Phase phase_ = Phase::Idle;
    u8 bits_left_ = 0;
    // Two bits of opcode and eight of address.
    u16 command_ = 0;
    u16 word_ = 0;
};

}  // namespace dotwire
