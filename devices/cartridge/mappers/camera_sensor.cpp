#include "devices/cartridge/mappers/camera_sensor.h"

#include <algorithm>

namespace dotwire {
namespace {

// The times and the two levels are Pan Docs'; the gains and ratios are the data sheet's.
constexpr Time read_out_cycles = 32'446;
constexpr Time row_filter_cycles = 512;
constexpr Time cycles_per_exposure_step = 16;
// Edges and inversion work about the reference level, which darkness is a little below.
constexpr int reference_level = 0x80;
constexpr int dark_level = 0x70;
// At 20 dB, this long raises the output by one for each step of light. A scene that a webcam has exposed
// well then settles near 8 ms, as a bright room does.
constexpr Time unit_exposure_dots = 0x1800 * cycles_per_exposure_step * 4;

// From 14 to 51.5 dB, in 256ths of the gain at 20 dB. The next bit doubles it.
constexpr std::array<int, 16> sensor_gains{128, 152, 181,  215,  256,  304,  362,  430,
                                           511, 722, 1019, 1440, 2033, 2872, 4822, 9621};
constexpr std::array<int, 8> edge_ratios_in_quarters{2, 3, 4, 5, 8, 12, 16, 20};

}  // namespace

CameraSensor::CameraSensor(std::span<const u8, register_count> registers, int dots_per_cycle)
    : dots_per_cycle_(dots_per_cycle),
      exposure_dots_((registers[2] << 8 | registers[3]) * cycles_per_exposure_step * dots_per_cycle),
      gain_(sensor_gains[registers[1] & 0x0F] * (bit(registers[1], 4) ? 2 : 1)),
      inverts_(bit(registers[4], 3)),
      horizontal_edges_(bit(registers[1], 5)),
      vertical_edges_(bit(registers[1], 6)),
      extracts_edges_(bit(registers[4], 7)),
      edge_quarters_(edge_ratios_in_quarters[registers[4] >> 4 & 0x07]),
      skips_row_filter_(bit(registers[1], 7)),
      row_filter_(registers[0] >> 1 & 0x03) {}

Time CameraSensor::capture_dots() const {
    return (read_out_cycles + (skips_row_filter_ ? 0 : row_filter_cycles)) * dots_per_cycle_ + exposure_dots_;
}

// Relative to the reference level. Beyond the scene's border, its outermost pixels go on.
int CameraSensor::exposed(std::span<const u8> scene, int x, int y) const {
    const u8 light =
        scene[std::clamp(y, 0, camera_height - 1) * camera_width + std::clamp(x, 0, camera_width - 1)];
    const i64 level = dark_level + light * exposure_dots_ * gain_ / (unit_exposure_dots * 256);
    return static_cast<int>(std::min<i64>(level, 0xFF)) - reference_level;
}

int CameraSensor::with_edges(std::span<const u8> scene, int x, int y) const {
    const int pixel = exposed(scene, x, y);
    int edges = 0;
    if (horizontal_edges_) {
        edges += 2 * pixel - exposed(scene, x - 1, y) - exposed(scene, x + 1, y);
    }
    if (vertical_edges_) {
        edges += 2 * pixel - exposed(scene, x, y - 1) - exposed(scene, x, y + 1);
    }
    return (extracts_edges_ ? 0 : pixel) + edges * edge_quarters_ / 4;
}

u8 CameraSensor::output(std::span<const u8> scene, int x, int y) const {
    enum RowFilter : u8 { Negative, Positive };
    int signal = with_edges(scene, x, y);
    if (!skips_row_filter_ && row_filter_ != Positive) {
        signal = row_filter_ == Negative ? -signal : signal - with_edges(scene, x, y + 1);
    }
    return static_cast<u8>(std::clamp(reference_level + (inverts_ ? -signal : signal), 0, 0xFF));
}

}  // namespace dotwire
