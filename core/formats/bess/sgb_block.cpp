#include "core/formats/bess/sgb_block.h"

#include "core/text/bytes.h"

namespace dotwire {

void describe_sgb(const sgb::Memory& memory, const Joypad& joypad, BessState& state) {
    if (!memory.obeys) {
        return;
    }
    BessSgb& block = state.sgb.emplace();
    const auto keep = [&](BessSgb::Memory which, std::span<const u8> bytes) {
        block.memories[which].assign(bytes.begin(), bytes.end());
    };
    keep(BessSgb::BorderTiles, memory.next_border.tiles);
    keep(BessSgb::BorderMap, memory.next_border.map);
    keep(BessSgb::BorderPalettes, memory.next_border.palettes);
    keep(BessSgb::SystemPalettes, memory.system_palettes);
    keep(BessSgb::Attributes, memory.coloring.attributes);
    keep(BessSgb::AttributeFiles, memory.attribute_files);
    ByteWriter colors(block.memories[BessSgb::Palettes]);
    for (const sgb::Palette& palette : memory.coloring.palettes) {
        for (const Pixel color : palette) {
            colors.number<u16>(color);
        }
    }
    block.pad_count = joypad.pad_count();
    block.current_pad = joypad.current_pad();
}

void rebuild_sgb(sgb::Memory& memory, Joypad& joypad, const BessState& state) {
    memory.obeys = state.sgb.has_value();
    if (!state.sgb) {
        return;
    }
    const auto& memories = state.sgb->memories;
    copy_what_fits(memories[BessSgb::BorderTiles], memory.border.tiles);
    copy_what_fits(memories[BessSgb::BorderMap], memory.border.map);
    copy_what_fits(memories[BessSgb::BorderPalettes], memory.border.palettes);
    memory.next_border = memory.border;
    copy_what_fits(memories[BessSgb::SystemPalettes], memory.system_palettes);
    copy_what_fits(memories[BessSgb::AttributeFiles], memory.attribute_files);
    copy_what_fits(memories[BessSgb::Attributes], memory.coloring.attributes);
    for (u8& palette : memory.coloring.attributes) {
        palette &= 3;
    }
    const std::vector<u8>& colors = memories[BessSgb::Palettes];
    for (std::size_t index = 0; index < std::min(colors.size(), sizeof memory.coloring.palettes) / 2;
         ++index) {
        memory.coloring.palettes[index / 4][index % 4] = sgb::color_at(colors, 2 * index);
    }
    const u8 count = state.sgb->pad_count;
    joypad.set_pads(count == 2 || count == 4 ? count - 1 : 0, state.sgb->current_pad);
}

}  // namespace dotwire
