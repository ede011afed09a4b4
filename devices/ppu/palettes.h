#pragma once

#include <array>

#include "devices/model.h"
#include "devices/picture.h"

namespace dotwire {

// BGP, OBP0, OBP1 and the CGB's colour RAM, kept resolved into one table of pixels.
class Palettes {
public:
    enum class Layer : u8 { Background, Objects };
    static constexpr int table_size = 64;

    explicit Palettes(const ModelTraits& model) : has_color_ram_(model.has_color_ram) { restored(); }

    // The table has four entries a palette: the background's first, and from here the objects'.
    // Outside CGB mode all of them fit in 16 entries, which is one vector shuffle.
    static constexpr int first_object_entry(bool cgb_mode) { return cgb_mode ? 32 : 8; }
    Pixel pixel(int entry) const { return static_cast<Pixel>(high_[entry] << 8 | low_[entry]); }
    const u8* low_bytes() const { return low_.data(); }
    const u8* high_bytes() const { return high_.data(); }

    void set_cgb_mode(bool cgb_mode);

    // 0 is BGP, 1 OBP0 and 2 OBP1.
    u8 shades(int which) const { return shades_[which]; }
    void set_shades(int which, u8 value);

    u8 read_index(Layer layer) const { return index_[static_cast<int>(layer)] | 0x40; }
    void write_index(Layer layer, u8 value) { index_[static_cast<int>(layer)] = value & 0xBF; }
    u8 read_data(Layer layer) const { return ram_[position(layer)]; }
    // The index moves on even when the write is locked out.
    void write_data(Layer layer, u8 value, bool locked);

    // The 64 bytes of the background, then the 64 of the objects.
    const std::array<u8, 128>& ram() const { return ram_; }
    void set_color(int index, Pixel color);

    void visit(auto& field) {
        field("shades", shades_);
        field("ram", ram_);
        field("index", index_);
        field("cgb_mode", cgb_mode_);
    }
    void restored();

private:
    int position(Layer layer) const {
        return static_cast<int>(layer) * 64 + (index_[static_cast<int>(layer)] & 0x3F);
    }
    Pixel color(int index) const { return (ram_[index * 2 + 1] << 8 | ram_[index * 2]) & 0x7FFF; }
    void set_entry(int entry, Pixel pixel);
    void resolve_shades(int which);

    bool has_color_ram_;
    bool cgb_mode_ = false;
    std::array<u8, 3> shades_{};
    std::array<u8, 128> ram_{};
    std::array<u8, 2> index_{};
    alignas(16) std::array<u8, table_size> low_{};
    alignas(16) std::array<u8, table_size> high_{};
};

inline void Palettes::write_data(Layer layer, u8 value, bool locked) {
    const int at = position(layer);
    if (!locked) {
        ram_[at] = value;
        if (!cgb_mode_) {
            restored();
        } else if (at % 2 == 0) {
            low_[at / 2] = value;
        } else {
            high_[at / 2] = value & 0x7F;
        }
    }
    u8& index = index_[static_cast<int>(layer)];
    if (bit(index, 7)) {
        index = 0x80 | ((index + 1) & 0x3F);
    }
}

}  // namespace dotwire
