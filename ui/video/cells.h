#pragma once

#include "ui/settings/setting_list.h"
#include "ui/video/frame.h"

namespace dotwire {

// The filter that stands in where `filter` has too few pixels to draw with, or is a user's shader.
Filter built_in_filter(Filter filter, int scale);

// Enlarges each pixel to a cell of `scale` by `scale`, with the filter's pattern. resources/shaders has
// the same looks for the GPU.
QImage enlarged(const Frame& frame, Filter filter, int scale);

}  // namespace dotwire
