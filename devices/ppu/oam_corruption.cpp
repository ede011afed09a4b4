#include "devices/ppu/oam_corruption.h"

#include <bit>
#include <cstring>

// Evidence: blargg oam_bug, docboy oam_bug.
namespace dotwire {
namespace {

using Row = std::array<u16, 4>;
constexpr int row_count = 20;
using Rows = std::array<Row, row_count>;

u16 majority(u16 a, u16 b, u16 c) {
    return (a & b) | (a & c) | (b & c);
}

// In a read the row that was open before drives the lines hardest. It loses only to all the rest.
void read_between_rows(Rows& rows, int row) {
    Row fought = rows[row - 1];
    u16 all = rows[row][0] & fought[2];
    u16 any = row % 2 != 0 ? 0xFFFF : rows[row][0] | fought[2];
    // While the address counter ripples, it passes through rows further back.
    for (const int back : {2, 4}) {
        if (row % back == 0) {
            all &= rows[row - back][0];
            any |= rows[row - back][0];
        }
    }
    fought[0] = (fought[0] & any) | all;

    rows[row] = rows[row - 1] = fought;
    for (const int back : {2, 4}) {
        if (row % back == 0) {
            rows[row - back] = fought;
        }
    }
    if (std::has_single_bit(static_cast<unsigned>(row))) {
        rows[0] = fought;
    }
}

void write_between_rows(Rows& rows, int row) {
    const u16 first = majority(rows[row][0], rows[row - 1][0], rows[row - 1][2]);
    rows[row] = rows[row - 1];
    rows[row][0] = first;
}

void touch_before_scan(Rows& rows, Row& addressed, int word, OamTouch touch) {
    Row fought = addressed;
    if (touch == OamTouch::Read) {
        fought[0] |= rows[0][0] & addressed[word];
        addressed = fought;
    } else {
        fought[0] = majority(rows[0][0], addressed[0], addressed[word]);
    }
    rows[0] = fought;
}

void touch_after_scan(Rows& rows, Row& addressed, int word, OamTouch touch) {
    Row fought = rows.back();
    fought[word] = touch == OamTouch::Read && word == 3 ? fought[word] | (addressed[word] & fought[2])
                                                        : majority(fought[word], addressed[word], fought[2]);
    if (touch == OamTouch::Read) {
        rows.back() = fought;
    } else if (word == 3) {
        fought[2] &= addressed[2] | rows.back()[3];
    }
    addressed = fought;
}

// What row 0 gets of a byte that is written just as it opens. Towards the end of the row the write is too
// weak to win every fight. This is as measured on one unit, whose results for byte 6 also vary.
u8 byte_after_fight(const u8* first, const u8* addressed, int column, u8 value) {
    switch (column) {
    case 4: {
        const int other_fights = (first[2] ^ addressed[2]) | (first[6] ^ addressed[6]);
        return value & (first[4] | addressed[4] | addressed[0] | other_fights);
    }
    case 6: return value | (first[6] & addressed[0]);
    case 7: return value | first[7];
    default: return value;
    }
}

}  // namespace

void corrupt_oam(ObjectMemory& oam, int row, u8 offset, OamTouch touch) {
    Rows rows{};
    std::memcpy(rows.data(), oam.data(), sizeof rows);
    if (row > 0 && row < row_count) {
        (touch == OamTouch::Read ? read_between_rows : write_between_rows)(rows, row);
    } else if (offset < oam.size()) {
        (row == 0 ? touch_before_scan : touch_after_scan)(rows, rows[offset / 8], offset % 8 / 2, touch);
    }
    std::memcpy(oam.data(), rows.data(), sizeof rows);
}

void write_oam_as_scan_starts(ObjectMemory& oam, u8 offset, u8 value) {
    const int column = offset % 8;
    const u8 copied = byte_after_fight(oam.data(), &oam[offset - column], column, value);
    oam[offset] = value;
    corrupt_oam(oam, 0, offset, OamTouch::Write);
    oam[column] = copied;
}

}  // namespace dotwire
