#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "devices/cartridge/mappers/no_mapper.h"
#include "devices/model.h"

namespace dotwire {

// The block SGB.
struct BessSgb {
    enum Memory : u8 {
        BorderTiles,
        BorderMap,
        BorderPalettes,
        Palettes,
        SystemPalettes,
        Attributes,
        AttributeFiles,
        MemoryCount
    };

    std::array<std::vector<u8>, MemoryCount> memories;
    u8 pad_count = 1;
    u8 current_pad = 0;
};

// A console as BESS 1.1, the Best Effort Save State format, describes it: by registers and memory.
struct BessState {
    enum class Execution : u8 { Running, Halted, Stopped };
    enum Memory : u8 {
        WorkRam,
        VideoRam,
        CartridgeRam,
        Oam,
        HighRam,
        BackgroundColors,
        ObjectColors,
        MemoryCount
    };
    static constexpr u16 first_extra_oam = 0xFEA0;
    static constexpr std::size_t extra_oam_size = 0x60;
    // The title and the global checksum, as they are in the header.
    using GameId = std::array<u8, 18>;

    std::string emulator;
    std::optional<GameId> game;
    Model model = Model::Dmg;

    u16 pc = 0;
    u16 af = 0;
    u16 bc = 0;
    u16 de = 0;
    u16 hl = 0;
    u16 sp = 0;
    bool ime = false;
    u8 interrupt_enable = 0;
    Execution execution = Execution::Running;
    // FF00 to FF7F.
    std::array<u8, 0x80> registers{};
    std::array<std::vector<u8>, MemoryCount> memories;

    std::vector<MapperWrite> mapper_writes;
    // As in a battery save; empty if there is no clock.
    std::vector<u8> clock;
    // The blocks MBC7, TPP1 and XOAM (FEA0 to FEFF), as they are in the file; empty if there is none.
    std::vector<u8> mbc7;
    std::vector<u8> tpp1;
    std::vector<u8> extra_oam;
    std::optional<BessSgb> sgb;

    u8& io(u16 address) { return registers[address - 0xFF00]; }
    u8 io(u16 address) const { return registers[address - 0xFF00]; }
};

bool has_bess_footer(std::span<const u8> file);
// Throws MalformedData.
BessState parse_bess(std::span<const u8> file);
// Appends the memories, the blocks and the footer.
void append_bess(const BessState& state, std::vector<u8>& file);

}  // namespace dotwire
