#include "core/machine/boot/boot_duration.h"

#include <bit>

#include "core/machine/boot/header_packets.h"
#include "core/machine/boot/title_search.h"
#include "devices/ppu/registers.h"

namespace dotwire {
namespace {

// Machine cycles by which a boot ROM runs longer than its model's row says.
struct Delay {
    int with_lcd_off = 0;  // moves only the divider
    int after_last_wait = 0;
};

// A zero takes a cycle longer to send than a one. The waits for the vertical blank swallow all of that but
// the phase of their loop, which is eight cycles long. Evidence: mooneye boot_div-S, boot_div2-S.
Delay sgb_delay(std::span<const u8> header) {
    int zeros = 0;
    for (const u8 byte : header_packets(header)) {
        zeros += 8 - std::popcount(byte);
    }
    return {.after_last_wait = (zeros + 4) % 8};
}

// The boot ROM arranges all 30 sets of palettes in the way that the title asks for.
int arranging_cycles(PaletteChoice choice) {
    return 30 * ((choice.has(PaletteChoice::first_for_objects0) ? 0 : 6) +
                 (choice.has(PaletteChoice::first_for_objects1) ? 0 : 6) +
                 (choice.has(PaletteChoice::second_for_objects1) ? 9 : 0));
}

// Drawing the logo upsets the loop over the two checksums, which then runs eleven more times.
int logo_cycles(const TitleSearch& search) {
    return !search.keeps_logo() ? 0 : search.checksum == TitleSearch::logo_checksums[0] ? 350 : 360;
}

// The rows are for a cartridge with an old licensee code that is not Nintendo's.
Delay cgb_delay(bool dmg_cartridge, std::span<const u8> header) {
    constexpr int usual_search_cycles = 15;
    constexpr int usual_set = 28;
    constexpr int cycles_to_skip_a_set = 8;
    const TitleSearch search = search_title(header);
    const int setting_up = (search.palettes.set - usual_set) * cycles_to_skip_a_set + logo_cycles(search);
    return {.with_lcd_off = search.cycles - usual_search_cycles + arranging_cycles(search.palettes),
            .after_last_wait = dmg_cartridge ? setting_up : 0};
}

}  // namespace

BootPhase boot_phase(const ModelTraits& model, bool cgb_mode, std::span<const u8> header) {
    Delay delay = model.boot_program == BootProgram::Cgb   ? cgb_delay(!cgb_mode, header)
                  : model.boot_program == BootProgram::Sgb ? sgb_delay(header)
                                                           : Delay();
    delay.after_last_wait += model.boot_increments_b ? 1 : 0;
    const BootPhase usual = (cgb_mode ? model.cgb_mode_start : model.dmg_mode_start).phase;
    const int beam = usual.line * dots_per_line + usual.dot + 4 * delay.after_last_wait;
    return {.divider = usual.divider + 4 * (delay.with_lcd_off + delay.after_last_wait),
            .line = beam / dots_per_line,
            .dot = beam % dots_per_line};
}

}  // namespace dotwire
