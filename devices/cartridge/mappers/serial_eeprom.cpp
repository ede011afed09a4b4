#include "devices/cartridge/mappers/serial_eeprom.h"

#include <algorithm>
#include <bit>

namespace dotwire {
namespace {

enum Pin : u8 { DataInPin = 1, ClockPin = 6, SelectPin = 7 };
enum Opcode : u8 { WholeChip, Write, Read, Erase };
// For WholeChip, the top two address bits.
enum ChipOpcode : u8 { Protect, WriteAll, EraseAll, Unprotect };

constexpr u8 command_bits = 10;
constexpr unsigned address_mask = 0x7F;
constexpr u16 all_ones = 0xFFFF;

}  // namespace

void SerialEeprom::set_pins(u8 value, std::span<u8> cells) {
    const bool rising_edge = bit(value, ClockPin) && !bit(input_pins_, ClockPin);
    input_pins_ = value & (1 << SelectPin | 1 << ClockPin | 1 << DataInPin);
    if (!bit(value, SelectPin)) {
        enter(Phase::Idle, 0);
        data_out_ = true;
    } else if (rising_edge) {
        clock(bit(value, DataInPin), cells);
    }
}

SerialEeprom::Transfer SerialEeprom::transfer() const {
    const bool writing = phase_ == Phase::DataIn;
    const int received = writing ? command_bits : command_bits - bits_left_;
    const bool in_command = writing || (phase_ == Phase::Command && received >= 0);
    return {.selected = bit(input_pins_, SelectPin),
            .clock = bit(input_pins_, ClockPin),
            .data_in = bit(input_pins_, DataInPin),
            .data_out = data_out_,
            .writable = writable_,
            .argument_bits_left = writing ? bits_left_ : u8{0},
            .command = static_cast<u16>(in_command ? 1 << received | command_ : 0),
            .bits_to_read =
                static_cast<u16>(phase_ == Phase::DataOut ? word_ | all_ones >> bits_left_ : all_ones)};
}

void SerialEeprom::program_bits_so_far(std::span<u8> cells) const {
    if (phase_ == Phase::DataIn) {
        store(static_cast<u16>(word_ << bits_left_), cells);
    }
}

void SerialEeprom::resume(const Transfer& transfer, std::span<const u8> cells) {
    input_pins_ = transfer.selected << SelectPin | transfer.clock << ClockPin | transfer.data_in << DataInPin;
    data_out_ = transfer.data_out;
    writable_ = transfer.writable;
    enter(Phase::Idle, 0);
    if (!transfer.selected) {
        return;
    }
    const int received = std::bit_width(transfer.command) - 1;
    command_ = transfer.command - std::bit_floor(transfer.command);
    if (received == command_bits && transfer.argument_bits_left != 0) {
        enter(Phase::DataIn, std::min(transfer.argument_bits_left, word_bits));
        word_ = addressed_word(cells) >> bits_left_;
    } else if (received >= 0 && received < command_bits) {
        enter(Phase::Command, command_bits - received);
    } else if (transfer.bits_to_read != all_ones || !transfer.data_out) {
        // The address is not known, so a read that goes on past this word goes astray.
        word_ = transfer.bits_to_read;
        enter(Phase::DataOut, word_bits);
    }
}

void SerialEeprom::clock(bool data_in, std::span<u8> cells) {
    if (phase_ == Phase::Idle && data_in) {
        command_ = 0;
        enter(Phase::Command, command_bits);
        return;
    }
    if (phase_ == Phase::DataOut) {
        data_out_ = bit(word_, word_bits - 1);
    }
    if (bits_left_ == 0) {
        return;
    }
    u16& shifter = phase_ == Phase::Command ? command_ : word_;
    shifter = static_cast<u16>(shifter << 1 | (data_in ? 1 : 0));
    if (--bits_left_ != 0) {
        return;
    }
    if (phase_ == Phase::Command) {
        start_command(cells);
    } else if (phase_ == Phase::DataIn) {
        program(cells);
    } else {
        // A read goes on with the next word for as long as the chip is selected.
        command_ = (command_ & ~address_mask) | ((command_ + 1) & address_mask);
        start_word_out(cells);
    }
}

void SerialEeprom::start_command(std::span<u8> cells) {
    const int opcode = command_ >> 8;
    const int chip_opcode = command_ >> 6;
    if (opcode == Read) {
        data_out_ = false;
        start_word_out(cells);
    } else if (opcode == Write || chip_opcode == WriteAll) {
        enter(Phase::DataIn, word_bits);
    } else if (opcode == Erase || chip_opcode == EraseAll) {
        word_ = all_ones;
        program(cells);
    } else {
        writable_ = chip_opcode == Unprotect;
        enter(Phase::Done, 0);
    }
}

void SerialEeprom::start_word_out(std::span<const u8> cells) {
    word_ = addressed_word(cells);
    enter(Phase::DataOut, word_bits);
}

void SerialEeprom::program(std::span<u8> cells) {
    enter(Phase::Done, 0);
    store(word_, cells);
}

void SerialEeprom::store(u16 word, std::span<u8> cells) const {
    if (!writable_) {
        return;
    }
    const std::span<u8> words =
        command_ >> 8 == WholeChip ? cells : cells.subspan(2 * (command_ & address_mask), 2);
    for (std::size_t offset = 0; offset < words.size(); offset += 2) {
        words[offset] = static_cast<u8>(word);
        words[offset + 1] = word >> 8;
    }
}

// The cells hold each word with its low byte first.
u16 SerialEeprom::addressed_word(std::span<const u8> cells) const {
    const std::size_t offset = 2 * (command_ & address_mask);
    return static_cast<u16>(cells[offset] | cells[offset + 1] << 8);
}

void SerialEeprom::enter(Phase phase, u8 bits) {
    phase_ = phase;
    bits_left_ = bits;
}

}  // namespace dotwire
