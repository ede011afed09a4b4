#include "core/machine/jit/code_library.h"

#include "core/machine/jit/code_cache.h"

namespace dotwire {
namespace {

// In a forked process the lock may be held by a thread that is no more.
constexpr std::chrono::milliseconds longest_wait(50);

}  // namespace

std::shared_ptr<jit::CodeCache> CodeLibrary::cache_for(jit::Runtime& runtime, const JitOptions& options) {
    // ThreadSanitizer does not see a lock that is timed by the steady clock.
    const std::unique_lock lock(mutex_, std::chrono::system_clock::now() + longest_wait);
    if (!lock) {
        return jit::CodeCache::create(runtime, options, false);
    }
    std::erase_if(caches_, [](const std::weak_ptr<jit::CodeCache>& each) { return each.expired(); });
    for (const std::weak_ptr<jit::CodeCache>& each : caches_) {
        if (std::shared_ptr<jit::CodeCache> cache = each.lock();
            cache && cache->suits(runtime.board, options)) {
            return cache;
        }
    }
    std::shared_ptr<jit::CodeCache> cache = jit::CodeCache::create(runtime, options, false);
    if (cache && cache->can_be_shared()) {
        caches_.push_back(cache);
    }
    return cache;
}

}  // namespace dotwire
