#include "core/boot/boot_duration.h"

#include "devices/cartridge/header.h"

namespace dotwire {
namespace {

// Evidence: mooneye boot_div, gbmicrotest poweron_*, gambatte display_startstate, docboy boot.
constexpr BootPhase dmg_phase{0xABCC, 153, 400};
constexpr BootPhase cgb_phase{0x1EA0, 144, 168};
constexpr BootPhase compatibility_phase{0x267C, 148, 360};

// A CGB checks whether Nintendo published the cartridge after its last wait for the vertical blank,
// so each way out of that check shifts the hand-over. For Nintendo's own cartridges it goes on to
// search the table of titles, whose time is not modelled. Evidence: docboy boot_div_title_*.
int licensee_check_cycles(std::span<const u8> header) {
    if (header[header_offset::old_licensee] != 0x33) {
        return 0;
    }
    return header[header_offset::new_licensee] == '0' ? 8 : -1;
}

}  // namespace

BootPhase boot_phase(const ModelTraits& model, bool cgb_mode, std::span<const u8> header) {
    if (!model.color) {
        return dmg_phase;
    }
    BootPhase phase = cgb_mode ? cgb_phase : compatibility_phase;
    const int shift = licensee_check_cycles(header) * 4;
    phase.divider += shift;
    phase.dot += shift;
    return phase;
}

}  // namespace dotwire
