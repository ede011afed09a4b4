#include "devices/cartridge/mappers/serial_eeprom.h"

namespace dotwire {
namespace {

enum Pin : u8 { DataInPin = 1, ClockPin = 6, SelectPin = 7 };
enum Opcode : u8 { WholeChip, Write, Read, Erase };
// For WholeChip, the top two address bits.
enum ChipOpcode : u8 { Protect, WriteAll, EraseAll, Unprotect };

constexpr u8 command_bits = 10;
constexpr unsigned address_mask = 0x7F;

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
        word_ = 0xFFFF;
        program(cells);
    } else {
        writable_ = chip_opcode == Unprotect;
        enter(Phase::Done, 0);
    }
}

// Saves hold each word with its low byte first.
void SerialEeprom::start_word_out(std::span<const u8> cells) {
    const std::size_t offset = 2 * (command_ & address_mask);
    word_ = static_cast<u16>(cells[offset] | cells[offset + 1] << 8);
    enter(Phase::DataOut, word_bits);
}

void SerialEeprom::program(std::span<u8> cells) {
    enter(Phase::Done, 0);
    if (!writable_) {
        return;
    }
    const std::span<u8> words =
        command_ >> 8 == WholeChip ? cells : cells.subspan(2 * (command_ & address_mask), 2);
    for (std::size_t offset = 0; offset < words.size(); offset += 2) {
        words[offset] = static_cast<u8>(word_);
        words[offset + 1] = word_ >> 8;
    }
}

void SerialEeprom::enter(Phase phase, u8 bits) {
    phase_ = phase;
    bits_left_ = bits;
}

}  // namespace dotwire
