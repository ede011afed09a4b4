#include "core/machine/bus/dma_bus.h"

#include <utility>

#include "core/machine/board.h"
#include "core/machine/memory_map.h"

namespace dotwire {
namespace {

constexpr u16 vram_start = 0x8000;
constexpr u16 echo_start = 0xE000;
constexpr u16 oam_start = 0xFE00;

Region bus_of_source(u16 address, const ModelTraits& model) {
    return address >= echo_start ? Region::Cartridge : bus_of(address, model);
}

}  // namespace

// The bytes from `address` to the end of its page, if reading them has no timing to it and nobody watches.
const u8* DmaBus::plain_memory(u16 address) {
    if (board_.stepwise() || board_.observer != nullptr || address >= echo_start ||
        region_of(address) == Region::VideoRam) {
        return nullptr;
    }
    if (region_of(address) == Region::WorkRam) {
        return &board_.work_ram.at(address);
    }
    const u8* page = board_.cartridge.read_page(address & ~(PageTable::page_size - 1));
    return page == nullptr ? nullptr : page + address % PageTable::page_size;
}

u8 DmaBus::read_for_oam_dma(Time when, u16 address) {
    if (address >= 0xC000) {
        return address >= echo_start && !board_.model.oam_dma_reads_echo_ram ? 0xFF
                                                                             : board_.work_ram.at(address);
    }
    return region_of(address) == Region::VideoRam ? board_.ppu.memory().peek_vram(address)
                                                  : board_.cartridge.read(when, address);
}

void DmaBus::put_oam_dma_byte(Time when, u8 value) {
    board_.ppu.memory_at(when).put_dma_byte(when, board_.oam_dma.index(), board_.oam_dma.index(), value);
}

void DmaBus::run_oam_dma(Time when) {
    const int cycle = board_.divider.dots_per_cycle();
    for (Time at = board_.oam_dma.next_cycle(); at <= when; at = board_.oam_dma.next_cycle()) {
        const int due = static_cast<int>(
            std::min<Time>((when - at) / cycle + 1, OamDma::length - 1 - board_.oam_dma.index()));
        if (due > 1 && !board_.oam_dma.starting()) {
            const u8* source = plain_memory(board_.oam_dma.source() + 1);
            if (source != nullptr && board_.ppu.memory_at(at).try_put_dma_bytes(
                                         at, at + Time{due} * cycle, board_.oam_dma.index() + 1,
                                         {source, static_cast<std::size_t>(due)})) {
                board_.oam_dma.skip(due, cycle);
                continue;
            }
        }
        step_oam_dma(at);
        if (board_.oam_dma.copying()) {
            const u8 value = read_for_oam_dma(at, board_.oam_dma.source());
            put_oam_dma_byte(at, value);
            if (board_.observer != nullptr) [[unlikely]] {
                board_.observer->after_dma(board_.oam_dma.source(), oam_start + board_.oam_dma.index(),
                                           value);
            }
        }
    }
}

void DmaBus::step_oam_dma(Time when) {
    board_.oam_dma.step(board_.divider.dots_per_cycle());
    if (!board_.oam_dma.copying()) {
        board_.ppu.memory_at(when).end_dma(when);
        decoder::map_pages(board_);
    }
}

bool DmaBus::meets_oam_dma(u16 address) const {
    const Region region = region_of(address);
    if (!board_.oam_dma.copying() || region == Region::Registers || region == Region::HighRam) {
        return false;
    }
    if (region == Region::Oam) {
        return true;
    }
    // A CGB's DMA picks the half of work RAM whenever it isn't reading video RAM.
    const Region source = bus_of_source(board_.oam_dma.source(), board_.model);
    return bus_of(address, board_.model) == source ||
           (region == Region::WorkRam && source == Region::Cartridge);
}

u16 DmaBus::work_ram_address_under_oam_dma(u16 address) const {
    return (address & 0x0FFF) | (board_.oam_dma.source() & 0x1000);
}

// The CPU sees the byte that is on its way to OAM. Evidence: gambatte oamdma/*busy*.
u8 DmaBus::read_against_oam_dma(Time when, u16 address) {
    if (region_of(address) == Region::Oam) {
        return 0xFF;
    }
    const Region source = bus_of_source(board_.oam_dma.source(), board_.model);
    if (bus_of(address, board_.model) != source) {
        return board_.work_ram.at(work_ram_address_under_oam_dma(address));
    }
    const u8 value = board_.ppu.memory().peek_oam(board_.oam_dma.index());
    if (board_.model.vram_access_clears_dma_byte && source == Region::VideoRam) {
        put_oam_dma_byte(when, 0);
    }
    return value;
}

// The CPU's byte goes to OAM in place of the source's, or fights with it.
void DmaBus::write_against_oam_dma(Time when, u16 address, u8 value) {
    if (region_of(address) == Region::Oam) {
        return;
    }
    const Region source = bus_of_source(board_.oam_dma.source(), board_.model);
    if (bus_of(address, board_.model) != source) {
        board_.work_ram.at(work_ram_address_under_oam_dma(address)) = value;
    } else if (board_.model.writes_fight_oam_dma) {
        const u8 driven =
            board_.oam_dma.source() >= 0xC000 ? board_.ppu.memory().peek_oam(board_.oam_dma.index()) : 0xFF;
        put_oam_dma_byte(when, value & driven);
    } else if (source != Region::WorkRam) {
        put_oam_dma_byte(when, source == Region::VideoRam ? 0 : value);
    }
}

// OAM DMA can move the end of mode 3, so it is caught up first.
Ppu::Blank DmaBus::blank_for_vram_dma(Time when) {
    board_.catch_up_oam_dma(when);
    return board_.ppu.blank_for_dma(when);
}

void DmaBus::offer_blank_to_vram_dma(Time when) {
    if (board_.vram_dma.per_line() && board_.cpu.mode == CpuMode::Running) {
        const Ppu::Blank blank = blank_for_vram_dma(when);
        if (blank.open) {
            board_.vram_dma.offer_blank(blank.line_start);
        }
    }
}

Time DmaBus::next_vram_block(Time when) {
    const Ppu::Blank blank = blank_for_vram_dma(when);
    return blank.open && !board_.vram_dma.served(blank.line_start) ? when
                                                                   : board_.ppu.next_blank_for_dma(when);
}

// Switching the LCD off starts a mode 0 like any other. Evidence: docboy hdma_ppu_on_turn_off_*.
void DmaBus::before_lcd_off(Time when) {
    offer_blank_to_vram_dma(when);
    if (!board_.ppu.blank_for_dma(when).open && !board_.ppu.before_first_transfer(when)) {
        board_.vram_dma.request_block();
    }
}

void DmaBus::before_cpu_sleeps(Time when) {
    offer_blank_to_vram_dma(when);
    board_.vram_dma.set_halted_in_blank(board_.ppu.blank_for_dma(when).open);
}

void DmaBus::after_cpu_wakes(Time when) {
    const Ppu::Blank blank = board_.ppu.blank_for_dma(when);
    if (blank.open && board_.vram_dma.halted_in_blank()) {
        board_.vram_dma.pass_over_blank(blank.line_start);
    }
}

void DmaBus::write_vram_dma_control(Time when, u8 value) {
    const bool was_per_line = board_.vram_dma.per_line();
    offer_blank_to_vram_dma(when);
    const bool was_due = board_.vram_dma.block_due();
    board_.vram_dma.write_control(value);
    if (was_due) {
        board_.vram_dma.request_block();
    } else if (board_.vram_dma.per_line() && !was_per_line) {
        // It first looks for a blank in the next cycle. Evidence: gambatte dma/hdma_late_enable_*.
        const Ppu::Blank blank = blank_for_vram_dma(when + board_.divider.dots_per_cycle());
        if (blank.open) {
            board_.vram_dma.pass_over_blank(blank.line_start);
        }
        if (blank.open || board_.ppu.before_first_transfer(when) || board_.ppu.scan_yields_to_dma(when)) {
            board_.vram_dma.request_block();
        }
    }
    board_.scheduler.set(Deadline::VramDma, when);
    board_.scheduler.end_run();
}

// Nothing answers this unit at video RAM or from E000 up, so it gets what was left on the bus, as it
// does from absent cartridge RAM.
u8 DmaBus::read_for_vram_dma(Time when, u16 address, u8 left_on_bus) {
    if (address >= echo_start || region_of(address) == Region::VideoRam) {
        return left_on_bus;
    }
    return region_of(address) == Region::WorkRam
               ? board_.work_ram.at(address)
               : board_.cartridge.try_read(when, address).value_or(left_on_bus);
}

// OAM DMA's byte, or else the opcode that the CPU has fetched by the time it is stopped.
u8 DmaBus::last_byte_on_cartridge_bus(Time when) {
    if (board_.oam_dma.copying() &&
        bus_of_source(board_.oam_dma.source(), board_.model) == Region::Cartridge) {
        return board_.ppu.memory().peek_oam(board_.oam_dma.index());
    }
    const u16 pc = board_.cpu.registers.pc;
    return region_of(pc) == Region::Cartridge ? board_.cartridge.read(when, pc) : 0xFF;
}

void DmaBus::copy_vram_block(Time start, bool first) {
    constexpr int size = VramDma::block_size;
    const u16 source = board_.vram_dma.source();
    const u8* plain = board_.oam_dma.busy() ? nullptr : plain_memory(source);
    const Time end = start + Time{size} * VramDma::dots_per_byte;
    if (plain != nullptr && board_.ppu.memory_at(start).try_write_vram(
                                start, end, board_.vram_dma.destination(), {plain, size})) {
        return;
    }
    u8 left_on_bus = first ? last_byte_on_cartridge_bus(start) : 0xFF;
    for (int i = 0; i < size; ++i) {
        const Time when = start + Time{i} * VramDma::dots_per_byte;
        const u16 address = source + i;
        const u8 value = read_for_vram_dma(when, address, std::exchange(left_on_bus, 0xFF));
        // OAM DMA goes on, but with this unit's address and data.
        // Evidence: docboy gdma_source_wram_dma_source_ram_*.
        if (const Time at = board_.oam_dma.next_cycle(); at <= when) {
            step_oam_dma(at);
            if (board_.oam_dma.copying()) {
                board_.ppu.memory_at(at).put_dma_byte(at, board_.oam_dma.index(), low_byte(address), value);
            }
        }
        board_.ppu.memory_at(when).put_vram_dma_byte(when, board_.vram_dma.destination() + i, value);
        if (board_.observer != nullptr) [[unlikely]] {
            board_.observer->after_dma(
                address, vram_start + (board_.vram_dma.destination() + i) % vram_bank_size, value);
        }
    }
}

void DmaBus::run_vram_dma() {
    board_.catch_up_oam_dma(board_.now);
    for (bool first = true; board_.vram_dma.block_due(); first = false) {
        copy_vram_block(board_.now + board_.timing().vram_dma_lead, first);
        board_.now += Time{VramDma::block_size} * VramDma::dots_per_byte;
        board_.vram_dma.finish_block();
    }
    // A blank that began meanwhile is missed.
    if (board_.vram_dma.per_line()) {
        if (const Ppu::Blank blank = blank_for_vram_dma(board_.now); blank.open) {
            board_.vram_dma.pass_over_blank(blank.line_start);
        }
    }
}

// Evidence: gambatte dma/hdma_transition_speedchange_*.
void DmaBus::run_vram_dma_into_pause() {
    copy_vram_block(board_.now + board_.timing().vram_dma_lead, true);
    board_.now += Time{VramDma::block_size} * VramDma::dots_per_byte;
    board_.vram_dma.finish_block_uncounted();
}

}  // namespace dotwire
