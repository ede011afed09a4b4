#include "tests/support/panel.h"

#include "core/platform/file_io.h"
#include "devices/cartridge/header.h"
#include "tests/support/paths.h"

namespace dotwire::test {
namespace {

constexpr std::size_t size_limit = 1 << 20;

}  // namespace

std::vector<u8> panel_rom() {
    constexpr u8 mbc5_with_battery = 0x1B;
    constexpr u8 one_ram_bank = 2;
    std::vector<u8> rom = read_file(build_path("cartridges/panel.gb"), size_limit);
    rom[header_offset::type] = mbc5_with_battery;
    rom[header_offset::ram_size] = one_ram_bank;
    rom[header_offset::header_checksum] = parse_header(rom).computed_header_checksum;
    return rom;
}

std::filesystem::path write_panel_rom(const std::filesystem::path& file) {
    replace_file(file, panel_rom(), Durability::SurvivesCrash);
    return file;
}

Panel read_panel(const Picture& picture) {
    return read_panel([&](int x, int y) { return picture[y][x] == 0 || picture[y][x] == (shade_flag | 3); });
}

Panel read_panel(const std::function<bool(int x, int y)>& is_black) {
    constexpr int tile = 8;
    const auto row = [&](int number) {
        unsigned value = 0;
        for (int column = 0; column < 8; ++column) {
            value |= unsigned{is_black(column * tile + tile / 2, number * tile + tile / 2)} << column;
        }
        return static_cast<u8>(value);
    };
    if (row(0) != 0xFF || row(6) != 0) {
        return {};
    }
    return {true, row(1), row(2), row(3), row(4) | row(5) << 8};
}

int saved_buttons(const std::filesystem::path& file) {
    const std::vector<u8> save = file_exists(file) ? read_file(file, size_limit) : std::vector<u8>();
    return save.size() == ram_bank_size ? static_cast<u8>(~save[0]) : -1;
}

}  // namespace dotwire::test
