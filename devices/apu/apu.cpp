#include "devices/apu/apu.h"

namespace dotwire {

void Apu::boot(bool /*compatibility_mode*/) {
    registers_ = {0x80, 0xBF, 0xF3, 0xFF, 0xBF, 0xFF, 0x3F, 0x00, 0xFF, 0xBF, 0x7F, 0xFF,
                  0x9F, 0xFF, 0xBF, 0xFF, 0xFF, 0x00, 0x00, 0xBF, 0x77, 0xF3, 0xF1};
}

u8 Apu::read(Time /*now*/, u16 address) {
    return address < 0xFF40 ? registers_[address - 0xFF10] : 0;
}

void Apu::write(Time /*now*/, u16 address, u8 value) {
    if (address < 0xFF40) {
        registers_[address - 0xFF10] = value;
    }
}

}  // namespace dotwire
