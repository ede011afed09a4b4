#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "core/machine/jit/options.h"

namespace dotwire {

namespace jit {
class CodeCache;
struct Runtime;
}  // namespace jit

// Finds the compiled code that a console can share with others, on any thread. It keeps none alive.
class CodeLibrary {
public:
    // For the ROM that the runtime's board has on its bus now. Null where no code can be compiled.
    std::shared_ptr<jit::CodeCache> cache_for(jit::Runtime& runtime, const JitOptions& options);

private:
    std::timed_mutex mutex_;
    std::vector<std::weak_ptr<jit::CodeCache>> caches_;
};

}  // namespace dotwire
