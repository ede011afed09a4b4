#include "devices/ppu/palettes.h"

#include "devices/shade_layer.h"

namespace dotwire {

void Palettes::set_entry(int entry, Pixel pixel) {
    low_[entry] = static_cast<u8>(pixel);
    high_[entry] = static_cast<u8>(pixel >> 8);
}

// In compatibility mode a shade picks from background palette 0, or object palette 0 or 1.
void Palettes::resolve_shades(int which) {
    const int first_entry = which == 0 ? 0 : first_object_entry(false) + (which - 1) * 4;
    const int first_color = which == 0 ? 0 : first_object_entry(true) + (which - 1) * 4;
    for (int number = 0; number < 4; ++number) {
        const int shade = (shades_[which] >> (number * 2)) & 3;
        set_entry(first_entry + number,
                  has_color_ram_ ? color(first_color + shade) : shade_pixel(shade, which));
    }
}

void Palettes::restored() {
    if (cgb_mode_) {
        for (int entry = 0; entry < table_size; ++entry) {
            set_entry(entry, color(entry));
        }
    } else {
        for (int which = 0; which < 3; ++which) {
            resolve_shades(which);
        }
    }
}

void Palettes::set_cgb_mode(bool cgb_mode) {
    cgb_mode_ = cgb_mode;
    restored();
}

void Palettes::set_shades(int which, u8 value) {
    shades_[which] = value;
    if (!cgb_mode_) {
        resolve_shades(which);
    }
}

void Palettes::set_color(int index, Pixel color) {
    ram_[index * 2] = static_cast<u8>(color);
    ram_[index * 2 + 1] = static_cast<u8>(color >> 8);
    restored();
}

}  // namespace dotwire
