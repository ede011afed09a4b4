#pragma once

#include <array>
#include <span>

#include "devices/cartridge/camera_scene.h"

namespace dotwire {

// The Pocket Camera's sensor, an M64282FP, as A000 to A005 set it up for one capture.
// The registers for the black level only trim away what differs from chip to chip, so they do nothing here.
class CameraSensor {
public:
    static constexpr std::size_t register_count = 6;

    // It is clocked by the CPU's machine cycle.
    CameraSensor(std::span<const u8, register_count> registers, int dots_per_cycle);

    // To set it up, expose it, and read it out.
    Time capture_dots() const;
    // The voltage of one pixel, as the mapper's converter reads it.
    u8 output(std::span<const u8> scene, int x, int y) const;

private:
    int exposed(std::span<const u8> scene, int x, int y) const;
    int with_edges(std::span<const u8> scene, int x, int y) const;

    int dots_per_cycle_;
    Time exposure_dots_;
    // In 256ths.
    int gain_;
    bool inverts_;
    bool horizontal_edges_;
    bool vertical_edges_;
    // The edges alone, and not added to the picture.
    bool extracts_edges_;
    int edge_quarters_;
    // N: the unit that combines each row with the next is passed by.
    bool skips_row_filter_;
    int row_filter_;
};

}  // namespace dotwire
