#pragma once

#include <algorithm>
#include <array>
#include <span>

#include "devices/model.h"

namespace dotwire {

// C000-DFFF and its echo, with the CGB's SVBK.
class WorkRam {
public:
    static constexpr std::size_t bank_size = 0x1000;

    explicit WorkRam(const ModelTraits& model) : size_(model.work_ram_banks * bank_size) {}

    // Only the low 13 bits of the address count.
    u8& at(u16 address) {
        const std::size_t bank = bit(address, 12) ? std::max<u8>(bank_, 1) : 0;
        return bytes_[bank * bank_size + address % bank_size];
    }

    std::span<u8> bytes() { return {bytes_.data(), size_}; }
    u8 read_bank() const { return bank_ | 0xF8; }
    void write_bank(u8 value) { bank_ = value & 7; }

    void visit(auto& field) {
        std::span<u8> fitted = bytes();
        field("bytes", fitted);
        field("bank", bank_, 7);
    }

private:
    std::array<u8, 8 * bank_size> bytes_{};
    std::size_t size_;
    u8 bank_ = 0;
};

}  // namespace dotwire
