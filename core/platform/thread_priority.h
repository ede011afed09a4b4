#pragma once

namespace dotwire {

// From now on the calling thread gives way to the others, for the processor and for the disk.
void lower_thread_priority();

}  // namespace dotwire
