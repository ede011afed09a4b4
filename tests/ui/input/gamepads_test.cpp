#include "ui/input/gamepads.h"

#include <QTemporaryDir>
#include <QTest>

#include "tests/support/ui/virtual_pad.h"
#include "ui/input/held_controls.h"
#include "ui/settings/settings.h"

using namespace dotwire;
using dotwire::test::VirtualPad;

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
        std::optional<VirtualPad> first(std::in_place);
        VirtualPad second;
        first->press(SDL_CONTROLLER_BUTTON_A);
        second.press(SDL_CONTROLLER_BUTTON_START);
        QCOMPARE(held(0).buttons(), mask_of(Button::A));
        QCOMPARE(held(1).buttons(), mask_of(Button::Start));

        first.reset();
        QCOMPARE(held(0).buttons(), 0);
        QCOMPARE(held(1).buttons(), mask_of(Button::Start));

        first.emplace().press(SDL_CONTROLLER_BUTTON_DPAD_UP);
        QCOMPARE(held(0).buttons(), mask_of(Button::Up));
        pads_->swap_players(0, 1);
        QCOMPARE(held(0).buttons(), mask_of(Button::Start));
    }

    void four_pads_are_four_players() {
        std::array<VirtualPad, player_count> four;
        four[2].press(SDL_CONTROLLER_BUTTON_B);
        four[3].press(SDL_CONTROLLER_BUTTON_START);
        QCOMPARE(held(1).buttons(), 0);
        QCOMPARE(held(2).buttons(), mask_of(Button::B));
        QCOMPARE(held(3).buttons(), mask_of(Button::Start));
    }

    void a_stick_counts_only_past_its_dead_zone_and_tilts_by_degrees() {
        VirtualPad pad;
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
        const VirtualPad first;
        const VirtualPad second;
        pads_->poll();
        pads_->rumble(1, 1);
        const Uint16 full = second.rumble;
        pads_->rumble(1, 0.25F);
        settings_.set(setting::rumble, false);
        pads_->rumble(0, 1);
        QVERIFY(first.rumble == 0 && full > 0 && second.rumble == full / 4);
    }
};

QTEST_GUILESS_MAIN(GamepadsTest)
#include "gamepads_test.moc"
