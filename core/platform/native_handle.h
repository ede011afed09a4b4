#pragma once

namespace dotwire {

// The system's own name for an open file, socket or event. Above this floor it is only passed on.
using NativeHandle = int;
inline constexpr NativeHandle no_handle = -1;

}  // namespace dotwire
