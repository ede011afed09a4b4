#pragma once

#include <atomic>

#include "core/runtime/button_latch.h"
#include "core/runtime/doorbell.h"
#include "core/runtime/sound_queue.h"
#include "core/runtime/video_queue.h"
#include "core/text/message.h"

namespace dotwire {

// All that passes between one running console and its window. It stays with the console when that
// moves to another session, and must outlive it.
struct Port {
    ButtonLatch buttons;
    SoundQueue sound;

    // Rings when one of the members below has news.
    Doorbell doorbell;
    VideoQueue video;
    // Set whenever something crosses the cable; the window clears it.
    std::atomic<bool> traffic = false;
    // From the worker.
    Queue<Message> notes;
    // From the storage thread.
    Queue<Message> storage_troubles;
};

}  // namespace dotwire
