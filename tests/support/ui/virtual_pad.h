#pragma once

#include <SDL2/SDL.h>

namespace dotwire::test {

// One of SDL's virtual pads, all of the same make. Gamepads must have been polled once.
class VirtualPad {
public:
    VirtualPad() {
        SDL_VirtualJoystickDesc description{};
        description.version = SDL_VIRTUAL_JOYSTICK_DESC_VERSION;
        description.type = SDL_JOYSTICK_TYPE_GAMECONTROLLER;
        description.naxes = SDL_CONTROLLER_AXIS_MAX;
        description.nbuttons = SDL_CONTROLLER_BUTTON_MAX;
        description.userdata = this;
        description.Rumble = [](void* pad, Uint16 strength, Uint16) {
            static_cast<VirtualPad*>(pad)->rumble = strength;
            return 0;
        };
        stick_ = SDL_JoystickOpen(SDL_JoystickAttachVirtualEx(&description));
    }

    ~VirtualPad() {
        for (int device = 0; device < SDL_NumJoysticks(); ++device) {
            if (SDL_JoystickGetDeviceInstanceID(device) == SDL_JoystickInstanceID(stick_)) {
                SDL_JoystickDetachVirtual(device);
            }
        }
        SDL_JoystickClose(stick_);
    }

    void press(SDL_GameControllerButton button) { SDL_JoystickSetVirtualButton(stick_, button, 1); }
    void release(SDL_GameControllerButton button) { SDL_JoystickSetVirtualButton(stick_, button, 0); }
    void lean(SDL_GameControllerAxis axis, int percent) {
        SDL_JoystickSetVirtualAxis(stick_, axis, static_cast<Sint16>(percent * SDL_JOYSTICK_AXIS_MAX / 100));
    }

    Uint16 rumble = 0;

private:
    SDL_Joystick* stick_;
};

}  // namespace dotwire::test
