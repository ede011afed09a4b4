#pragma once

#include <span>

#include "devices/model.h"

namespace dotwire {

// The model's phase for this mode, as the cartridge's header shifts it.
BootPhase boot_phase(const ModelTraits& model, bool cgb_mode, std::span<const u8> header);

}  // namespace dotwire
