#pragma once

#include <span>

#include "devices/model.h"

namespace dotwire {

// How long the boot ROM ran shows in the divider and in the position of the beam.
struct BootPhase {
    int divider;
    int line;
    int dot;
};

BootPhase boot_phase(const ModelTraits& model, bool cgb_mode, std::span<const u8> header);

}  // namespace dotwire
