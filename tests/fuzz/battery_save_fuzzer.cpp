// Gives any bytes as a battery save to each kind of cartridge, and as the files that go with one.

#include "core/formats/battery/clock_file.h"
#include "core/formats/battery/fallback_save.h"
#include "core/formats/battery/save_layout.h"
#include "tests/fuzz/support/fuzzer.h"
#include "tests/fuzz/support/scenes.h"

namespace dotwire::test {

// The input is the end of the save, where the clock is. A filling of some size comes before it.
void fuzz(std::span<const u8> input) {
    Choices choices(input);
    Cartridge cartridge = choices.one_of(every_cartridge());
    const std::size_t ram_size = cartridge.ram().size();
    const std::array<std::size_t, 6> sizes{ram_size, 0, ram_size / 2, 2 * ram_size, 0x2000, 0x20000};
    const std::size_t size = choices.one_of(sizes);
    const auto filling = choices.number<u8>();
    const WallTime now = choices.number<u32>();
    const std::span<const u8> rest = choices.rest();
    const Bytes save = with_prefix(Bytes(size, filling), rest);
    const WordOrder order = now % 2 == 0 ? WordOrder::LowFirst : WordOrder::HighFirst;
    Cartridge reread = cartridge;
    decode_battery_save(save, now, cartridge, order);

    if (cartridge.header().has_clock && decode_clock_file(rest, now / 2, now, cartridge)) {
        const std::size_t new_size = encode_clock_file(cartridge, now, rest.size()).size();
        expect(new_size == rest.size() || new_size == 0, "a clock file keeps its form");
    }
    if (const auto origin = SaveOrigin::parse(text_of(rest))) {
        expect(origin->text() == text_of(rest), "an origin is read whole");
    }

    Bytes written;
    const SaveLayout layout = layout_of(save, cartridge.header(), order);
    encode_battery_save(cartridge, now, written, layout);
    expect(layout.incomplete || written.size() >= save.size(), "a save that is understood is not shortened");
    decode_battery_save(written, now, reread, order);
    expect(text_of(reread.ram()) == text_of(cartridge.ram()), "RAM survives any layout");

    encode_battery_save(cartridge, now, written);
    if (battery_save_size(cartridge.header()) != 0) {
        expect(written.size() == battery_save_size(cartridge.header()), "a save has its usual size");
        expect(decode_battery_save(written, now, cartridge) == SaveFit::Exact, "our own save fits");
        Bytes again;
        encode_battery_save(cartridge, now, again);
        expect(text_of(again).starts_with(text_of(written).substr(0, ram_size)), "RAM survives saving");
    }
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> all;
    for (u8 game = 0; game < 15; ++game) {
        for (const std::size_t footer_size : {0, 4, 8, 17, 20, 44, 48, 136}) {
            all.push_back(with_prefix({game, 0, 0xFF, 0, 0, 0, 0x70}, noise(footer_size)));
        }
    }
    return all;
}

}  // namespace dotwire::test
