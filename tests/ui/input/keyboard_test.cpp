#include "ui/input/keyboard.h"

#include <QKeyEvent>
#include <QTest>

#include "ui/input/key_names.h"

using namespace dotwire;

namespace {

constexpr HostInput place_of_z = 52;
constexpr HostInput place_of_r = 27;
constexpr HostInput left_shift = 50;
constexpr HostInput right_shift = 62;

}  // namespace

class KeyboardTest : public QObject {
    Q_OBJECT

    Keyboard keyboard_;
    Bindings bindings_;

    bool send(QEvent::Type type, HostInput place, Qt::Key printed, Qt::KeyboardModifiers modifiers = {},
              bool repeat = false) {
        return keyboard_.handle(QKeyEvent(type, printed, modifiers, place, 0, 0, {}, repeat), bindings_);
    }

    Buttons buttons(std::size_t player) const {
        HeldControls controls;
        keyboard_.add_to(controls, player);
        return controls.buttons();
    }

private slots:
    void init() {
        keyboard_.release_all();
        bindings_ = default_bindings();
    }

    void a_key_is_known_by_its_place_and_not_by_its_letter() {
        // As on an AZERTY keyboard.
        QVERIFY(send(QEvent::KeyPress, place_of_z, Qt::Key_W));
        QCOMPARE(buttons(0), mask_of(Button::B));
        QCOMPARE(buttons(1), 0);
    }

    void the_two_shift_keys_differ_and_a_button_is_held_while_any_of_its_keys_is() {
        bindings_ = {{left_shift, Control::A, 0}, {right_shift, Control::A, 0}};
        send(QEvent::KeyPress, left_shift, Qt::Key_Shift);
        send(QEvent::KeyPress, right_shift, Qt::Key_Shift);
        send(QEvent::KeyRelease, left_shift, Qt::Key_Shift);
        QCOMPARE(buttons(0), mask_of(Button::A));
        send(QEvent::KeyRelease, right_shift, Qt::Key_Shift);
        QCOMPARE(buttons(0), 0);
    }

    void auto_repeat_is_ignored() {
        send(QEvent::KeyPress, place_of_z, Qt::Key_Z);
        send(QEvent::KeyRelease, place_of_z, Qt::Key_Z, {}, true);
        QCOMPARE(buttons(0), mask_of(Button::B));
    }

    void a_shortcut_presses_no_button_but_a_release_always_counts() {
        QVERIFY(!send(QEvent::KeyPress, place_of_r, Qt::Key_R, Qt::ControlModifier));
        QCOMPARE(buttons(1), 0);
        send(QEvent::KeyPress, place_of_r, Qt::Key_R);
        send(QEvent::KeyRelease, place_of_r, Qt::Key_R, Qt::ControlModifier);
        QCOMPARE(buttons(1), 0);
    }

    void keys_are_named_as_the_layout_prints_them() {
        qputenv("XKB_DEFAULT_LAYOUT", "us");
        QCOMPARE(KeyNames().name(place_of_z), "Z");
        QVERIFY(KeyNames().name(left_shift) != KeyNames().name(right_shift));
        qputenv("XKB_DEFAULT_LAYOUT", "fr");
        QCOMPARE(KeyNames().name(place_of_z), "W");
        qputenv("XKB_DEFAULT_LAYOUT", "ru");
        QCOMPARE(KeyNames().name(place_of_z), "Я");
    }
};

QTEST_MAIN(KeyboardTest)
#include "keyboard_test.moc"
