#pragma once

#include "devices/io_registers.h"
#include "devices/ppu/lcd.h"
#include "devices/ppu/stat_line.h"
#include "devices/ppu/video_memory.h"

namespace dotwire {

// The picture processing unit: its registers, its beam and its interrupts. What the CPU can read
// follows from the position of the beam, and makes no pixels. What a line is drawn from is kept by
// VideoMemory, and LineRenderer draws it.
class Ppu {
public:
    // `dot_by_dot` takes every line through the pipeline, and looks at the STAT interrupt on every dot.
    Ppu(const ModelTraits& model, Interrupts& interrupts, FrameBuffer& frames, bool dot_by_dot);
    Ppu(const Ppu&) = delete;
    Ppu& operator=(const Ppu&) = delete;

    void catch_up(Time now) {
        if (now >= next_event_) {
            run_events(now);
        }
    }
    // Brings the line in progress up to `now` too, so that the state is the same on every engine.
    void settle(Time now);
    // Whether settle(now) could have left its times so, in STOP or out of it.
    bool is_settled_at(Time now, bool stopped) const;
    // No later than the next interrupt that IE lets through.
    Time next_interrupt() const;
    Time next_vblank() const;
    // No later than the next interrupt of any kind.
    Time next_event() const { return next_event_; }
    // Puts the beam of a running LCD at this line and dot.
    void place_beam(Time now, int line, int dot);
    void set_double_speed(Time now, bool double_speed);
    void enter_stop(Time now);
    void leave_stop(Time now);

    // The horizontal blank in which a block of VRAM DMA may start, known by when its line began.
    struct Blank {
        bool open = false;
        Time line_start = 0;
    };
    Blank blank_for_dma(Time now);
    // Whether STAT says mode 0 only because the LCD is off or has not reached its first mode 3.
    bool before_first_transfer(Time now) const {
        return !enabled() || (beam().first_line && beam().dot(now) < timing().mode3_start_first_line);
    }
    // Whether OAM DMA has taken OAM from the scan, which then looks like mode 0 to VRAM DMA.
    // Evidence: docboy hdma_start_during_oam_scan_with_dma_running.
    bool scan_yields_to_dma(Time now) {
        return renderer_.dma().active && beam().visible() && beam().dot(now) < timing().mode3_start;
    }
    // No later than the start of the next such blank.
    Time next_blank_for_dma(Time now);

    // FF40 to FF4B except DMA, and the CGB's FF4F and FF68 to FF6C.
    u8 read_register(Time now, u16 address);
    // Returns whether next_interrupt() may have moved.
    bool write_register(Time now, u16 address, u8 value);
    // Until when a register reads as it has just read.
    Time steady_until(Time now, u16 address);
    void set_cgb_mode(bool cgb_mode) { memory_.set_cgb_mode(cgb_mode); }

    // Video RAM and OAM, for an access at `now` by the CPU or by DMA.
    VideoMemory& memory_at(Time now) {
        catch_up(now);
        return memory_;
    }
    // The CPU's accesses, out of line so that the address decoder needs no stack frame.
    u8 read_vram(Time now, u16 address);
    void write_vram(Time now, u16 address, u8 value);
    u8 read_oam(Time now, u8 offset);
    void write_oam(Time now, u8 offset, u8 value);
    const VideoMemory& memory() const { return memory_; }

    bool enabled() const { return registers().has(lcdc::enable); }
    const Lcd& lcd() const { return lcd_; }
    // For setting up a state. Call restored() after a change.
    Scene& scene() { return memory_.scene_to_restore(); }

    void visit(auto& field) {
        memory_.visit(field);
        field("beam", raster_.beam);
        field("stat", stat_);
        renderer_.visit(field);
        field("double_speed", raster_.double_speed);
        field("stopped_at", raster_.stopped_at);
        field("synced", synced_);
        field("lcd", lcd_);
    }
    void restored();

private:
    static Palettes::Layer layer_of(u16 address) {
        return address <= io::bcpd ? Palettes::Layer::Background : Palettes::Layer::Objects;
    }
    Beam& beam() { return raster_.beam; }
    const Beam& beam() const { return raster_.beam; }
    const PpuTiming& timing() const { return *raster_.timing; }
    const DrawingRegisters& registers() const { return memory_.scene().registers; }
    bool running() const { return raster_.running(registers()); }

    int uneventful_lines(Time next_line, Time now) const;
    void run_events(Time now);
    void plan(Time now);
    void begin_vblank();
    void switch_on(Time now);
    void switch_off(Time now);

    u8 read_ly(Time now);
    u8 read_stat(Time now);
    u8 read_color(Time now, u16 address);
    u8 read_mode(int dot);
    Time stat_steady_until(Time now);
    void write_lcdc(Time now, u8 value);
    void write_stat_register(Time now, u16 address, u8 value);

    Interrupts& interrupts_;
    bool dot_by_dot_;
    // Events before this time are done. The last of them was at `synced_`, or settle() was.
    Time next_event_ = never;
    Time synced_ = 0;
    Raster raster_;
    StatLine stat_;
    Lcd lcd_;
    VideoMemory memory_;
    LineRenderer renderer_;
};

// These two are inline so that a caller that knows the register gets only its case.

inline u8 Ppu::read_register(Time now, u16 address) {
    const Palettes& palettes = memory_.scene().palettes;
    switch (address) {
    case io::ly: return read_ly(now);
    case io::stat: return read_stat(now);
    case io::lcdc: return registers().lcdc;
    case io::scy: return registers().scy;
    case io::scx: return registers().scx;
    case io::lyc: return stat_.compare_value();
    case io::bgp:
    case io::obp0:
    case io::obp1: return palettes.shades(address - io::bgp);
    case io::wy: return registers().wy;
    case io::wx: return registers().wx;
    case io::vbk: return 0xFE | memory_.vram_bank();
    case io::bcps:
    case io::ocps: return palettes.read_index(layer_of(address));
    case io::bcpd:
    case io::ocpd: return read_color(now, address);
    case io::opri: return registers().priority_by_x ? 0xFF : 0xFE;
    default: return 0xFF;
    }
}

inline bool Ppu::write_register(Time now, u16 address, u8 value) {
    const Time earliest = now - raster_.write_lead;
    catch_up(earliest);
    switch (address) {
    case io::lcdc: write_lcdc(now, value); break;
    case io::scy: memory_.write_position(now + timing().scy_delay, &DrawingRegisters::scy, value); break;
    case io::scx: memory_.write_position(now + timing().scx_delay, &DrawingRegisters::scx, value); break;
    case io::wx: memory_.write_position(now + timing().wx_delay, &DrawingRegisters::wx, value); break;
    case io::bgp:
    case io::obp0:
    case io::obp1: memory_.write_shades(now, address - io::bgp, value); break;
    case io::wy:
        memory_at(now).write_wy(now, value);
        if (running()) {
            renderer_.compare_wy(beam().dot(now) + timing().wy_delay);
        }
        break;
    case io::stat:
    case io::lyc: write_stat_register(now, address, value); return true;
    case io::vbk: memory_.set_vram_bank(value); return false;
    case io::bcps:
    case io::ocps: memory_.write_color_index(layer_of(address), value); return false;
    case io::bcpd:
    case io::ocpd: memory_at(now).write_color(now, layer_of(address), value); return false;
    case io::opri: memory_at(now).set_priority_by_x(now, bit(value, 0)); break;
    default: return false;
    }
    // The end of mode 3 may have moved.
    const bool matters = address == io::lcdc || stat_.watches_hblank(earliest);
    if (matters) {
        plan(std::max(synced_, earliest));
    }
    return matters;
}

}  // namespace dotwire
