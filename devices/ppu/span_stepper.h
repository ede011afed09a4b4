#pragma once

#include "devices/ppu/line_layers.h"
#include "devices/ppu/pixel_pipeline.h"

namespace dotwire {

// Takes a pixel pipeline from one write to the next in strides: a span of pixels, an object's fetch, the
// window's first fetch. The pipeline ends in the very state that it would reach dot by dot, and still
// steps by itself where a change or a match of WX is on its way through it.
class SpanStepper {
public:
    using Wiring = PixelPipeline::Wiring;

    // Does what PixelPipeline::run() does.
    static void run(PixelPipeline& pipeline, const Wiring& wiring, int end, ObjectIndex& index,
                    const Painter& painter);

private:
    using FetchStep = PixelPipeline::FetchStep;
    using TileRow = PixelPipeline::TileRow;

    // Kept apart, so that handing them to the painter doesn't force the stepper out of the host's registers.
    struct Layers {
        line_layers::Layer background;
        line_layers::Layer objects;
    };

    SpanStepper(PixelPipeline& pipeline, const Wiring& wiring, int end, const Painter& painter,
                Layers& layers);

    void run_transfer();
    // These return false, having run no dot, if the next one is not theirs.
    bool stride();
    bool open_window();
    bool fetch_object();
    bool shift_pixels(int stop);

    bool steady() const;
    bool watches_wx() const { return pipeline_.in_window_ || wiring_.window.armed_dot < end_; }
    int fetch_dots_left() const;
    u8 map_y() const;
    unsigned map_row() const;
    unsigned map_column(int pixel) const;
    u8 read_vram(unsigned address);
    void pass_objects_before(int pixel);
    void merge_object(u64 owner);
    FetchStep fetch_step_after(int dots) const;
    void fetch_until(FetchStep to, int pixel);
    void shift_tiles(int from, int to);
    template <bool cgb_mode>
    void fetch_tiles(int pixel, int count);
    void lay_tile(const TileRow& tile, int pixel);
    void lay_objects(int count);
    void paint();

    PixelPipeline& pipeline_;
    const Wiring& wiring_;
    const Scene& scene_;
    const DrawingRegisters registers_;
    const Painter& painter_;
    const int end_;

    // Pixels from here to the pipeline's counter are in the layers, and not yet in the output.
    int unpainted_;
    bool has_objects_ = false;
    Layers& layers_;
};

}  // namespace dotwire
