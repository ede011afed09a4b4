#include "ui/window/input_router.h"

#include <QApplication>

#include "ui/actions/window_actions.h"
#include "ui/common/plain_text.h"
#include "ui/dialogs/settings/settings_dialog.h"
#include "ui/input/modifier_guard.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/video/screen.h"
#include "ui/window/game_window.h"
#include "ui/window/overlay_menu.h"

namespace dotwire {
namespace {

constexpr int filter_ms = 8;

bool plays_game(const QWidget& widget) {
    const auto* window = qobject_cast<const GameWindow*>(widget.window());
    return window != nullptr && window->player() != nullptr;
}

bool pads_are_being_bound() {
    const auto* dialog = qobject_cast<const SettingsDialog*>(QApplication::activeWindow());
    return dialog != nullptr && dialog->awaits_input();
}

QWidget* focus_in(QWidget* window) {
    return window->focusWidget() != nullptr ? window->focusWidget() : window;
}

}  // namespace

InputRouter::InputRouter(const Settings& settings, const std::vector<GameWindow*>& windows)
    : settings_(settings),
      windows_(windows),
      pads_(settings),
      navigator_([this] { return pads_are_being_bound() ? nullptr : navigated_widget(); }) {
    connect(&pads_, &Gamepads::states_changed, this, &InputRouter::route_pads);
    connect(&pads_, &Gamepads::plugged, this, [this](std::size_t player, bool in) {
        if (const GameWindow* told = pad_window()) {
            told->player()->tell(
                in ? tr("Player %1’s gamepad: %2").arg(player + 1).arg(printable(pads_.name(player)))
                   : tr("Player %1’s gamepad is unplugged").arg(player + 1));
        }
    });
    filter_timer_.setSingleShot(true);
    connect(&filter_timer_, &QTimer::timeout, this, &InputRouter::route_pads);
    connect(&settings, &Settings::changed, this, &InputRouter::read_shortcuts);
    connect(qApp, &QApplication::focusChanged, this, &InputRouter::follow_focus);
    new ModifierGuard(settings, plays_game, this);
    read_shortcuts();
}

void InputRouter::read_shortcuts() {
    for (std::size_t player = 0; player < player_count; ++player) {
        filters_[player].use(pad_shortcuts(settings_, player));
    }
}

// Keys stay held while the focus passes between linked windows, as any will get the release.
void InputRouter::follow_focus() {
    auto* focused = qobject_cast<GameWindow*>(QApplication::activeWindow());
    const bool game_has_keys = focused != nullptr && focused->player() != nullptr &&
                               qobject_cast<Screen*>(QApplication::focusWidget()) != nullptr;
    const Playback* keeper = game_has_keys ? focused->player()->playback().get() : nullptr;
    for (const GameWindow* window : windows_) {
        if (window->player() != nullptr && window->player()->playback().get() != keeper) {
            window->player()->playback()->controls().release_keys();
        }
    }
    if (focused != nullptr) {
        last_focused_ = focused;
    }
    // Once the focus has settled.
    filter_timer_.start(0);
}

GameWindow* InputRouter::pad_window() const {
    if (last_focused_ != nullptr && last_focused_->player() != nullptr && !last_focused_->isHidden()) {
        return last_focused_;
    }
    const auto playing = std::ranges::find_if(windows_, [](const GameWindow* window) {
        return window->player() != nullptr && !window->isHidden();
    });
    return playing != windows_.end() ? *playing : nullptr;
}

QWidget* InputRouter::navigated_widget() const {
    if (QWidget* popup = QApplication::activePopupWidget()) {
        return focus_in(popup);
    }
    QWidget* active = QApplication::activeWindow();
    if (qobject_cast<QDialog*>(active) != nullptr) {
        return focus_in(active);
    }
    if (const auto* window = qobject_cast<GameWindow*>(active);
        window != nullptr && window->player() == nullptr) {
        return focus_in(active);
    }
    // The debugger, and other programs, leave the pads to the game and to the menu over it.
    const GameWindow* window = pad_window();
    return window != nullptr && window->overlay_menu().isVisible() ? &window->overlay_menu() : nullptr;
}

void InputRouter::route_pads() {
    const bool navigating = navigated_widget() != nullptr;
    PadStates passed{};
    for (std::size_t player = 0; player < player_count; ++player) {
        ChordFilter& filter = filters_[player];
        const PadState& pad = pads_.states()[player];
        if (navigating) {
            // The button that closes a menu is still down when the game goes on.
            filter.withhold(held_parts(pad));
        }
        if (const std::optional<PadShortcut> due = filter.update(pad, ChordFilter::Clock::now())) {
            give(*due, navigating);
        }
        passed[player] = filter.passed();
    }
    if (std::ranges::any_of(filters_, &ChordFilter::busy)) {
        filter_timer_.start(filter_ms);
    }
    navigator_.update(pads_.states());

    const GameWindow* holder = pad_window();
    for (const GameWindow* window : windows_) {
        if (window->player() != nullptr) {
            const std::shared_ptr<Playback>& playback = window->player()->playback();
            const bool has_pads = holder != nullptr && holder->player()->playback() == playback;
            playback->controls().set_pads(has_pads ? passed : PadStates{});
        }
    }
}

void InputRouter::give(const PadShortcut& shortcut, bool navigating) {
    GameWindow* window = pad_window();
    if (navigating) {
        // The start page and the menu take commands too, but no dialog does.
        const QWidget* widget = navigated_widget();
        window = PadNavigator::uses(shortcut.chord) ? nullptr : qobject_cast<GameWindow*>(widget->window());
    }
    if (window != nullptr) {
        // Queued, as the command may close windows.
        QMetaObject::invokeMethod(
            window, [window, command = shortcut.command] { window->commands().trigger(*command); },
            Qt::QueuedConnection);
    }
}

void InputRouter::rumble(const Player& player, float strength) {
    const GameWindow* holder = pad_window();
    if (holder != nullptr && holder->player()->playback() == player.playback()) {
        // A lone console is played with the first pad there is.
        const std::size_t first_pad = pads_.first_with_pad().value_or(0);
        pads_.rumble(player.has_partners() ? player.session().controls_of(player.seat()) : first_pad,
                     strength);
    }
}

}  // namespace dotwire
