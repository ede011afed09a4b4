#include "ui/input/pad_navigator.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QPointer>

namespace dotwire {
namespace {

constexpr int repeat_delay_ms = 400;
constexpr int repeat_interval_ms = 80;
// A stick counts from here until it is back in its dead zone, so that it doesn't chatter.
constexpr float key_push = 0.5F;

struct PadKey {
    PadChord parts;
    Qt::Key key;
    bool repeats = false;
};

constexpr PadKey pad_keys[] = {
    {chord_of(PadPart::Up, PadPart::LeftStickUp), Qt::Key_Up, true},
    {chord_of(PadPart::Down, PadPart::LeftStickDown), Qt::Key_Down, true},
    {chord_of(PadPart::Left, PadPart::LeftStickLeft), Qt::Key_Left, true},
    {chord_of(PadPart::Right, PadPart::LeftStickRight), Qt::Key_Right, true},
    {chord_of(PadPart::LeftTrigger), Qt::Key_PageUp, true},
    {chord_of(PadPart::RightTrigger), Qt::Key_PageDown, true},
    {chord_of(PadPart::LeftShoulder), Qt::Key_Backtab, true},
    {chord_of(PadPart::RightShoulder), Qt::Key_Tab, true},
    {chord_of(PadPart::A), Qt::Key_Return},
    {chord_of(PadPart::B), Qt::Key_Escape},
    {chord_of(PadPart::X), Qt::Key_Space},
    {chord_of(PadPart::Y), Qt::Key_Menu},
};

// Says whether a widget took the key.
bool send_key(QEvent::Type type, QWidget* widget, Qt::Key key, bool repeated) {
    QKeyEvent event(type, key, Qt::NoModifier, {}, repeated);
    return widget != nullptr && QCoreApplication::sendEvent(widget, &event) && event.isAccepted();
}

}  // namespace

PadNavigator::PadNavigator(Target target) : target_(std::move(target)) {
    connect(&repeat_, &QTimer::timeout, this, [this] {
        repeat_.start(repeat_interval_ms);
        press(repeating_key_, true);
    });
}

bool PadNavigator::uses(PadChord parts) {
    return std::ranges::any_of(pad_keys, [&](const PadKey& each) { return (each.parts & parts) != 0; });
}

void PadNavigator::update(const PadStates& pads) {
    PadChord held = 0;
    for (const PadState& pad : pads) {
        held |= held_parts(pad, key_push) | (held_parts(pad) & held_);
    }
    const PadChord pressed = held & ~std::exchange(held_, held);
    const bool wanted = target_() != nullptr;
    if (!wanted || (held & repeating_part_) == 0) {
        repeat_.stop();
    }
    for (const PadKey& each : pad_keys) {
        if (wanted && (pressed & each.parts) != 0) {
            // Queued, or a dialog that this key makes wait for a pad's button would get the same press.
            QMetaObject::invokeMethod(
                this, [this, key = each.key] { press(key, false); }, Qt::QueuedConnection);
            repeating_key_ = each.key;
            repeating_part_ = pressed & each.parts;
            each.repeats ? repeat_.start(repeat_delay_ms) : repeat_.stop();
        }
    }
}

void PadNavigator::press(Qt::Key key, bool repeated) const {
    const QPointer<QWidget> widget = target_();
    // Return would go past these, to the dialog's default button.
    if (key == Qt::Key_Return &&
        (qobject_cast<QAbstractButton*>(widget) != nullptr || qobject_cast<QComboBox*>(widget) != nullptr)) {
        key = Qt::Key_Space;
    }
    const bool taken = send_key(QEvent::KeyPress, widget, key, repeated);
    send_key(QEvent::KeyRelease, widget, key, repeated);
    // For a real key, the window system adds this.
    if (key == Qt::Key_Menu && !taken && widget != nullptr) {
        const QPoint middle = widget->rect().center();
        QContextMenuEvent event(QContextMenuEvent::Keyboard, middle, widget->mapToGlobal(middle));
        QCoreApplication::sendEvent(widget, &event);
    }
}

}  // namespace dotwire
