#include "devices/sgb/super_game_boy.h"

namespace dotwire::sgb {
namespace {

// A game has to keep a block on the screen for five frames after its command. This one is in their middle.
constexpr u8 transfer_frame = 3;
// The system fades the old border out before it takes the new one, so tiles may come after their map.
constexpr u8 border_delay_frames = 72;

constexpr std::size_t block_size = 0x1000;
using Block = std::array<u8, block_size>;

// The screen's cells, in reading order, turned back into tiles.
Block block_on(const Picture& frame) {
    Block block{};
    for (std::size_t row = 0; row < block_size / 2; ++row) {
        const std::size_t cell = row / cell_size;
        const Scanline& line = frame[cell / columns * cell_size + row % cell_size];
        for (const Pixel pixel : std::span(line).subspan(cell % columns * cell_size, cell_size)) {
            block[2 * row] = block[2 * row] << 1 | (pixel & 1);
            block[2 * row + 1] = block[2 * row + 1] << 1 | (pixel >> 1 & 1);
        }
    }
    return block;
}

void copy_from(const Block& block, std::size_t offset, std::span<u8> target) {
    std::copy_n(&block[offset], target.size(), target.begin());
}

}  // namespace

SuperGameBoy::SuperGameBoy(const Header& header, Joypad& joypad, FrameBuffer& frames)
    : joypad_(joypad), frames_(frames) {
    memory_.obeys = header.supports_sgb;
    memory_.coloring.palettes.fill(header.supports_sgb ? built_in_palette(0)
                                                       : palette_for_title(header.title));
    frames.connect(*this);
}

void SuperGameBoy::take_packet(Time now) {
    log_.add(now, packets_taken_, receiver_.packet());
    std::ranges::copy(receiver_.packet(), &command_[packets_taken_++ * packet_size]);
    const Command command = command_of(command_[0]);
    const std::size_t length = command >= Command::Header ? 1 : command_[0] & most_packets;
    if (packets_taken_ < length) {
        return;
    }
    packets_taken_ = 0;
    if (memory_.obeys && length != 0) {
        obey(command, std::span(command_).first(length * packet_size).subspan(1));
    }
}

void SuperGameBoy::obey(Command command, std::span<const u8> data) {
    Coloring& coloring = memory_.coloring;
    switch (command) {
    case Command::Pal01: set_palette_pair(0, 1, data); break;
    case Command::Pal23: set_palette_pair(2, 3, data); break;
    case Command::Pal03: set_palette_pair(0, 3, data); break;
    case Command::Pal12: set_palette_pair(1, 2, data); break;
    case Command::PalSet: set_system_palettes(data); break;
    case Command::AttrBlk: set_blocks(coloring.attributes, data); break;
    case Command::AttrLin: set_lines(coloring.attributes, data); break;
    case Command::AttrDiv: set_division(coloring.attributes, data); break;
    case Command::AttrChr: set_cells(coloring.attributes, data); break;
    case Command::AttrSet: set_attribute_file(data[0], true); break;
    case Command::PalTrn: start_transfer(Transfer::SystemPalettes); break;
    case Command::AttrTrn: start_transfer(Transfer::AttributeFiles); break;
    case Command::ChrTrn: start_transfer(bit(data[0], 0) ? Transfer::HighTiles : Transfer::LowTiles); break;
    case Command::PctTrn: start_transfer(Transfer::BorderMap); break;
    case Command::MaskEn: coloring.mask = static_cast<Mask>(data[0] & 3); break;
    case Command::MltReq: set_pads(data[0] & 3); break;
    case Command::IconEn: memory_.obeys = !bit(data[0], 2); break;
    default: break;
    }
}

void SuperGameBoy::set_palette_pair(std::size_t first, std::size_t second, std::span<const u8> data) {
    for (std::size_t shade = 1; shade < 4; ++shade) {
        memory_.coloring.palettes[first][shade] = color_at(data, 2 * shade);
        memory_.coloring.palettes[second][shade] = color_at(data, 2 * (3 + shade));
    }
    set_backdrop(color_at(data, 0));
}

void SuperGameBoy::set_system_palettes(std::span<const u8> data) {
    auto& palettes = memory_.coloring.palettes;
    for (std::size_t index = 0; index < palettes.size(); ++index) {
        const std::size_t start = word_at(data, 2 * index) * sizeof(Palette) % memory_.system_palettes.size();
        for (std::size_t shade = 0; shade < 4; ++shade) {
            palettes[index][shade] = color_at(memory_.system_palettes, start + 2 * shade);
        }
    }
    set_backdrop(palettes[0][0]);
    set_attribute_file(data[8], bit(data[8], 7));
}

void SuperGameBoy::set_backdrop(Pixel color) {
    for (Palette& palette : memory_.coloring.palettes) {
        palette[0] = color;
    }
}

void SuperGameBoy::set_attribute_file(u8 choice, bool load) {
    if (const std::size_t file = choice & 0x3F; load && file < attribute_file_count) {
        load_file(memory_.coloring.attributes,
                  std::span(memory_.attribute_files).subspan(file * attribute_file_size));
    }
    if (bit(choice, 6)) {
        memory_.coloring.mask = Mask::None;
    }
}

// A mask of 2 is no real mode. It counts once more, and then stays at the first pad or the third.
// Evidence: samesuite command_mlt_req.
void SuperGameBoy::set_pads(u8 mask) {
    joypad_.set_pads(mask, joypad_.current_pad() + (mask == 2 ? 1 : 0));
}

void SuperGameBoy::start_transfer(Transfer transfer) {
    transfer_ = transfer;
    frames_to_transfer_ = transfer_frame;
    frames_.set_needed(true);
}

bool SuperGameBoy::read_frame(const Picture& frame) {
    if (frames_to_border_ != 0 && --frames_to_border_ == 0) {
        memory_.border = memory_.next_border;
    }
    if (frames_to_transfer_ != 0 && --frames_to_transfer_ == 0) {
        finish_transfer(frame);
        frames_.set_needed(false);
    }
    return memory_.coloring.mask != Mask::Freeze;
}

void SuperGameBoy::finish_transfer(const Picture& frame) {
    const Block block = block_on(frame);
    Border& border = memory_.next_border;
    switch (transfer_) {
    case Transfer::LowTiles: copy_from(block, 0, std::span(border.tiles).first(block_size)); break;
    case Transfer::HighTiles: copy_from(block, 0, std::span(border.tiles).last(block_size)); break;
    case Transfer::SystemPalettes: copy_from(block, 0, memory_.system_palettes); break;
    case Transfer::AttributeFiles: copy_from(block, 0, memory_.attribute_files); break;
    case Transfer::BorderMap:
        copy_from(block, 0, border.map);
        copy_from(block, border.map.size(), border.palettes);
        frames_to_border_ = border_delay_frames;
        break;
    }
}

}  // namespace dotwire::sgb
