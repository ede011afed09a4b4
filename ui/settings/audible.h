#pragma once

#include "devices/types.h"

namespace dotwire {

// Which linked players' consoles are heard. Two copies of one tune out of step are no pleasure.
enum class Audible : u8 { First, Second, Third, Fourth, All };

}  // namespace dotwire
