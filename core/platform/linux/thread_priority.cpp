#include "core/platform/thread_priority.h"

#ifdef __linux__
#include <sys/resource.h>
#endif

namespace dotwire {

void lower_thread_priority() {
    // Only Linux keeps a nice value for each thread. Elsewhere this would slow the whole program.
#ifdef __linux__
    constexpr int niceness = 10;
    ::setpriority(PRIO_PROCESS, 0, niceness);
#endif
}

}  // namespace dotwire
