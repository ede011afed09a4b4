// A console's memory and registers, and the names of places in it.
#include "core/debug/probe.h"
#include "core/debug/symbols.h"
#include "core/platform/file_io.h"
#include "parts.h"

namespace dotwire::embed {
namespace {

constexpr std::size_t address_space = 0x10000;

// The PPU's memory would refuse a write as from the CPU while it is locked.
bool belongs_to_ppu(u16 address) {
    return (address >= 0x8000 && address < 0xA000) || (address >= 0xFE00 && address < 0xFEA0);
}

void check_range(Location start, std::size_t size, const Memory& memory) {
    if (size > address_space - start.address) {
        throw Error("The range goes past address FFFF.");
    }
    if (start.bank == Location::mapped) {
        return;
    }
    const auto [bytes, bank_size] = start.address < 0x8000   ? std::pair(memory.rom.size(), 0x4000U)
                                    : start.address < 0xA000 ? std::pair(memory.video_ram.size(), 0x2000U)
                                    : start.address < 0xC000 ? std::pair(memory.cartridge_ram.size(), 0x2000U)
                                    : start.address < 0xE000 ? std::pair(memory.work_ram.size(), 0x1000U)
                                                             : std::pair(std::size_t{0}, 1U);
    if (start.bank < 0 || static_cast<std::size_t>(start.bank) * bank_size >= bytes) {
        throw Error("The memory at that address has no bank " + std::to_string(start.bank) + ".");
    }
    if (start.address % bank_size + size > bank_size) {
        throw Error("The range goes past the end of the bank.");
    }
}

Memory memory_of(Console& console) {
    const debug::Probe probe(console);
    return {console.cartridge().rom(), probe.video_ram(), console.cartridge().ram(),
            probe.work_ram(),          probe.oam(),       probe.high_ram()};
}

}  // namespace

std::map<std::string, Location> read_symbols(const std::filesystem::path& file) {
    Notes ignored;
    const debug::Symbols symbols = with_public_errors(
        [&] { return debug::Symbols::parse(read_file(file, debug::Symbols::largest_file), file, ignored); });
    std::map<std::string, Location> all;
    for (const auto& [name, location] : symbols.all()) {
        all[name] = {location.address, location.bank.value_or(Location::mapped)};
    }
    return all;
}

u8 Emulator::read(u16 address, int console) const {
    return parts(console).session.console(console).peek(address);
}

void Emulator::read_range(Location start, std::span<u8> bytes, int console) const {
    Console& owner = parts(console).session.console(console);
    check_range(start, bytes.size(), memory_of(owner));
    const debug::Probe probe(owner);
    for (u16 address = start.address; u8 & byte : bytes) {
        byte = start.bank == Location::mapped ? owner.peek(address) : probe.read({address, start.bank});
        ++address;
    }
}

void Emulator::write(u16 address, u8 value, int console) {
    Console& owner = parts(console).session.console(console);
    if (belongs_to_ppu(address)) {
        debug::Probe(owner).write({address}, {&value, 1});
    } else {
        owner.memory().poke(address, value);
    }
}

void Emulator::write_range(Location start, std::span<const u8> bytes, int console) {
    Console& owner = parts(console).session.console(console);
    check_range(start, bytes.size(), memory_of(owner));
    if (start.bank == Location::mapped) {
        for (u16 address = start.address; const u8 byte : bytes) {
            write(address++, byte, console);
        }
        return;
    }
    // The debugger takes the first 16 KiB of ROM and 4 KiB of work RAM to be the bank that is mapped there.
    const u16 switchable = start.address < 0x8000 ? 0x4000 : start.address >= 0xC000 ? 0x1000 : 0;
    const u16 address = start.bank != 0 ? start.address | switchable : start.address & ~switchable;
    with_public_errors([&] { debug::Probe(owner).write({address, start.bank}, bytes); });
}

Memory Emulator::memory(int console) {
    return memory_of(parts(console).session.console(console));
}

Registers Emulator::registers(int console) const {
    const auto [a, f, b, c, d, e, h, l, sp, pc] = parts(console).session.console(console).registers();
    return {a, f, b, c, d, e, h, l, sp, pc};
}

void Emulator::set_registers(const Registers& registers, int console) {
    const auto [a, f, b, c, d, e, h, l, sp, pc] = registers;
    debug::Probe(parts(console).session.console(console)).set_registers({a, f, b, c, d, e, h, l, sp, pc});
}

}  // namespace dotwire::embed
