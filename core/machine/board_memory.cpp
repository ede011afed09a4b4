// The address decoder.

#include "core/machine/board.h"
#include "core/machine/memory_map.h"
#include "devices/io_registers.h"

namespace dotwire {
namespace {

// The cartridge bus holds its last byte for one machine cycle, or for two in double speed.
// Evidence for the decay: mooneye emulator-only/mbc*, which read disabled RAM from code in high RAM.
constexpr int bus_hold_dots = 4;

}  // namespace

// The rarer cases are kept out of line, so that the common ones need no stack frame.
u8 Board::read(Time when, u16 address) {
    return oam_dma.busy() ? read_during_oam_dma(when, address) : read_device(when, address);
}

void Board::write(Time when, u16 address, u8 value) {
    oam_dma.busy() ? write_during_oam_dma(when, address, value) : write_device(when, address, value);
}

[[gnu::noinline]] u8 Board::read_during_oam_dma(Time when, u16 address) {
    catch_up_oam_dma(when);
    return meets_oam_dma(address) ? read_against_oam_dma(when, address) : read_device(when, address);
}

[[gnu::noinline]] void Board::write_during_oam_dma(Time when, u16 address, u8 value) {
    catch_up_oam_dma(when);
    meets_oam_dma(address) ? write_against_oam_dma(when, address, value) : write_device(when, address, value);
}

inline bool Board::meets_oam_dma(u16 address) const {
    return region_of(address) != Region::Registers && oam_dma.copying() && collides_with_oam_dma(address);
}

inline u8 Board::read_device(Time when, u16 address) {
    switch (region_of(address)) {
    case Region::Registers: return read_io(when, address);
    case Region::Cartridge: return read_cartridge(when, address);
    case Region::VideoRam: return ppu.read_vram(when, address);
    case Region::WorkRam: return work_ram.at(address);
    case Region::Oam: return ppu.read_oam(when, low_byte(address));
    default: return high_ram[address - io::high_ram];
    }
}

inline void Board::write_device(Time when, u16 address, u8 value) {
    switch (region_of(address)) {
    case Region::Registers: write_io(when, address, value); break;
    case Region::Cartridge: write_cartridge(when, address, value); break;
    case Region::VideoRam: ppu.write_vram(when, address, value); break;
    case Region::WorkRam: work_ram.at(address) = value; break;
    case Region::Oam: ppu.write_oam(when, low_byte(address), value); break;
    default: high_ram[address - io::high_ram] = value; break;
    }
}

// Where no chip of the cartridge answers, the bus still holds the instruction's last byte. No
// instruction writes before it reads, so that byte is still in memory, and no engine has to keep it.
u8 Board::read_with_open_bus(Time when, u16 address, u16 fetched_from, int cycles_ago) {
    const u8 value = read(when, address);
    const bool lingers = value == open_bus && address >= 0xA000 &&
                         cycles_ago * divider.dots_per_cycle() <= bus_hold_dots &&
                         bus_of(fetched_from, model) == Region::Cartridge && !meets_oam_dma(address) &&
                         !cartridge.try_read(when, address);
    if (!lingers) {
        return value;
    }
    return region_of(fetched_from) == Region::WorkRam ? work_ram.at(fetched_from)
                                                      : read_cartridge(when, fetched_from);
}

[[gnu::noinline]] void Board::write_cartridge(Time when, u16 address, u8 value) {
    cartridge.write(when, address, value);
    map_cartridge();
}

void Board::put_address(Time when, u16 address) {
    if (region_of(address) == Region::Oam && model.has_oam_corruption) {
        catch_up_oam_dma(when);
        ppu.memory_at(when).put_oam_address(when);
    }
}

Time Board::steady_until(Time when, u16 address) {
    if (oam_dma.busy()) {
        return when;
    }
    if (address >= io::lcdc && address <= io::wx) {
        return ppu.steady_until(when, address);
    }
    // A listening port always has a deadline, which is what ends a wait for the other console.
    const auto own_transfer_end = [this] { return serial.listening() ? never : serial.next_interrupt(); };
    switch (address) {
    case io::p1:
    case io::key1:
    case io::vbk:
    case io::svbk:
    case io::hdma5:
    case io::interrupt_enable: return never;
    case io::sc: return own_transfer_end();
    case io::div: return divider.time_of((divider.count(when) | 0xFF) + 1);
    case io::interrupt_flags: return std::min({ppu.next_event(), timer.next_interrupt(), own_transfer_end()});
    default: return when;
    }
}

u8 Board::peek(u16 address) {
    catch_up(now);
    switch (region_of(address)) {
    case Region::Cartridge: return read_cartridge(now, address);
    case Region::VideoRam: return ppu.memory().peek_vram(address);
    case Region::WorkRam: return work_ram.at(address);
    case Region::Oam: return ppu.memory().peek_oam(low_byte(address));
    case Region::Registers: return read_io(now, address);
    default: return high_ram[address - io::high_ram];
    }
}

void Board::map_cartridge() {
    if (oam_dma.busy()) {
        return;
    }
#pragma GCC unroll 8
    for (unsigned page = 0x0; page < 0x8; ++page) {
        pages.readable[page] = cartridge.read_page(page * PageTable::page_size);
    }
    if (boot_rom.mapped()) {
        pages.readable[0] = nullptr;
    }
    for (unsigned page = 0xA; page < 0xC; ++page) {
        pages.readable[page] = cartridge.read_page(page * PageTable::page_size);
        pages.writable[page] = cartridge.write_page(page * PageTable::page_size);
    }
}

// During OAM DMA any access can collide with it, so none may pass the decoder by.
void Board::map_pages() {
    if (oam_dma.busy()) {
        pages = {};
        return;
    }
    map_cartridge();
    for (unsigned page = 0xC; page < 0xF; ++page) {
        pages.readable[page] = pages.writable[page] = &work_ram.at(page * PageTable::page_size);
    }
}

}  // namespace dotwire
