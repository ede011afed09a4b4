#include "core/machine/bus/address_decoder.h"

#include "core/machine/board.h"
#include "core/machine/bus/io_decoder.h"
#include "core/machine/memory_map.h"
#include "devices/io_registers.h"

namespace dotwire::decoder {
namespace {

// The cartridge bus holds its last byte for one machine cycle, or for two in double speed.
// Evidence for the decay: mooneye emulator-only/mbc*, which read disabled RAM from code in high RAM.
constexpr int bus_hold_dots = 4;

constexpr bool is_wave_ram(u16 address) {
    return address >= io::wave_ram && address <= io::last_audio;
}

void map_cartridge(Board& board) {
    if (board.oam_dma.busy()) {
        return;
    }
#pragma GCC unroll 8
    for (unsigned page = 0x0; page < 0x8; ++page) {
        board.pages.readable[page] = board.cartridge.read_page(page * PageTable::page_size);
    }
    if (board.boot_rom.mapped()) {
        board.pages.readable[0] = nullptr;
    }
    for (unsigned page = 0xA; page < 0xC; ++page) {
        board.pages.readable[page] = board.cartridge.read_page(page * PageTable::page_size);
        board.pages.writable[page] = board.cartridge.write_page(page * PageTable::page_size);
    }
}

inline u8 read_cartridge(Board& board, Time when, u16 address) {
    if (board.boot_rom.covers(address)) {
        return board.boot_rom.read(address);
    }
    const bool lit = board.cartridge.shows_infrared(address) && board.infrared.sees_light(when);
    return board.cartridge.read(when, address) | (lit ? 1 : 0);
}

// The rarer cases are kept out of line, so that the common ones need no stack frame.
[[gnu::noinline]] u8 cpu_read_cartridge(Board& board, Time when, u16 address) {
    if (board.boot_rom.mapped() && !board.boot_rom.covers(address)) {
        if (auto* sachen = board.cartridge.mapper<Sachen>()) {
            address = sachen->divert_boot_read(address, board.model.has_cgb_mode);
        }
    }
    return read_cartridge(board, when, address);
}

[[gnu::noinline]] void write_cartridge(Board& board, Time when, u16 address, u8 value) {
    if (board.cartridge.shows_infrared(address)) {
        board.infrared.set_cartridge_lamp(when, bit(value, 0));
    }
    board.cartridge.write(when, address, value);
    map_cartridge(board);
}

// Games do this round every call into another bank. The other pages stay as they are.
[[gnu::noinline]] void write_bank_register(Board& board, Time when, u16 address, u8 value) {
    const u8* bank = board.stepwise() ? nullptr : board.cartridge.switch_rom_bank(value);
    if (bank == nullptr) {
        write_cartridge(board, when, address, value);
        return;
    }
    for (unsigned offset = 0; offset < rom_bank_size; offset += PageTable::page_size) {
        board.pages.readable[(rom_bank_size + offset) / PageTable::page_size] = bank + offset;
    }
}

inline u8 read_device(Board& board, Time when, u16 address) {
    switch (region_of(address)) {
    case Region::Registers: return read_io(board, when, address);
    case Region::Cartridge: return cpu_read_cartridge(board, when, address);
    case Region::VideoRam: return board.ppu.read_vram(when, address);
    case Region::WorkRam: return board.work_ram.at(address);
    case Region::Oam: return board.ppu.read_oam(when, low_byte(address));
    default: return board.high_ram[address - io::high_ram];
    }
}

inline void write_device(Board& board, Time when, u16 address, u8 value) {
    switch (region_of(address)) {
    case Region::Registers: write_io(board, when, address, value); break;
    case Region::Cartridge: write_cartridge(board, when, address, value); break;
    case Region::VideoRam: board.ppu.write_vram(when, address, value); break;
    case Region::WorkRam: board.work_ram.at(address) = value; break;
    case Region::Oam: board.ppu.write_oam(when, low_byte(address), value); break;
    default: board.high_ram[address - io::high_ram] = value; break;
    }
}

[[gnu::noinline]] u8 read_during_oam_dma(Board& board, Time when, u16 address) {
    board.catch_up_oam_dma(when);
    return board.dma_bus.meets_oam_dma(address) ? board.dma_bus.read_against_oam_dma(when, address)
                                                : read_device(board, when, address);
}

[[gnu::noinline]] void write_during_oam_dma(Board& board, Time when, u16 address, u8 value) {
    board.catch_up_oam_dma(when);
    // A byte of DMA takes the PPU to this cycle, so a write that acts sooner comes too late for that.
    // Bytes that were copied in bulk have left it behind.
    if (board.oam_dma.copying() && address >= io::lcdc && address <= io::wx) {
        board.ppu.settle(when);
    }
    board.dma_bus.meets_oam_dma(address) ? board.dma_bus.write_against_oam_dma(when, address, value)
                                         : write_device(board, when, address, value);
}

}  // namespace

u8 read(Board& board, Time when, u16 address) {
    return board.oam_dma.busy() ? read_during_oam_dma(board, when, address)
                                : read_device(board, when, address);
}

void write(Board& board, Time when, u16 address, u8 value) {
    if (board.oam_dma.busy()) {
        write_during_oam_dma(board, when, address, value);
    } else if (address >= 0x2000 && address < 0x3000) {
        write_bank_register(board, when, address, value);
    } else {
        write_device(board, when, address, value);
    }
}

// Where no chip of the cartridge answers, the bus still holds the instruction's last byte. No
// instruction writes before it reads, so that byte is still in memory, and no engine has to keep it.
u8 read_with_open_bus(Board& board, Time when, u16 address, u16 fetched_from, int cycles_ago) {
    const u8 value = read(board, when, address);
    const bool lingers = value == open_bus && address >= 0xA000 &&
                         cycles_ago * board.divider.dots_per_cycle() <= bus_hold_dots &&
                         bus_of(fetched_from, board.model) == Region::Cartridge &&
                         !board.dma_bus.meets_oam_dma(address) && !board.cartridge.try_read(when, address);
    if (!lingers) {
        return value;
    }
    return region_of(fetched_from) == Region::WorkRam ? board.work_ram.at(fetched_from)
                                                      : read_cartridge(board, when, fetched_from);
}

void put_address(Board& board, Time when, u16 address) {
    if (region_of(address) == Region::Oam && board.model.has_oam_corruption) {
        board.catch_up_oam_dma(when);
        board.ppu.memory_at(when).put_oam_address(when);
    }
}

Time steady_until(Board& board, Time when, u16 address) {
    if (board.oam_dma.busy()) {
        return when;
    }
    if (address >= io::lcdc && address <= io::wx) {
        return board.ppu.steady_until(when, address);
    }
    // A listening port always has a deadline, which is what ends a wait for the other console.
    const auto own_transfer_end = [&] {
        return board.serial.listening() ? never : board.serial.next_interrupt();
    };
    const Serial& serial = board.serial;
    switch (address) {
    case io::sc: return own_transfer_end();
    case io::sb: return serial.linked() ? when : serial.next_toggle();
    case io::rp: return board.infrared.senses() ? when : never;
    case io::div: return board.divider.time_of((board.divider.count(when) | 0xFF) + 1);
    case io::interrupt_flags:
        return std::min({board.ppu.next_event(), board.timer.next_interrupt(), own_transfer_end()});
    case io::tima:
    case io::nr52:
    case io::bcpd:
    case io::ocpd:
    case io::pcm12:
    case io::pcm34: return when;
    // Any other register changes only by a write, or at a deadline.
    default: return region_of(address) == Region::Registers && !is_wave_ram(address) ? never : when;
    }
}

u8 peek(Board& board, u16 address) {
    board.catch_up(board.now);
    switch (region_of(address)) {
    case Region::Cartridge: return read_cartridge(board, board.now, address);
    case Region::VideoRam: return board.ppu.memory().peek_vram(address);
    case Region::WorkRam: return board.work_ram.at(address);
    case Region::Oam: return board.ppu.memory().peek_oam(low_byte(address));
    case Region::Registers: return read_io(board, board.now, address);
    default: return board.high_ram[address - io::high_ram];
    }
}

// During OAM DMA any access can collide with it, so none may pass the decoder by.
void map_pages(Board& board) {
    if (board.oam_dma.busy()) {
        board.pages = {};
        return;
    }
    map_cartridge(board);
    for (unsigned page = 0xC; page < 0xF; ++page) {
        board.pages.readable[page] = board.pages.writable[page] =
            &board.work_ram.at(page * PageTable::page_size);
    }
}

}  // namespace dotwire::decoder
