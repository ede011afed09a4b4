#pragma once

#include "devices/ppu/line_renderer.h"

namespace dotwire {

// All that a line is drawn from: video RAM, OAM and the palettes, with their locks, and the registers
// that say what goes where. Every write passes through here, so this is the one place that has the
// renderer draw up to a change, and tells its caches of it. The beam must have been caught up.
class VideoMemory {
public:
    VideoMemory(const Raster& raster, LineRenderer& renderer)
        : raster_(raster), renderer_(renderer), scene_(raster.model) {}

    const Scene& scene() const { return scene_; }
    // For setting up a state. The PPU's restored() has to follow a change.
    Scene& scene_to_restore() { return scene_; }

    u8 vram_bank() const { return vram_bank_; }
    void set_vram_bank(u8 value) { vram_bank_ = value & 1; }
    u8 peek_vram(u16 address) const { return scene_.vram[vram_offset(address)]; }
    u8 read_vram(Time now, u16 address);
    void write_vram(Time now, u16 address, u8 value);
    void put_vram_dma_byte(Time now, u16 address, u8 value);
    // Writes at once what would take until `end`, unless the PPU might need video RAM by then.
    bool try_write_vram(Time now, Time end, u16 address, std::span<const u8> bytes);

    u8 peek_oam(u8 offset) const;
    u8 read_oam(Time now, u8 offset);
    void write_oam(Time now, u8 offset, u8 value);
    void put_oam_address(Time now);
    // Byte `index` of OAM DMA. It goes to that offset too, unless VRAM DMA has taken the bus.
    void put_dma_byte(Time now, u8 index, u8 offset, u8 value);
    // The same for bytes that arrive until `end`, unless the PPU might need OAM by then.
    bool try_put_dma_bytes(Time now, Time end, u8 index, std::span<const u8> bytes);
    void end_dma(Time now);

    void write_color_index(Palettes::Layer layer, u8 value) { scene_.palettes.write_index(layer, value); }
    u8 read_color(Time now, Palettes::Layer layer);
    void write_color(Time now, Palettes::Layer layer, u8 value) {
        const bool changes = value != scene_.palettes.read_data(layer);
        const bool lands = now < rests_until_ || prepare_color_write(now, changes);
        if (lands && changes) {
            renderer_.note_color_change();
        }
        scene_.palettes.write_data(layer, value, !lands);
    }
    // 0 is BGP, 1 OBP0 and 2 OBP1.
    void write_shades(Time now, int which, u8 value);

    // `when` is the time at which drawing feels the write.
    void write_position(Time when, u8 DrawingRegisters::*which, u8 value) {
        if (value != scene_.registers.*which) {
            renderer_.before_drawing_change(when);
            scene_.registers.*which = value;
        }
    }
    void write_wy(Time now, u8 value);
    void flip_lcdc_bit(Time when, u8 mask);
    // All bits at once, while no line is being drawn.
    void set_lcdc(u8 value);
    void set_priority_by_x(Time now, bool by_x);
    void set_cgb_mode(bool cgb_mode);

    void visit(auto& field) {
        field("scene", scene_);
        field("vram_bank", vram_bank_, 1);
        field("spare_oam", spare_oam_);
        field("more_spare_oam", more_spare_oam_);
    }
    void restored() {
        scene_.palettes.restored();
        rests_until_ = 0;
    }

private:
    const Beam& beam() const { return raster_.beam; }
    const PpuTiming& timing() const { return *raster_.timing; }
    bool on_visible_line() const { return beam().visible() && raster_.running(scene_.registers); }
    unsigned vram_offset(u16 address) const { return vram_bank_ * vram_bank_size + address % vram_bank_size; }

    bool locked(Time now, int from, int from_on_first_line, int unlock_delay);
    bool palettes_locked(Time now);
    // These say whether the write lands, and have the line drawn up to it.
    bool prepare_vram_write(Time now);
    bool prepare_color_write(Time now, bool changes);
    void note_rest(Time now);
    bool idle_between(Time now, Time end, int first_busy_dot);
    std::optional<int> corruptible_row(Time now);
    void store_vram(u16 address, u8 value);
    static auto& spare_oam_byte(auto& memory, u8 offset);
    void store_oam(Time now, u8 offset, u8 value);
    void set_oam_byte(u8 offset, u8 value);

    const Raster& raster_;
    LineRenderer& renderer_;
    // Before this, video RAM and the palettes are open and nothing waits to be drawn. It is not state.
    Time rests_until_ = 0;
    u8 vram_bank_ = 0;
    // Early CGBs have memory behind FEA0-FEFF, with two address lines missing.
    std::array<u8, 24> spare_oam_{};
    std::array<u8, 24> more_spare_oam_{};
    Scene scene_;
};

}  // namespace dotwire
