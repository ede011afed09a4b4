// The two DMA units on the buses, and what the CPU gets when it meets them there.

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
const u8* Board::plain_memory(u16 address) {
    if (stepwise_ || observer != nullptr || address >= echo_start || region_of(address) == Region::VideoRam) {
        return nullptr;
    }
    if (region_of(address) == Region::WorkRam) {
        return &work_ram.at(address);
    }
    const u8* page = cartridge.read_page(address & ~(PageTable::page_size - 1));
    return page == nullptr ? nullptr : page + address % PageTable::page_size;
}

u8 Board::read_for_oam_dma(Time when, u16 address) {
    if (address >= 0xC000) {
        return address >= echo_start && !model.oam_dma_reads_echo_ram ? 0xFF : work_ram.at(address);
    }
    return region_of(address) == Region::VideoRam ? ppu.memory().peek_vram(address)
                                                  : cartridge.read(when, address);
}

void Board::put_oam_dma_byte(Time when, u8 value) {
    ppu.memory_at(when).put_dma_byte(when, oam_dma.index(), oam_dma.index(), value);
}

void Board::run_oam_dma(Time when) {
    const int cycle = divider.dots_per_cycle();
    for (Time at = oam_dma.next_cycle(); at <= when; at = oam_dma.next_cycle()) {
        const int due =
            static_cast<int>(std::min<Time>((when - at) / cycle + 1, OamDma::length - 1 - oam_dma.index()));
        if (due > 1 && !oam_dma.starting()) {
            const u8* source = plain_memory(oam_dma.source() + 1);
            if (source != nullptr &&
                ppu.memory_at(at).try_put_dma_bytes(at, at + Time{due} * cycle, oam_dma.index() + 1,
                                                    {source, static_cast<std::size_t>(due)})) {
                oam_dma.skip(due, cycle);
                continue;
            }
        }
        step_oam_dma(at);
        if (oam_dma.copying()) {
            const u8 value = read_for_oam_dma(at, oam_dma.source());
            put_oam_dma_byte(at, value);
            if (observer != nullptr) [[unlikely]] {
                observer->after_dma(oam_dma.source(), oam_start + oam_dma.index(), value);
            }
        }
    }
}

void Board::step_oam_dma(Time when) {
    oam_dma.step(divider.dots_per_cycle());
    if (!oam_dma.copying()) {
        ppu.memory_at(when).end_dma(when);
        map_pages();
    }
}

bool Board::collides_with_oam_dma(u16 address) const {
    const Region region = region_of(address);
    if (region == Region::Oam || region == Region::HighRam) {
        return region == Region::Oam;
    }
    // A CGB's DMA picks the half of work RAM whenever it isn't reading video RAM.
    const Region source = bus_of_source(oam_dma.source(), model);
    return bus_of(address, model) == source || (region == Region::WorkRam && source == Region::Cartridge);
}

u16 Board::work_ram_address_under_oam_dma(u16 address) const {
    return (address & 0x0FFF) | (oam_dma.source() & 0x1000);
}

// The CPU sees the byte that is on its way to OAM. Evidence: gambatte oamdma/*busy*.
u8 Board::read_against_oam_dma(Time when, u16 address) {
    if (region_of(address) == Region::Oam) {
        return 0xFF;
    }
    const Region source = bus_of_source(oam_dma.source(), model);
    if (bus_of(address, model) != source) {
        return work_ram.at(work_ram_address_under_oam_dma(address));
    }
    const u8 value = ppu.memory().peek_oam(oam_dma.index());
    if (model.vram_access_clears_dma_byte && source == Region::VideoRam) {
        put_oam_dma_byte(when, 0);
    }
    return value;
}

// The CPU's byte goes to OAM in place of the source's, or fights with it.
void Board::write_against_oam_dma(Time when, u16 address, u8 value) {
    if (region_of(address) == Region::Oam) {
        return;
    }
    const Region source = bus_of_source(oam_dma.source(), model);
    if (bus_of(address, model) != source) {
        work_ram.at(work_ram_address_under_oam_dma(address)) = value;
    } else if (model.writes_fight_oam_dma) {
        const u8 driven = oam_dma.source() >= 0xC000 ? ppu.memory().peek_oam(oam_dma.index()) : 0xFF;
        put_oam_dma_byte(when, value & driven);
    } else if (source != Region::WorkRam) {
        put_oam_dma_byte(when, source == Region::VideoRam ? 0 : value);
    }
}

// OAM DMA can move the end of mode 3, so it is caught up first.
Ppu::Blank Board::blank_for_vram_dma(Time when) {
    catch_up_oam_dma(when);
    return ppu.blank_for_dma(when);
}

void Board::offer_blank_to_vram_dma(Time when) {
    if (vram_dma.per_line() && cpu.mode == CpuMode::Running) {
        const Ppu::Blank blank = blank_for_vram_dma(when);
        if (blank.open) {
            vram_dma.offer_blank(blank.line_start);
        }
    }
}

void Board::write_vram_dma_control(Time when, u8 value) {
    const bool was_per_line = vram_dma.per_line();
    offer_blank_to_vram_dma(when + timing_->vram_dma_stop_delay);
    const bool was_due = vram_dma.block_due();
    vram_dma.write_control(value);
    if (was_due) {
        vram_dma.request_block();
    } else if (vram_dma.per_line() && !was_per_line) {
        const Ppu::Blank blank = blank_for_vram_dma(when + timing_->vram_dma_start_delay);
        if (blank.open) {
            vram_dma.pass_over_blank(blank.line_start);
        }
        if (blank.open || ppu.before_first_transfer(when)) {
            vram_dma.request_block();
        }
    }
    scheduler.set(Deadline::VramDma, when);
    scheduler.end_run();
}

// Nothing answers this unit at video RAM or from E000 up, so it gets what was left on the bus, as it
// does from absent cartridge RAM.
u8 Board::read_for_vram_dma(Time when, u16 address, u8 left_on_bus) {
    if (address >= echo_start || region_of(address) == Region::VideoRam) {
        return left_on_bus;
    }
    return region_of(address) == Region::WorkRam ? work_ram.at(address)
                                                 : cartridge.try_read(when, address).value_or(left_on_bus);
}

void Board::copy_vram_block(Time start, bool first) {
    constexpr int size = VramDma::block_size;
    const u16 source = vram_dma.source();
    const u8* plain = oam_dma.busy() ? nullptr : plain_memory(source);
    const Time end = start + Time{size} * VramDma::dots_per_byte;
    if (plain != nullptr &&
        ppu.memory_at(start).try_write_vram(start, end, vram_dma.destination(), {plain, size})) {
        return;
    }
    // The CPU has fetched its next opcode by the time it is stopped.
    const bool fetched_from_cartridge = first && region_of(cpu.registers.pc) == Region::Cartridge;
    u8 left_on_bus = fetched_from_cartridge ? cartridge.read(start, cpu.registers.pc) : 0xFF;
    for (int i = 0; i < size; ++i) {
        const Time when = start + Time{i} * VramDma::dots_per_byte;
        const u16 address = source + i;
        const u8 value = read_for_vram_dma(when, address, std::exchange(left_on_bus, 0xFF));
        // OAM DMA goes on, but with this unit's address and data.
        // Evidence: docboy gdma_source_wram_dma_source_ram_*.
        if (const Time at = oam_dma.next_cycle(); at <= when) {
            step_oam_dma(at);
            if (oam_dma.copying()) {
                ppu.memory_at(at).put_dma_byte(at, oam_dma.index(), low_byte(address), value);
            }
        }
        ppu.memory_at(when).put_vram_dma_byte(when, vram_dma.destination() + i, value);
        if (observer != nullptr) [[unlikely]] {
            observer->after_dma(address, vram_start + (vram_dma.destination() + i) % vram_bank_size, value);
        }
    }
}

void Board::run_vram_dma() {
    catch_up_oam_dma(now);
    for (bool first = true; vram_dma.block_due(); first = false) {
        copy_vram_block(now + timing_->vram_dma_lead, first);
        now += Time{VramDma::block_size} * VramDma::dots_per_byte;
        vram_dma.finish_block();
    }
    // A blank that began meanwhile is missed.
    if (vram_dma.per_line()) {
        if (const Ppu::Blank blank = blank_for_vram_dma(now); blank.open) {
            vram_dma.pass_over_blank(blank.line_start);
        }
    }
    now += cpu.halt_bug ? 0 : timing_->vram_dma_overhead;
}

}  // namespace dotwire
