#pragma once

#include <vector>

#include "devices/types.h"

namespace dotwire::test {

// A cartridge that fills video memory with noise and then, for ever, writes and reads the hardware
// at random moments, waits in every usual way, and folds all that it reads into its registers. The
// seed also decides which devices it bothers and how often, so that quiet lines and long sleeps
// come up as well as busy ones.
std::vector<u8> random_program(unsigned seed, bool cgb_mode);

// A short cartridge that writes to the drawing registers in bursts in the middle of every line, with
// objects and the window on, and now and then starts OAM DMA there.
std::vector<u8> raster_program(unsigned seed, bool cgb_mode);

// A cartridge that runs `code` from 0150.
std::vector<u8> cartridge_running(const std::vector<u8>& code, bool cgb_mode = false);

}  // namespace dotwire::test
