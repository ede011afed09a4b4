#pragma once

#include "devices/types.h"

namespace dotwire {

// How much a console has put out since it was switched on.
struct OutputPosition {
    i64 lines = 0;
    i64 samples = 0;
    i64 serial_bytes = 0;
};

}  // namespace dotwire
