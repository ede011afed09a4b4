#include "core/machine/boot/boot_duration.h"

#include "devices/cartridge/header.h"

namespace dotwire {
namespace {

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
    BootPhase phase = (cgb_mode ? model.cgb_mode_start : model.dmg_mode_start).phase;
    const int shift = model.boot_program == BootProgram::Cgb ? licensee_check_cycles(header) * 4 : 0;
    phase.divider += shift;
    phase.dot += shift;
    return phase;
}

}  // namespace dotwire
