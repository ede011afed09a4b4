#include "tests/support/sgb_game.h"

#include <fmt/core.h>

#include "core/text/bytes.h"
#include "tests/support/listing.h"

namespace dotwire::test {
namespace {

constexpr u16 data_address = 0x1000;
constexpr std::size_t block_size = 0x1000;

constexpr auto read_pads =
    "Pads: | ld a,$30 | ldh [0],a | ldh a,[0] | cpl | and 3 | ld l,a | ld h,$C0 |"
    "ld a,$20 | ldh [0],a | ldh a,[0] | and 15 | ld b,a |"
    "ld a,$10 | ldh [0],a | ldh a,[0] | and 15 | swap a | or b | cpl | ld [hl],a | jr Pads |";
// The packet at HL.
constexpr auto send_packet =
    "Send: | xor a | call Pulse | ld b,16 | Byte: | ld e,[hl] | inc hl | ld d,8 |"
    "Bit: | ld a,$10 | rr e | jr c,One | add a,a | One: | call Pulse | dec d | jr nz,Bit |"
    "dec b | jr nz,Byte | ld a,$20 | Pulse: | ldh [0],a | ld a,$30 | ldh [0],a | ret |";
// For B vertical blanks.
constexpr auto wait_frames =
    "Wait: | ldh a,[$44] | cp 143 | jr nz,Wait | Last: | ldh a,[$44] | cp 144 | jr nz,Last |"
    "dec b | jr nz,Wait | ret |";
// The block at HL.
constexpr auto show_block =
    "Show: | ld b,1 | call Wait | xor a | ldh [$40],a | ld de,$8000 |"
    "Copy: | ld a,[hl] | inc hl | ld [de],a | inc de | ld a,d | cp $90 | jr nz,Copy |"
    "ld hl,$9800 | ld de,12 | xor a | ld c,18 | Row: | ld b,20 |"
    "Cell: | ld [hl],a | inc hl | inc a | dec b | jr nz,Cell | add hl,de | dec c | jr nz,Row |"
    "ld a,$E4 | ldh [$47],a | ld a,$91 | ldh [$40],a | ret";

}  // namespace

Bytes sgb_command(sgb::Command command, const Bytes& data) {
    const std::size_t packets = data.size() / sgb::packet_size + 1;
    Bytes bytes(packets * sgb::packet_size);
    bytes[0] = static_cast<u8>(static_cast<u8>(command) << 3 | packets);
    copy_what_fits(data, std::span(bytes).subspan(1));
    return bytes;
}

Bytes words(std::initializer_list<u16> values) {
    Bytes bytes;
    for (const u16 value : values) {
        ByteWriter(bytes).number<u16>(value);
    }
    return bytes;
}

u16 SgbGame::store(const Bytes& bytes) {
    ByteWriter(data_).bytes(bytes);
    return static_cast<u16>(data_address + data_.size() - bytes.size());
}

SgbGame& SgbGame::run(const std::string& statements) {
    listing_ += statements + "|";
    return *this;
}

SgbGame& SgbGame::send(sgb::Command command, const Bytes& data) {
    const Bytes packets = sgb_command(command, data);
    run(fmt::format("ld hl,{}", store(packets)));
    for (std::size_t sent = 0; sent < packets.size(); sent += sgb::packet_size) {
        run("call Send");
        ++frames_;
    }
    return *this;
}

SgbGame& SgbGame::wait(int frames) {
    frames_ += frames;
    return run(fmt::format("ld b,{} | call Wait", frames));
}

SgbGame& SgbGame::show(Bytes block) {
    block.resize(block_size);
    frames_ += 5;
    return run(fmt::format("ld hl,{} | call Show", store(block))).wait(2);
}

SgbGame& SgbGame::show_shade(int shade) {
    Bytes block(block_size);
    for (std::size_t index = 0; index < block.size(); ++index) {
        block[index] = bit(shade, index % 2) ? 0xFF : 0;
    }
    return show(block);
}

SgbGame& SgbGame::transfer(sgb::Command command, Bytes block, const Bytes& data) {
    return show(std::move(block)).send(command, data).wait(5);
}

SgbGame& SgbGame::with_border() {
    // Tile 0 is clear, and tile 1 all of colour 15.
    Bytes tiles(64, 0xFF);
    std::fill_n(tiles.begin(), 32, 0);
    Bytes map;
    for (int cell = 0; cell < 32 * 32; ++cell) {
        const bool gap = cell % 32 >= 6 && cell % 32 < 26 && cell / 32 >= 5 && cell / 32 < 23;
        ByteWriter(map).number<u16>(gap ? 0x1000 : 0x1001);
    }
    map.resize(map.size() + 2 * 15);
    ByteWriter(map).number<u16>(border_color);
    return transfer(sgb::Command::ChrTrn, tiles).transfer(sgb::Command::PctTrn, map).wait(75);
}

Bytes SgbGame::rom(bool asks_for_sgb, bool color) const {
    namespace at = header_offset;
    Bytes rom = assemble_listing(listing_ + read_pads + send_packet + wait_frames + show_block).rom;
    copy_what_fits(data_, std::span(rom).subspan(data_address));
    const auto set = [&](std::size_t offset, u8 value) {
        rom[at::header_checksum] += rom[offset] - value;
        rom[offset] = value;
    };
    set(at::sgb_flag, asks_for_sgb ? 3 : 0);
    set(at::old_licensee, 0x33);
    set(at::cgb_flag, color ? 0x80 : 0);
    return rom;
}

}  // namespace dotwire::test
