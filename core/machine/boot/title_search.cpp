#include "core/machine/boot/title_search.h"

#include <numeric>

#include "devices/cartridge/header.h"

// The cycles are those of the boot ROM's own loops. Evidence: docboy boot_div_title_*.
namespace dotwire {
namespace {

struct KnownTitle {
    u8 checksum;
    char fourth_letter;  // tells titles with the same checksum apart
    PaletteChoice palettes;
};

constexpr char any = 0;

// In the order of the search. The first is also for every title that is not found.
constexpr std::array<KnownTitle, 94> known_titles{{
    {0x00, any, {28, 0b011}}, {0x88, any, {8, 0b000}},  {0x16, any, {18, 0b000}}, {0x36, any, {3, 0b101}},
    {0xD1, any, {2, 0b101}},  {0xDB, any, {7, 0b000}},  {0xF2, any, {7, 0b100}},  {0x3C, any, {11, 0b010}},
    {0x8C, any, {0, 0b001}},  {0x92, any, {18, 0b000}}, {0x3D, any, {5, 0b011}},  {0x5C, any, {8, 0b101}},
    {0x58, any, {22, 0b000}}, {0xC9, any, {9, 0b101}},  {0x3E, any, {6, 0b100}},  {0x70, any, {17, 0b101}},
    {0x1D, any, {8, 0b011}},  {0x59, any, {0, 0b101}},  {0x69, any, {7, 0b100}},  {0x19, any, {6, 0b011}},
    {0x35, any, {18, 0b000}}, {0xA8, any, {1, 0b101}},  {0x14, any, {16, 0b001}}, {0xAA, any, {28, 0b001}},
    {0x75, any, {18, 0b000}}, {0x95, any, {5, 0b100}},  {0x99, any, {18, 0b000}}, {0x34, any, {4, 0b011}},
    {0x6F, any, {27, 0b000}}, {0x15, any, {7, 0b000}},  {0xFF, any, {6, 0b000}},  {0x97, any, {15, 0b011}},
    {0x4B, any, {14, 0b011}}, {0x90, any, {14, 0b011}}, {0x17, any, {14, 0b101}}, {0x10, any, {15, 0b101}},
    {0x39, any, {15, 0b011}}, {0xF7, any, {18, 0b101}}, {0xF6, any, {15, 0b101}}, {0xA2, any, {18, 0b101}},
    {0x49, any, {8, 0b101}},  {0x4E, any, {11, 0b101}}, {0x43, any, {15, 0b011}}, {0x68, any, {15, 0b101}},
    {0xE0, any, {6, 0b100}},  {0x8B, any, {14, 0b101}}, {0xF0, any, {2, 0b101}},  {0xCE, any, {2, 0b101}},
    {0x0C, any, {18, 0b000}}, {0x29, any, {15, 0b101}}, {0xE8, any, {19, 0b000}}, {0xB7, any, {18, 0b000}},
    {0x86, any, {1, 0b101}},  {0x9A, any, {14, 0b011}}, {0x52, any, {15, 0b101}}, {0x01, any, {15, 0b101}},
    {0x9D, any, {13, 0b101}}, {0x71, any, {6, 0b000}},  {0x9C, any, {12, 0b010}}, {0xBD, any, {14, 0b011}},
    {0x5D, any, {15, 0b101}}, {0x6D, any, {15, 0b101}}, {0x67, any, {18, 0b000}}, {0x3F, any, {28, 0b011}},
    {0x6B, any, {12, 0b101}}, {0xB3, 'B', {8, 0b101}},  {0x46, 'E', {10, 0b011}}, {0x28, 'F', {14, 0b011}},
    {0xA5, 'A', {19, 0b000}}, {0xC6, 'A', {0, 0b101}},  {0xD3, 'R', {13, 0b001}}, {0x27, 'B', {8, 0b101}},
    {0x61, 'E', {11, 0b001}}, {0x18, 'K', {12, 0b101}}, {0x66, 'E', {4, 0b011}},  {0x6A, 'K', {12, 0b101}},
    {0xBF, ' ', {13, 0b011}}, {0x0D, 'R', {7, 0b100}},  {0xF4, '-', {28, 0b101}}, {0xB3, 'U', {0, 0b011}},
    {0x46, 'R', {20, 0b101}}, {0x28, 'A', {19, 0b000}}, {0xA5, 'R', {18, 0b011}}, {0xC6, ' ', {28, 0b011}},
    {0xD3, 'I', {21, 0b101}}, {0x27, 'N', {14, 0b101}}, {0x61, 'A', {14, 0b101}}, {0x18, 'I', {28, 0b011}},
    {0x66, 'L', {28, 0b011}}, {0x6A, 'I', {5, 0b011}},  {0xBF, 'C', {2, 0b101}},  {0x0D, 'E', {12, 0b011}},
    {0xF4, ' ', {4, 0b011}},  {0xB3, 'R', {5, 0b100}},
}};

// The titles with a letter come last, and those with the same checksum are this far apart.
constexpr std::size_t shared_checksums = 14;
constexpr std::size_t distinct_checksums = 79;

bool published_by_nintendo(std::span<const u8> header, int& cycles) {
    if (header[header_offset::old_licensee] != 0x33) {
        cycles += 12;
        return header[header_offset::old_licensee] == 0x01;
    }
    const auto code = header.subspan(header_offset::new_licensee, 2);
    cycles += code[0] == '0' ? 20 : 11;
    return code[0] == '0' && code[1] == '1';
}

const KnownTitle* find_title(u8 checksum, char fourth_letter, int& cycles) {
    std::size_t index = 0;
    for (; known_titles[index].checksum != checksum; cycles += 12) {
        if (++index == distinct_checksums) {
            cycles += 13;
            return nullptr;
        }
    }
    if (known_titles[index].fourth_letter == any) {
        cycles += 12;
        return &known_titles[index];
    }
    for (cycles += 19; index < known_titles.size(); index += shared_checksums, cycles += 23) {
        if (known_titles[index].fourth_letter == fourth_letter) {
            cycles += 11;
            return &known_titles[index];
        }
    }
    cycles -= 2;
    return nullptr;
}

}  // namespace

TitleSearch search_title(std::span<const u8> header) {
    constexpr int summing_cycles = 141;
    constexpr int giving_up_cycles = 3;
    TitleSearch search;
    const KnownTitle* found = nullptr;
    if (published_by_nintendo(header, search.cycles)) {
        const auto title = header.subspan(header_offset::title, 16);
        search.checksum = static_cast<u8>(std::accumulate(title.begin(), title.end(), 0));
        search.cycles += summing_cycles;
        found = find_title(search.checksum, static_cast<char>(title[3]), search.cycles);
    }
    search.cycles += found == nullptr ? giving_up_cycles : 0;
    search.palettes = (found == nullptr ? known_titles.front() : *found).palettes;
    return search;
}

}  // namespace dotwire
