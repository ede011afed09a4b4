#pragma once

#include <optional>

#include "devices/ppu/beam.h"
#include "devices/ppu/line_objects.h"
#include "devices/ppu/timing.h"
#include "devices/ppu/window_state.h"

namespace dotwire {

// What OAM DMA does to the PPU's own reads of OAM.
struct OamDmaView {
    bool active = false;
    u8 index = 0;
    // The scan goes on comparing the last word that the PPU read, be it Y and X or not.
    // Evidence: strikethrough, docboy oam_scan_blocked_by_dma_*.
    std::array<u8, 2> held_position{};

    void visit(auto& field) {
        field("active", active);
        field("index", index, object_count * 4 - 1);
        field("held_position", held_position);
    }
};

// One visible line, dot by dot: the object scan, the tile and object fetchers, and the two shift
// registers that feed the LCD. Every register is read at the dot at which hardware reads it.
class PixelPipeline {
public:
    // What the pipeline works on. It keeps none of it between runs.
    struct Wiring {
        const Scene& scene;
        const PpuTiming& timing;
        OamDmaView& dma;
        Beam& beam;
        WindowState& window;
        u8& lower_latch;
        Scanline& output;
    };

    // Runs every dot before `end`, or to the end of mode 3, which it records in the beam.
    void run(const Wiring& wiring, int end);

    // The earliest dot at which the pixel counter can reach its last value.
    int earliest_last_pixel() const;

    // Where in a bank of video RAM a fetcher points on the next dot, if one does.
    std::optional<unsigned> busy_address(const Wiring& w) const;

    bool has_objects_to_fetch() const { return next_object_ < objects_.count; }
    // Its place in OAM.
    std::optional<u8> last_fetched_object() const;

    // On a CGB, a tile read that meets a change of LCDC's tile data bit gets something else.
    void disturb_tile_read() { tile_read_disturbed_ = true; }

    void visit(auto& field) {
        field("dot", dot_, dots_per_line);
        field("scanned", scanned_, object_count);
        field("objects", objects_);
        field("next_object", next_object_, LineObjects::capacity);
        field("pixel", pixel_, pixels_per_line);
        field("aligning", aligning_);
        field("fine_count", fine_count_, 7);
        field("last_scx", last_scx_);
        field("fetch_step", fetch_step_, FetchStep::Ready);
        field("fetch_address", fetch_address_, 2 * vram_bank_size - 1);
        field("read_skipped", read_skipped_);
        field("fetch_row", fetch_row_);
        field("tile_number", tile_number_);
        field("fetched", fetched_);
        field("shifting", shifting_);
        field("pixels_left", pixels_left_, 8);
        field("tile_read_disturbed", tile_read_disturbed_);
        field("upper_latch", upper_latch_);
        field("mixer_lcdc", mixer_lcdc_);
        field("in_window", in_window_);
        field("window_starting", window_starting_);
        field("window_column", window_column_, 31);
        field("wx_matches", wx_matches_);
        field("blank_pixel_due", blank_pixel_due_);
        field("object_step", object_step_, 6);
        field("object_done_dot", object_done_dot_, no_dot);
        field("object_tile", object_tile_);
        field("object_row", object_row_);
        field("object_pixels", object_pixels_);
        field("object_owners", object_owners_);
    }

private:
    friend class SpanStepper;

    // Each of the three reads takes two dots: one to put out the address, one to take the data.
    enum class FetchStep : u8 { MapAddress, MapData, LowAddress, LowData, HighAddress, HighData, Ready };

    struct TileRow {
        u8 low = 0;
        u8 high = 0;
        u8 attributes = 0;

        void visit(auto& field) {
            field("low", low);
            field("high", high);
            field("attributes", attributes);
        }
    };

    void scan(const Wiring& w, int end);
    void step(const Wiring& w);
    static bool window_cut(const Wiring& w);
    bool window_due(const Wiring& w) const;
    void check_window(const Wiring& w);
    void start_window();
    void abandon_window(const Wiring& w);
    bool object_waiting(const Wiring& w);
    void step_object_fetch(const Wiring& w);
    void merge_object(const Wiring& w);
    void step_tile_fetch(const Wiring& w, int pixel_before);
    void address_map(const Wiring& w, int pixel_before);
    void address_bitplane(const Wiring& w, int plane);
    bool take_tile_data(const Wiring& w);
    u8& latch_of(const Wiring& w, unsigned address);
    u8 read_vram(const Wiring& w, unsigned address);
    u8 read_tile_byte(const Wiring& w);
    void load_tile(const Wiring& w);
    void shift_pixel(const Wiring& w);
    void finish(const Wiring& w);

    i16 dot_ = 0;
    u8 scanned_ = 0;
    LineObjects objects_;
    u8 next_object_ = 0;

    u8 pixel_ = 0;
    // The counter waits while the first SCX % 8 pixels are shifted out.
    bool aligning_ = true;
    u8 fine_count_ = 0;
    // That comparison takes a dot. Evidence: gambatte scx_during_m3/scx_m3_extend_1.
    u8 last_scx_ = 0;

    FetchStep fetch_step_ = FetchStep::MapAddress;
    u16 fetch_address_ = 0;
    // The address that is out has not begun a read.
    bool read_skipped_ = false;
    u8 fetch_row_ = 0;
    u8 tile_number_ = 0;
    TileRow fetched_;
    TileRow shifting_;
    // The first eight pixels are a throw-away tile's, and none of them reaches the screen.
    u8 pixels_left_ = 8;
    bool tile_read_disturbed_ = false;
    u8 upper_latch_ = 0;

    // Pixels are mixed a dot behind the fetchers, so the mixer sees LCDC that much later.
    u8 mixer_lcdc_ = 0;

    bool in_window_ = false;
    bool window_starting_ = false;
    u8 window_column_ = 0;
    // Whether WX equalled the counter at the last pixels shifted, the latest in bit 0.
    u8 wx_matches_ = 0;
    bool blank_pixel_due_ = false;

    // Dots of an object's fetch that are done.
    u8 object_step_ = 0;
    i16 object_done_dot_ = no_dot;
    u8 object_tile_ = 0;
    TileRow object_row_;
    // A byte for each of the next eight pixels, the next one lowest: its palette entry and
    // priority bit, or 0; and the OAM index of the object it came from.
    u64 object_pixels_ = 0;
    u64 object_owners_ = 0;
};

}  // namespace dotwire
