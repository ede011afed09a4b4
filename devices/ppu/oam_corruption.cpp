#include "devices/ppu/oam_corruption.h"

#include <algorithm>

namespace dotwire {
namespace {

constexpr int row_size = 8;
constexpr int row_count = object_count * 4 / row_size;

void copy_row(ObjectMemory& oam, int from, int to, int first_byte = 0) {
    std::copy_n(&oam[from * row_size + first_byte], row_size - first_byte, &oam[to * row_size + first_byte]);
}

}  // namespace

void corrupt_oam(ObjectMemory& oam, int row, OamTouch touch) {
    if (row < 1 || row >= row_count) {
        return;
    }
    const int here = row * row_size;
    const int before = here - row_size;
    if (touch == OamTouch::SteppingRead && row >= 4 && row < row_count - 1) {
        for (int half = 0; half < 2; ++half) {
            const u8 two_before = oam[before - row_size + half];
            const u8 current = oam[here + half];
            const u8 third_word = oam[before + 4 + half];
            u8& victim = oam[before + half];
            victim = (victim & (two_before | current | third_word)) | (two_before & current & third_word);
        }
        copy_row(oam, row - 1, row);
        copy_row(oam, row - 1, row - 2);
    }
    for (int half = 0; half < 2; ++half) {
        const u8 own = oam[here + half];
        const u8 first_word = oam[before + half];
        const u8 third_word = oam[before + 4 + half];
        const u8 majority = (own & first_word) | (own & third_word) | (first_word & third_word);
        oam[here + half] = touch == OamTouch::Write ? majority : first_word | (own & third_word);
    }
    copy_row(oam, row - 1, row, 2);
}

}  // namespace dotwire
