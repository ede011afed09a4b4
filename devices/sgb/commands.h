#pragma once

#include <array>
#include <span>
#include <string_view>

#include "devices/types.h"

namespace dotwire::sgb {

inline constexpr std::size_t packet_size = 16;
inline constexpr std::size_t most_packets = 7;
using Packet = std::array<u8, packet_size>;

// The top five bits of a command's first byte. The other three are its length in packets.
enum class Command : u8 {
    Pal01,
    Pal23,
    Pal03,
    Pal12,
    AttrBlk,
    AttrLin,
    AttrDiv,
    AttrChr,
    Sound,
    SouTrn,
    PalSet,
    PalTrn,
    AtrcEn,
    TestEn,
    IconEn,
    DataSnd,
    DataTrn,
    MltReq,
    Jump,
    ChrTrn,
    PctTrn,
    AttrTrn,
    AttrSet,
    MaskEn,
    ObjTrn,
    PalPri,
    // From here on, the boot ROM's packets, which carry the cartridge's header.
    Header = 0x1E,
};

constexpr Command command_of(u8 first_byte) {
    return static_cast<Command>(first_byte >> 3);
}

// As in Pan Docs; empty for a number that is no command.
constexpr std::string_view name_of(Command command) {
    constexpr std::array<std::string_view, 32> names{
        "PAL01",    "PAL23",    "PAL03",    "PAL12",   "ATTR_BLK", "ATTR_LIN", "ATTR_DIV",
        "ATTR_CHR", "SOUND",    "SOU_TRN",  "PAL_SET", "PAL_TRN",  "ATRC_EN",  "TEST_EN",
        "ICON_EN",  "DATA_SND", "DATA_TRN", "MLT_REQ", "JUMP",     "CHR_TRN",  "PCT_TRN",
        "ATTR_TRN", "ATTR_SET", "MASK_EN",  "OBJ_TRN", "PAL_PRI"};
    return names[static_cast<std::size_t>(command)];
}

// The SNES's numbers have their low byte first.
constexpr u16 word_at(std::span<const u8> bytes, std::size_t offset) {
    return static_cast<u16>(bytes[offset] | bytes[offset + 1] << 8);
}

// Its colours leave their top bit unused.
constexpr u16 color_at(std::span<const u8> bytes, std::size_t offset) {
    return word_at(bytes, offset) & 0x7FFF;
}

}  // namespace dotwire::sgb
