#pragma once

#include "devices/ppu/beam.h"
#include "devices/ppu/timing_table.h"

namespace dotwire {

// The beam and its clock, which the three parts of the PPU share. Ppu moves the beam, and the line
// renderer notes in it where mode 3 ends.
struct Raster {
    explicit Raster(const ModelTraits& traits) : model(traits) { pick_timing(); }

    // After a change to `double_speed`.
    void pick_timing() {
        timing = &ppu_timings.of(model, double_speed);
        write_lead = ppu_bounds::write_lead(*timing);
    }

    bool stopped() const { return stopped_at != never; }
    bool frozen() const { return stopped() && model.stop_halts_ppu; }
    bool running(const DrawingRegisters& registers) const { return registers.has(lcdc::enable) && !frozen(); }

    const ModelTraits& model;
    const PpuTiming* timing = nullptr;
    int write_lead = 0;
    Beam beam;
    bool double_speed = false;
    // When the CPU went into STOP.
    Time stopped_at = never;
};

}  // namespace dotwire
