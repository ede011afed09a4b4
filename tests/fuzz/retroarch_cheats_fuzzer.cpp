// Reads any bytes as one of RetroArch's cheat files, and stores what it finds in Dotwire's own.

#include "core/formats/cheats/retroarch_cheats.h"
#include "tests/fuzz/support/fuzzer.h"

namespace dotwire::test {

void fuzz(std::span<const u8> input) {
    std::vector<Cheat> cheats;
    Notes notes;
    const auto file = scratch_file("game.cht", input);
    const auto own = scratch_file("game.txt", {});
    if (succeeds([&] { write_cheats(own, {}, cheats = read_retroarch_cheats(file, notes)); })) {
        expect(std::ranges::equal(read_cheats(own, notes), cheats, {}, &Cheat::enabled, &Cheat::enabled),
               "imported cheats survive saving");
    }
}

std::vector<Bytes> seeds() {
    return text_seeds(
        {"cheats = 2\n\ncheat0_desc = \"Lives\"\ncheat0_code = \"010238CD+00A-17B-C49\"\n"
         "cheat0_enable = true\n\ncheat1_desc = \"Level\"\ncheat1_code = \"01XX39CD\"\n",
         "# Mine\ncheat7_code=626 738 E65 ; a\ncheat7_handler = \"1\"\ncheat7_code=3E1-51F\n"});
}

}  // namespace dotwire::test
