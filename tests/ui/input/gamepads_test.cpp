#include "ui/input/gamepads.h"

#include <SDL2/SDL.h>

#include <QTemporaryDir>
#include <QTest>

#include "ui/input/held_controls.h"
#include "ui/settings/settings.h"

using namespace dotwire;

namespace {

// One of SDL's virtual pads, all of the same make.
class Pad {
public:
    Pad() {
        SDL_VirtualJoystickDesc description{};
        description.version = SDL_VIRTUAL_JOYSTICK_DESC_VERSION;
        description.type = SDL_JOYSTICK_TYPE_GAMECONTROLLER;
        description.naxes = SDL_CONTROLLER_AXIS_MAX;
        description.nbuttons = SDL_CONTROLLER_BUTTON_MAX;
        description.userdata = this;
        description.Rumble = [](void* pad, Uint16 strength, Uint16) {
            static_cast<Pad*>(pad)->shaken |= strength > 0;
            return 0;
        };
        stick_ = SDL_JoystickOpen(SDL_JoystickAttachVirtualEx(&description));
    }

    ~Pad() {
        for (int device = 0; device < SDL_NumJoysticks(); ++device) {
            if (SDL_JoystickGetDeviceInstanceID(device) == SDL_JoystickInstanceID(stick_)) {
                SDL_JoystickDetachVirtual(device);
            }
        }
        SDL_JoystickClose(stick_);
    }

    void press(SDL_GameControllerButton button) { SDL_JoystickSetVirtualButton(stick_, button, 1); }
    void lean(SDL_GameControllerAxis axis, int percent) {
        SDL_JoystickSetVirtualAxis(stick_, axis, static_cast<Sint16>(percent * SDL_JOYSTICK_AXIS_MAX / 100));
    }

    bool shaken = false;

private:
    SDL_Joystick* stick_;
};

}  // namespace

class GamepadsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    Settings settings_{folder_.filePath("settings.ini")};
    std::optional<Gamepads> pads_;

    HeldControls held(std::size_t player) {
        // One poll finds a new pad, and the next reads it.
        pads_->poll();
        pads_->poll();
        HeldControls controls;
        controls.add_pad(pads_->states()[player], player, settings_.bindings());
        return controls;
    }

private slots:
    // Keeps out any real pad that is plugged in.
    void initTestCase() { qputenv("SDL_GAMECONTROLLER_IGNORE_DEVICES_EXCEPT", "0x0000/0x0000"); }
    void init() { pads_.emplace(settings_).poll(); }

    void each_player_keeps_their_own_of_two_identical_pads() {
        std::optional<Pad> first(std::in_place);
        Pad second;
        first->press(SDL_CONTROLLER_BUTTON_A);
        second.press(SDL_CONTROLLER_BUTTON_START);
        QCOMPARE(held(0).buttons(), mask_of(Button::A));
        QCOMPARE(held(1).buttons(), mask_of(Button::Start));

        first.reset();
        QCOMPARE(held(0).buttons(), 0);
        QCOMPARE(held(1).buttons(), mask_of(Button::Start));

        first.emplace().press(SDL_CONTROLLER_BUTTON_DPAD_UP);
        QCOMPARE(held(0).buttons(), mask_of(Button::Up));
        pads_->swap_players();
        QCOMPARE(held(0).buttons(), mask_of(Button::Start));
    }

    void a_stick_counts_only_past_its_dead_zone_and_tilts_by_degrees() {
        Pad pad;
        pad.lean(SDL_CONTROLLER_AXIS_LEFTX, -30);
        QCOMPARE(held(0).buttons(), 0);
        pad.lean(SDL_CONTROLLER_AXIS_LEFTX, -40);
        QCOMPARE(held(0).buttons(), mask_of(Button::Left));
        settings_.set(setting::dead_zone, 50);
        QCOMPARE(held(0).buttons(), 0);
        pad.lean(SDL_CONTROLLER_AXIS_RIGHTY, 75);
        QVERIFY(std::abs(held(0).strength(Control::TiltDown) - 0.5) < 0.01);
    }

    void rumble_reaches_only_the_players_own_pad_and_can_be_switched_off() {
        const Pad first;
        const Pad second;
        pads_->poll();
        pads_->rumble(1);
        settings_.set(setting::rumble, false);
        pads_->rumble(0);
        QVERIFY(!first.shaken && second.shaken);
    }
};

QTEST_GUILESS_MAIN(GamepadsTest)
#include "gamepads_test.moc"
