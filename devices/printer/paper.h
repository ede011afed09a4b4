#pragma once

#include <array>
#include <vector>

#include "devices/picture.h"

namespace dotwire {

// What was printed between two margins.
struct Sheet {
    // Counts a printer's sheets from 1.
    u32 number = 0;
    // Row by row, `screen_width` to a row: 0 is white and 3 black.
    std::vector<u8> shades;

    int rows() const { return static_cast<int>(shades.size() / screen_width); }
    bool operator==(const Sheet&) const = default;
};

// The last sheet that has come out of the printer, whole or in part. It stays until the next one begins.
// It is state, so a sheet of several parts comes out whole whatever is saved or rewound between them.
class Paper {
public:
    // A longer sheet, of some 67 cm, is cut here.
    static constexpr int most_rows = 4096;
    using Row = std::array<u8, screen_width>;

    void print(const Row& shades);
    // Ends the sheet, if anything is on it.
    void cut();

    int rows() const { return rows_; }
    // Whether it has been begun and not ended.
    bool hanging() const { return hanging_; }
    u32 sheets_finished() const { return sheets_finished_; }
    Sheet sheet() const;

    void visit(auto& field) {
        field("pixels", pixels_);
        field("rows", rows_, most_rows);
        field("hanging", hanging_);
        field("sheets_finished", sheets_finished_);
    }

private:
    static constexpr int pixels_per_byte = 4;

    std::array<u8, most_rows * screen_width / pixels_per_byte> pixels_{};
    u16 rows_ = 0;
    bool hanging_ = false;
    u32 sheets_finished_ = 0;
};

}  // namespace dotwire
