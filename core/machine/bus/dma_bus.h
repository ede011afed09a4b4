#pragma once

#include "devices/ppu/ppu.h"

namespace dotwire {

class Board;

// The rules of the buses that the two DMA units share with the CPU: what each unit reads and when, and
// what the CPU gets when it meets one there. The units themselves only count.
class DmaBus {
public:
    explicit DmaBus(Board& board) : board_(board) {}

    void run_oam_dma(Time when);
    // These three expect OAM DMA to have been caught up.
    bool meets_oam_dma(u16 address) const;
    u8 read_against_oam_dma(Time when, u16 address);
    void write_against_oam_dma(Time when, u16 address, u8 value);

    void write_vram_dma_control(Time when, u8 value);
    void offer_blank_to_vram_dma(Time when);
    // Copies the blocks that are due while the CPU waits, and moves the board's time past them.
    void run_vram_dma();
    // Copies the block that is due as the switch to double speed begins, which ends the transfer.
    void run_vram_dma_into_pause();

    // These are only for while VRAM DMA copies a block on each line.
    Time next_vram_block(Time when);
    void before_lcd_off(Time when);
    void before_cpu_sleeps(Time when);
    void after_cpu_wakes(Time when);

private:
    const u8* plain_memory(u16 address);

    void step_oam_dma(Time when);
    u8 read_for_oam_dma(Time when, u16 address);
    void put_oam_dma_byte(Time when, u8 value);
    u16 work_ram_address_under_oam_dma(u16 address) const;

    Ppu::Blank blank_for_vram_dma(Time when);
    u8 read_for_vram_dma(Time when, u16 address, u8 left_on_bus);
    u8 last_byte_on_cartridge_bus(Time when);
    void copy_vram_block(Time start, bool first);

    Board& board_;
};

}  // namespace dotwire
