#include "devices/ppu/tile_latch.h"

#include <cstring>

#include "devices/ppu/beam.h"

namespace dotwire {
namespace {

// The fetches of the background, or of the window, on one line. One starts at every eighth shift.
struct FetchRun {
    u8 map_bit;
    unsigned first_column;
    u8 y;
    int shifts;
    // The number of shifts before the one of pixel 0, were the run to reach back so far.
    int shifts_before_pixel_0;
};

std::optional<u8> read_of_fetch(const Scene& scene, const FetchRun& run, int fetch, int plane) {
    const unsigned cell =
        scene.registers.map_row_offset(run.map_bit, run.y) + (run.first_column + fetch) % map_width;
    const unsigned tile = scene.registers.tile_offset(scene.vram[cell]);
    if (bit(tile, 12)) {
        return std::nullopt;
    }
    const u8 attributes = scene.registers.cgb_mode ? scene.vram[cell + vram_bank_size] : 0;
    return scene.vram[tile + tile_row_offset(attributes, run.y) + plane];
}

bool uses_lower_tiles(const Scene& scene, const FetchRun& run) {
    std::array<u64, 4> row{};
    std::memcpy(row.data(), &scene.vram[scene.registers.map_row_offset(run.map_bit, run.y)], sizeof row);
    return scene.registers.has(lcdc::unsigned_tiles) ||
           ((row[0] | row[1] | row[2] | row[3]) & 0x8080808080808080) != 0;
}

// An object is fetched once the fetch under way at its pixel is complete.
std::optional<u8> last_read(const Scene& scene, const FetchRun& run, const LineObject* object) {
    constexpr int low_read_step = 3;
    constexpr int high_read_step = 5;
    const int object_shift = object == nullptr ? -1
                             : object->x == 0  ? 0
                                               : object->x + run.shifts_before_pixel_0;
    const int last_fetch = uses_lower_tiles(scene, run) ? (run.shifts - 1) / 8 : -1;
    for (int fetch = last_fetch; fetch * 8 > object_shift; --fetch) {
        const int last_step = run.shifts - 1 - fetch * 8;
        if (last_step >= low_read_step) {
            if (const auto byte = read_of_fetch(scene, run, fetch, last_step >= high_read_step ? 1 : 0)) {
                return byte;
            }
        }
    }
    if (object == nullptr) {
        return std::nullopt;
    }
    const u8* entry = &scene.oam[object->index * 4];
    return scene.vram[scene.object_row_offset(entry[2], entry[3], object->row) + 1];
}

}  // namespace

std::optional<u8> last_read_from_lower_tiles(const PlainLine& line) {
    const DrawingRegisters& registers = line.scene.registers;
    const LineObject* object = line.objects.last_fetched();

    const int window_start = line.window_shown ? registers.wx + 1 : pixels_per_line;
    if (line.window_shown) {
        // The window's first fetch has no shifts to go with it, so eight are made up.
        const FetchRun run{lcdc::window_map, 0, line.window_row, 8 + pixels_per_line - window_start,
                           8 - window_start};
        if (const auto byte = last_read(line.scene, run,
                                        object != nullptr && object->x >= window_start ? object : nullptr)) {
            return byte;
        }
    }
    const int fine_scroll = registers.scx % 8;
    const auto y = static_cast<u8>(line.number + registers.scy);
    return last_read(line.scene,
                     {lcdc::background_map, registers.scx / 8U, y, window_start + fine_scroll, fine_scroll},
                     object);
}

}  // namespace dotwire
