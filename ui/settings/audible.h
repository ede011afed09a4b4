#pragma once

#include "devices/types.h"

namespace dotwire {

// Which of two linked consoles are heard. Two copies of one tune out of step are no pleasure.
enum class Audible : u8 { First, Second, Both };

}  // namespace dotwire
