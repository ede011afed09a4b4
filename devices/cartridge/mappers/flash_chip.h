#pragma once

#include <span>

#include "devices/types.h"

namespace dotwire {

// The MX29F008 on an MBC6 board: erasing, programming and identification, all of which take no
// time here. Its hidden 256 bytes and its command to protect sector 0 are not emulated.
class FlashChip {
public:
    static constexpr std::size_t size = 0x100000;

    u8 read(std::span<const u8> cells, std::size_t offset) const;
    // `unprotected` is the pin without which sector 0 cannot be changed.
    void write(std::span<u8> cells, std::size_t offset, u8 value, bool unprotected);

    void visit(auto& field) {
        field("mode", mode_, Mode::Finished);
        field("keys_given", keys_given_, u8{2});
        field("page_bytes", page_bytes_, page_size);
    }

private:
    enum class Mode : u8 { Read, Identify, EraseArmed, Program, Finished };
    static constexpr u8 page_size = 128;

    void execute(std::span<u8> cells, std::size_t offset, u8 command, std::size_t first_writable);

    Mode mode_ = Mode::Read;
    // How many of the two writes that precede a command have come.
    u8 keys_given_ = 0;
    u8 page_bytes_ = 0;
};

}  // namespace dotwire
