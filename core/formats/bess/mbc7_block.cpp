#include "core/formats/bess/mbc7_block.h"

#include "core/text/bytes.h"

namespace dotwire {
namespace {

enum Flag : u8 { LatchReady, DataOut, DataIn, Clock, Select, Writable };

}  // namespace

void describe_mbc7(const Mbc7& mapper, BessState& state) {
    const SerialEeprom::Transfer transfer = mapper.eeprom().transfer();
    mapper.eeprom().program_bits_so_far(state.memories[BessState::CartridgeRam]);
    ByteWriter out(state.mbc7);
    out.number<u8>(mapper.latch_ready() << LatchReady | transfer.data_out << DataOut |
                   transfer.data_in << DataIn | transfer.clock << Clock | transfer.selected << Select |
                   transfer.writable << Writable);
    out.number<u8>(transfer.argument_bits_left);
    for (const u16 value :
         {transfer.command, transfer.bits_to_read, mapper.latched_x(), mapper.latched_y()}) {
        out.number<u16>(value);
    }
}

void rebuild_mbc7(Mbc7& mapper, std::span<const u8> cells, const BessState& state) {
    if (state.mbc7.empty()) {
        return;
    }
    ByteReader in(state.mbc7);
    const auto flags = in.number<u8>();
    mapper.eeprom().resume({.selected = bit(flags, Select),
                            .clock = bit(flags, Clock),
                            .data_in = bit(flags, DataIn),
                            .data_out = bit(flags, DataOut),
                            .writable = bit(flags, Writable),
                            .argument_bits_left = in.number<u8>(),
                            .command = in.number<u16>(),
                            .bits_to_read = in.number<u16>()},
                           cells);
    // The latches are ready just when they are erased, so that flag adds nothing.
    const auto x = in.number<u16>();
    mapper.set_latches(x, in.number<u16>());
}

}  // namespace dotwire
