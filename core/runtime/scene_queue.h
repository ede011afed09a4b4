#pragma once

#include "core/runtime/queue.h"
#include "devices/cartridge/camera_scene.h"

namespace dotwire {

// What a Pocket Camera is shown, from the window to the worker. The last scene stays in the queue.
class SceneQueue {
public:
    void push(const CameraScene& scene) { scenes_.enqueue(scene); }
    // For a webcam, whose pictures must not pile up while the game stands still.
    void push_unless_behind(const CameraScene& scene) {
        if (scenes_.size_approx() < most_waiting) {
            push(scene);
        }
    }

    // Valid until the next call. The test card until there is another.
    const CameraScene& latest() {
        while (scenes_.size_approx() > 1) {
            scenes_.pop();
        }
        const CameraScene* scene = scenes_.peek();
        return scene != nullptr ? *scene : test_card();
    }

private:
    static constexpr std::size_t most_waiting = 3;

    Queue<CameraScene> scenes_{most_waiting};
};

}  // namespace dotwire
