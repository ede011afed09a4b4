// Reads any bytes as a cheat file, and applies its codes.

#include "core/formats/cheats/active_cheats.h"
#include "tests/fuzz/support/fuzzer.h"
#include "tests/fuzz/support/scenes.h"

namespace dotwire::test {

void fuzz(std::span<const u8> input) {
    succeeds([&] { parse_cheat_codes(text_of(input)); });
    std::vector<Cheat> cheats;
    Notes notes;
    const auto file = scratch_file("game.cheats", input);
    if (!succeeds([&] { cheats = read_cheats(file, notes); }) || cheats.empty()) {
        return;
    }
    write_cheats(file, cheats, cheats);
    const std::vector<Cheat> again = read_cheats(file, notes);
    expect(again.size() == cheats.size() && again.back().codes == cheats.back().codes,
           "cheats survive saving");

    Console console(every_cartridge()[input.size() % every_cartridge().size()],
                    {.model = models[input.size() % models.size()].model, .engine = Engine::Interpreter});
    const ActiveCheats active(cheats);
    active.patch_rom(console);
    active.write_ram(console);
}

std::vector<Bytes> seeds() {
    return text_seeds({"on 010238CD+91FF39DD: Endless lives\noff 00A-17B-C49: Jump\n",
                       "# Codes\n3E1-50F, 8205F0A1 0112F0FF\n", "626+738+E65 ; a\n01FF0080 011B47FF # b\n"});
}

}  // namespace dotwire::test
