#pragma once

// ThreadSanitizer doesn't follow fences, and the library explains its own only to Clang.
#if defined(__SANITIZE_THREAD__) && !defined(__clang__)
#include <sanitizer/tsan_interface.h>
#define AE_TSAN_ANNOTATE_RELEASE() __tsan_release(reinterpret_cast<void*>(&__tsan_release))
#define AE_TSAN_ANNOTATE_ACQUIRE() __tsan_acquire(reinterpret_cast<void*>(&__tsan_release))
#pragma GCC diagnostic ignored "-Wtsan"
#endif

#include <readerwriterqueue/readerwriterqueue.h>

namespace dotwire {

// A lock-free queue from one thread to one other. try_enqueue() never allocates.
template <typename T>
using Queue = moodycamel::ReaderWriterQueue<T>;

}  // namespace dotwire
