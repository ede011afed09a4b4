#pragma once

#include "core/machine/cpu_observer.h"
#include "core/machine/page_table.h"
#include "core/machine/scheduler.h"
#include "devices/apu/apu.h"
#include "devices/boot_rom.h"
#include "devices/cartridge/cartridge.h"
#include "devices/cpu/cpu.h"
#include "devices/cpu/cpu_bus.h"
#include "devices/cpu/timing.h"
#include "devices/dma/oam_dma.h"
#include "devices/dma/vram_dma.h"
#include "devices/infrared.h"
#include "devices/joypad.h"
#include "devices/ppu/ppu.h"
#include "devices/serial.h"
#include "devices/timer.h"
#include "devices/work_ram.h"

namespace dotwire {

// The devices of one console and the wiring between them: the address decoder, the buses that DMA
// shares with the CPU, and the deadlines. The engines drive it; the devices know nothing of it.
class Board {
public:
    struct Options {
        // Catch every device up on every cycle, and take no short cut.
        bool stepwise = false;
    };

    Board(const ModelTraits& traits, Cartridge inserted, Options options);
    Board(const Board&) = delete;
    Board& operator=(const Board&) = delete;

    // board.cpp: time.
    // Brings IF and the DMA requests up to `when`, which is between two instructions.
    void poll(Time when) {
        if (stepwise_ || when >= scheduler.earliest()) {
            serve_deadlines(when);
        }
    }
    void catch_up(Time when);
    void catch_up_interrupts(Time when);
    // Catches every device up, after which the state is the same on every engine.
    void settle();
    // Rebuilds whatever follows from the state, after that was changed from outside.
    void restored();
    void reset_divider(Time when);
    // Returns when the CPU's clock starts again. A rushed switch has no pause after it.
    Time switch_speed(Time when, bool rushed);
    void enter_stop(Time when);
    void leave_stop(Time when);
    void plan_deadlines(Time when);
    void plan_serial();

    // board_memory.cpp: one access of the CPU.
    u8 read(Time when, u16 address);
    u8 read(Time when, u16 address, LastFetch last_fetch) {
        if (address < 0xC000) [[unlikely]] {
            return read_with_open_bus(when, address, last_fetch.address, last_fetch.cycles_ago);
        }
        return read(when, address);
    }
    void write(Time when, u16 address, u8 value);
    void put_address(Time when, u16 address);
    // Until when an address that was just read keeps its value, if the CPU writes nothing.
    Time steady_until(Time when, u16 address);
    u8 peek(u16 address);
    void map_pages();

    // board_dma.cpp
    void catch_up_oam_dma(Time when) {
        if (when >= oam_dma.next_cycle()) {
            run_oam_dma(when);
        }
    }
    void offer_blank_to_vram_dma(Time when);
    // Copies the blocks that are due while the CPU waits, and moves `now` past them.
    void run_vram_dma();

    bool stepwise() const { return stepwise_; }
    bool cgb_mode() const { return cgb_mode_; }
    void set_cgb_mode(bool cgb_mode);
    const CpuTiming& timing() const { return *timing_; }

    void visit(auto& field) {
        field("now", now);
        field("cgb_mode", cgb_mode_);
        field("cpu", cpu);
        field("interrupts", interrupts);
        field("divider", divider);
        field("timer", timer);
        field("joypad", joypad);
        field("serial", serial);
        field("infrared", infrared);
        field("oam_dma", oam_dma);
        field("vram_dma", vram_dma);
        field("high_ram", high_ram);
        field("spare_registers", spare_registers);
        field("boot_rom", boot_rom);
        field("work_ram", work_ram);
        field("cartridge", cartridge);
        field("apu", apu);
        field("ppu", ppu);
    }

    // What an engine touches most comes first, within short offsets.
    Scheduler scheduler;
    PageTable pages;
    std::array<u8, 0x7F> high_ram{};
    Time now = 0;
    const ModelTraits& model;
    Cpu cpu;
    Interrupts interrupts;
    Divider divider;
    Timer timer{divider, interrupts};
    Joypad joypad{interrupts};
    Serial serial{model, divider, interrupts};
    Infrared infrared;
    OamDma oam_dma;
    VramDma vram_dma;
    // FF72 to FF75, which a CGB stores and nothing uses.
    std::array<u8, 4> spare_registers{};
    BootRom boot_rom;
    Cartridge cartridge;
    WorkRam work_ram;
    Apu apu;
    FrameBuffer frame_buffer;
    Ppu ppu;
    // A hint from the engine to the cable, not state: if `now` is still `seen_at`, the CPU is in a
    // loop that only waits, until `until` or an interrupt.
    struct {
        Time seen_at = 0;
        Time until = 0;
    } idle_loop;
    // A debugger or a trace, if there is one.
    CpuObserver* observer = nullptr;

private:
    void serve_deadlines(Time when);
    void clear_divider(Time when);
    void plan_ppu();
    void plan_timer();
    void plan_oam_dma();
    void plan_vram_dma(Time when);

    u8 read_during_oam_dma(Time when, u16 address);
    void write_during_oam_dma(Time when, u16 address, u8 value);
    bool meets_oam_dma(u16 address) const;
    u8 read_device(Time when, u16 address);
    void write_device(Time when, u16 address, u8 value);
    void write_cartridge(Time when, u16 address, u8 value);
    u8 read_cartridge(Time when, u16 address) const {
        return boot_rom.covers(address) ? boot_rom.read(address) : cartridge.read(when, address);
    }
    u8 read_with_open_bus(Time when, u16 address, u16 fetched_from, int cycles_ago);
    void map_cartridge();

    // board_io.cpp: FF00 to FF7F, and IE.
    u8 read_io(Time when, u16 address);
    u8 read_color_io(Time when, u16 address);
    void write_io(Time when, u16 address, u8 value);
    void write_color_io(Time when, u16 address, u8 value);
    void write_boot_control(Time when, u16 address, u8 value);
    void write_ppu(Time when, u16 address, u8 value);

    void run_oam_dma(Time when);
    void step_oam_dma(Time when);
    void put_oam_dma_byte(Time when, u8 value);
    const u8* plain_memory(u16 address);
    u8 read_for_oam_dma(Time when, u16 address);
    bool collides_with_oam_dma(u16 address) const;
    u16 work_ram_address_under_oam_dma(u16 address) const;
    u8 read_against_oam_dma(Time when, u16 address);
    void write_against_oam_dma(Time when, u16 address, u8 value);
    Ppu::Blank blank_for_vram_dma(Time when);
    void write_vram_dma_control(Time when, u8 value);
    u8 read_for_vram_dma(Time when, u16 address, u8 left_on_bus);
    void copy_vram_block(Time start, bool first);

    bool stepwise_;
    bool cgb_mode_ = false;
    const CpuTiming* timing_;
};

}  // namespace dotwire
