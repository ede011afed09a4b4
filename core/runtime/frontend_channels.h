#pragma once

#include <atomic>

#include "core/platform/wake_event.h"
#include "core/runtime/button_latch.h"
#include "core/runtime/clips/clip_queue.h"
#include "core/runtime/scene_queue.h"
#include "core/runtime/sgb_choices.h"
#include "core/runtime/sound_queue.h"
#include "core/runtime/video_queue.h"
#include "core/text/message.h"
#include "devices/printer/paper.h"

namespace dotwire {

// All that passes between one running console and its window. It stays with the console when that
// moves to another session, and must outlive it.
struct FrontendChannels {
    ButtonLatch buttons;
    // Pressed and released in turn, for as long as they are set.
    std::atomic<Buttons> turbo = 0;
    // The same for a Super Game Boy's pads 2 to 4.
    std::array<ButtonLatch, most_pads - 1> other_buttons;
    std::array<std::atomic<Buttons>, most_pads - 1> other_turbo{};
    // For a cartridge with a sensor, from -1 to 1.
    std::atomic<float> tilt_right = 0;
    std::atomic<float> tilt_down = 0;
    SceneQueue scenes;

    // When the display last refreshed, if the screen can tell.
    std::atomic<HostClock::time_point> last_refresh{};

    std::atomic<SgbChoices> sgb_choices{SgbChoices()};

    SoundQueue sound;
    // One bit for each channel that is heard.
    std::atomic<u8> audible_channels = 0xF;

    // Real frames only, for video capture.
    ClipQueue clips;

    // Is notified when one of the members below has news.
    WakeEvent wake_event;
    VideoQueue video;
    // Set whenever something crosses the cable; the window clears it.
    std::atomic<bool> traffic = false;
    // Set in each frame in which the cartridge's motor runs, to its strength up to 1; the window clears it.
    std::atomic<float> rumble = 0;
    // Set when an illegal opcode has locked the CPU; the window clears it.
    std::atomic<bool> crashed = false;
    // From the worker.
    Queue<Message> notes;
    Queue<Sheet> sheets;
    // From the storage thread.
    Queue<Message> storage_troubles;
    // From the recorder's thread.
    Queue<Message> recording_troubles;
};

}  // namespace dotwire
