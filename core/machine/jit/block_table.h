#pragma once

#include <algorithm>
#include <array>
#include <atomic>

#include "core/machine/jit/block.h"
#include "core/platform/zeroed_pages.h"

namespace dotwire::jit {

struct CompiledBlock {
    const u8* rom_page;  // null for code in RAM
    u64 runs;
    // Offsets in the code cache. Entering at `entry` checks that the block is the one in memory.
    u32 entry;
    u32 body;
    u16 address;
    u16 cycles;
    // The next block of the same bytes of ROM, which were mapped at another address.
    u16 next;
    CountedLoop counted;
};

// What is known of each place that code ran from. One thread at a time may add to it while others read:
// a block is whole before anything leads to it, and then never changes.
class BlockTable {
public:
    static constexpr std::size_t addresses = 0x10000;
    static constexpr std::size_t capacity = 0x10000;

    // There is one for each byte of ROM, and after those one for each address of RAM.
    struct Spot {
        std::atomic<u16> first_rom_block;
        // Times interpreted since it was last compiled. Threads may lose each other's counts.
        std::atomic<u16> heat;
    };

    // Compiled code reaches these through one register.
    struct Index {
        // For a number that compiled code has passed on. Reading the count orders this after add().
        const CompiledBlock& block(u32 number) const { return blocks[std::min(number, count.load())]; }

        // The entry of the block that was last compiled at each address. Offset zero leads out of
        // compiled code.
        std::array<std::atomic<u32>, addresses> entries;
        // Times that the code in RAM at each address was found changed.
        std::array<std::atomic<u8>, addresses> rewrites;
        // Block zero is not used.
        std::array<CompiledBlock, capacity> blocks;
        std::atomic<u32> count;
    };

    explicit BlockTable(std::span<const u8> rom)
        : rom_(rom), pages_(sizeof(Index) + (rom.size() + addresses) * sizeof(Spot)) {}

    bool usable() const { return pages_.start() != nullptr; }
    std::span<const u8> rom() const { return rom_; }
    Index& index() const { return *static_cast<Index*>(pages_.start()); }
    Spot* spots() const { return reinterpret_cast<Spot*>(&index() + 1); }
    Spot& spot(const CodePage& page, u16 address) const {
        return spots()[page.is_rom() ? page.from(address) - rom_.data() : rom_.size() + address];
    }

    u32 count() const { return index().count; }
    bool has_room_for_unit() const { return count() + Unit::most_blocks < capacity; }
    std::span<const CompiledBlock> blocks() const { return {&index().blocks[1], count()}; }

    // Blocks in RAM are known only by their entry.
    const CompiledBlock* find(const CodePage& page, u16 address) const {
        const auto& blocks = index().blocks;
        for (u16 number = spot(page, address).first_rom_block; number != 0; number = blocks[number].next) {
            if (blocks[number].address == address) {
                return &blocks[number];
            }
        }
        return nullptr;
    }

    void add(const Unit& unit) {
        // A block can run the others of its unit, so all of them are filled in first.
        for (const Block& block : unit.blocks) {
            index().blocks[block.number] = {.rom_page = unit.page.is_rom() ? unit.page.bytes : nullptr,
                                            .runs = 0,
                                            .entry = block.entry,
                                            .body = block.body,
                                            .address = block.address(),
                                            .cycles = static_cast<u16>(block.cycles),
                                            .next = spot(unit.page, block.address()).first_rom_block,
                                            .counted = block.counted.value_or(CountedLoop())};
        }
        index().count = unit.blocks.back().number;
        for (const Block& block : unit.blocks) {
            Spot& place = spot(unit.page, block.address());
            place.heat = 0;
            place.first_rom_block = unit.page.is_rom() ? block.number : 0;
            index().entries[block.address()] = block.entry;
        }
    }

private:
    std::span<const u8> rom_;
    ZeroedPages pages_;
};

}  // namespace dotwire::jit
