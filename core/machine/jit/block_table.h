#pragma once

#include <array>

#include "core/machine/jit/block.h"

namespace dotwire::jit {

struct CompiledBlock {
    const u8* rom_page;  // null for code in RAM
    u64 runs;
    // Offsets in the code cache. Entering at `entry` checks that the block is the one in memory.
    u32 entry;
    u32 body;
    u16 address;
    u16 cycles;
    // The next block of ROM at this address, in another bank.
    u16 next;
    CountedLoop counted;
};

// What is known of each address that code ran from. It is valid when all zero, so that the system
// supplies only those of its pages that are used.
struct BlockTable {
    static constexpr std::size_t addresses = 0x10000;
    static constexpr std::size_t capacity = 0x8000;
    static constexpr std::size_t probe_slots = 0x800;

    struct Spot {
        u16 first_rom_block;
        u16 heat : 12;     // times interpreted since it was last compiled
        u16 rewrites : 4;  // times its code in RAM was found changed
    };

    // Counts a loop's rounds towards the next look at whether it only waits.
    struct Probe {
        u16 rounds_left;
        u16 interval;
    };

    // Block zero is not used.
    u32 count;
    // The entry of the block that last ran from each address. Offset zero leads out of compiled code.
    std::array<u32, addresses> entries;
    std::array<Spot, addresses> spots;
    std::array<Probe, probe_slots> probes;
    std::array<CompiledBlock, capacity> blocks;

    Probe& probe(u16 address) { return probes[address % probe_slots]; }
    bool has_room_for_unit() const { return count + Unit::most_blocks < capacity; }

    // Blocks in RAM are known only by their entry.
    const CompiledBlock* find(const CodePage& page, u16 address) const {
        for (u16 number = spots[address].first_rom_block; number != 0; number = blocks[number].next) {
            if (blocks[number].rom_page == page.bytes) {
                return &blocks[number];
            }
        }
        return nullptr;
    }

    void add(const CodePage& page, const Block& block) {
        Spot& spot = spots[block.address()];
        blocks[block.number] = {.rom_page = page.is_rom() ? page.bytes : nullptr,
                                .runs = 0,
                                .entry = block.entry,
                                .body = block.body,
                                .address = block.address(),
                                .cycles = static_cast<u16>(block.cycles),
                                .next = spot.first_rom_block,
                                .counted = block.counted.value_or(CountedLoop())};
        spot.first_rom_block = page.is_rom() ? block.number : spot.first_rom_block;
        spot.heat = 0;
        entries[block.address()] = block.entry;
        count = block.number;
    }

    void clear() {
        for (; count > 0; --count) {
            entries[blocks[count].address] = 0;
            spots[blocks[count].address].first_rom_block = 0;
        }
    }
};

}  // namespace dotwire::jit
