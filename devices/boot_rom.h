#pragma once

#include <vector>

#include "devices/model.h"

namespace dotwire {

// A boot ROM that the user supplies. It hides the start of the cartridge until BANK is written.
class BootRom {
public:
    // A CGB's has a hole at 0100-01FF, through which it reads the cartridge's header.
    static constexpr std::size_t size_for(const ModelTraits& model) { return model.boot_rom_size; }

    void insert(std::vector<u8> bytes) {
        bytes_ = std::move(bytes);
        mapped_ = true;
    }
    void unmap() { mapped_ = false; }

    bool present() const { return !bytes_.empty(); }
    bool mapped() const { return mapped_; }
    bool covers(u16 address) const { return mapped_ && address < bytes_.size() && address >> 8 != 1; }
    u8 read(u16 address) const { return bytes_[address]; }

    // KEY0, which takes effect at the hand-over.
    void write_mode(u8 value) { wants_compatibility_ = bit(value, 2); }
    bool wants_compatibility() const { return wants_compatibility_; }

    void visit(auto& field) {
        field("mapped", mapped_);
        field("wants_compatibility", wants_compatibility_);
    }

private:
    std::vector<u8> bytes_;
    bool mapped_ = false;
    bool wants_compatibility_ = false;
};

}  // namespace dotwire
