#pragma once

#include "core/machine/bus/address_decoder.h"
#include "core/machine/bus/dma_bus.h"
#include "core/machine/cpu_observer.h"
#include "core/machine/output.h"
#include "core/machine/page_table.h"
#include "core/machine/scheduler.h"
#include "core/machine/traps.h"
#include "devices/apu/apu.h"
#include "devices/boot_rom.h"
#include "devices/cartridge/cartridge.h"
#include "devices/cpu/cpu.h"
#include "devices/cpu/timing.h"
#include "devices/dma/oam_dma.h"
#include "devices/dma/vram_dma.h"
#include "devices/infrared.h"
#include "devices/joypad.h"
#include "devices/ppu/ppu.h"
#include "devices/serial.h"
#include "devices/sgb/super_game_boy.h"
#include "devices/timer.h"
#include "devices/work_ram.h"

namespace dotwire {

// The devices of one console, and their time: catching them up, and their deadlines. The engines drive
// it; the devices know nothing of it. board_access.h says who else may see it.
class Board {
public:
    struct Options {
        // Catch every device up on every cycle, and take no short cut.
        bool stepwise = false;
    };

    Board(const ModelTraits& traits, Cartridge inserted, Options options);
    Board(const Board&) = delete;
    Board& operator=(const Board&) = delete;

    // Brings IF and the DMA requests up to `when`, which is between two instructions.
    void poll(Time when) {
        if (stepwise_ || when >= scheduler.earliest()) {
            serve_deadlines(when);
        }
    }
    void catch_up(Time when);
    void catch_up_interrupts(Time when);
    void catch_up_oam_dma(Time when) {
        if (when >= oam_dma.next_cycle()) {
            dma_bus.run_oam_dma(when);
        }
    }
    // Catches every device up, after which the state is the same on every engine.
    void settle();
    // Rebuilds whatever follows from the state, after that was changed from outside.
    void restored();
    void reset_divider(Time when);
    // Returns when the CPU's clock starts again.
    Time switch_speed(Time when);
    void enter_stop(Time when);
    void leave_stop(Time when);

    void plan_deadlines(Time when);
    void plan_ppu();
    void plan_timer();
    void plan_serial();
    void plan_oam_dma();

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
        if (super_game_boy) {
            field("sgb", *super_game_boy);
        }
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
    Infrared infrared;
    OamDma oam_dma;
    VramDma vram_dma;
    // FF72 to FF75, which a CGB stores and nothing uses.
    std::array<u8, 4> spare_registers{};
    BootRom boot_rom;
    Cartridge cartridge;
    WorkRam work_ram;
    Output output;
    Serial serial{model, divider, interrupts, output.serial_log};
    Apu apu;
    Ppu ppu;
    DmaBus dma_bus{*this};
    // Null on the other models.
    std::unique_ptr<sgb::SuperGameBoy> super_game_boy;
    // A hint from the engine to the cable, not state: if `now` is still `seen_at`, the CPU is in a
    // loop that only waits, until `until` or an interrupt.
    struct {
        Time seen_at = 0;
        Time until = 0;
    } idle_loop;
    // A debugger or a trace, if there is one.
    CpuObserver* observer = nullptr;
    Traps traps;

private:
    void serve_deadlines(Time when);
    void clear_divider(Time when);
    void plan_vram_dma(Time when);

    bool stepwise_;
    bool cgb_mode_ = false;
    const CpuTiming* timing_;
};

}  // namespace dotwire
