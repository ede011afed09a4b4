#include "ui/input/modifier_guard.h"
#include "ui/actions/action_list.h"

#include <QKeyEvent>
#include <QWidget>
#include <algorithm>

#include "ui/input/key_names.h"
#include "ui/settings/settings.h"

namespace dotwire {
namespace {

class LostShortcuts {
    Q_DECLARE_TR_FUNCTIONS(LostShortcuts)
};

constexpr std::array modifiers{Qt::ControlModifier, Qt::AltModifier, Qt::ShiftModifier, Qt::MetaModifier};

bool is_bound(const Settings& settings, HostInput key) {
    return std::ranges::count(settings.bindings(), key, &Binding::input) > 0;
}

// QKeyEvent's own function counts the event's key in.
Qt::KeyboardModifiers modifiers_before(const QInputEvent& event) {
    return event.modifiers();
}

QStringList shortcuts_with(Qt::KeyboardModifier modifier, const Settings& settings) {
    QStringList shortcuts;
    for (const ActionEntry& entry : action_list()) {
        const QKeySequence keys = entry.menu == Action::MenuBar ? QKeySequence::mnemonic(menu_text(entry))
                                                                : settings.shortcut(entry);
        if (!keys.isEmpty() && keys[0].keyboardModifiers().testFlag(modifier)) {
            shortcuts.append(keys.toString(QKeySequence::NativeText));
        }
    }
    return shortcuts;
}

}  // namespace

ModifierGuard::ModifierGuard(const Settings& settings, PlaysGame plays_game, QObject* parent)
    : QObject(parent), settings_(settings), plays_game_(std::move(plays_game)) {
    connect(&settings, &Settings::changed, this, [this] { keymap_ = Keymap::current(); });
    QCoreApplication::instance()->installEventFilter(this);
}

bool ModifierGuard::eventFilter(QObject* watched, QEvent* event) {
    const bool before_shortcuts = event->type() == QEvent::ShortcutOverride;
    if (!before_shortcuts && event->type() != QEvent::KeyPress && event->type() != QEvent::KeyRelease) {
        return false;
    }
    // An event goes to its QWindow first, and then to each widget from the focus upwards.
    auto& key = static_cast<QKeyEvent&>(*event);
    if (watched->isWindowType()) {
        track(key);
    }
    if (!watched->isWidgetType() || !plays_game_(static_cast<QWidget&>(*watched)) ||
        !involves_bound_modifier(key)) {
        return false;
    }
    if (before_shortcuts) {
        // It goes no further, since the menu bar would take an Alt in it as meant for itself.
        key.accept();
        return true;
    }
    key.setModifiers(Qt::NoModifier);
    return false;
}

void ModifierGuard::track(const QKeyEvent& event) {
    // Releases are missed while another program has the focus.
    std::erase_if(modifiers_down_, [&](HostInput key) {
        return key == event.nativeScanCode() || !modifiers_before(event).testFlag(keymap_.modifier_at(key));
    });
    if (event.type() != QEvent::KeyRelease && keymap_.modifier_at(event.nativeScanCode()) != Qt::NoModifier) {
        modifiers_down_.insert(event.nativeScanCode());
    }
}

bool ModifierGuard::involves_bound_modifier(const QKeyEvent& event) const {
    return std::ranges::any_of(settings_.bindings(), [&](const Binding& binding) {
        const Qt::KeyboardModifier modifier = keymap_.modifier_at(binding.input);
        if (modifier == Qt::NoModifier) {
            return false;
        }
        // One that went down before the focus came may be either of the two, and a lost shortcut does less
        // harm than a stray one.
        const bool side_unknown = modifiers_before(event).testFlag(modifier) &&
                                  std::ranges::none_of(modifiers_down_, [&](HostInput key) {
                                      return keymap_.modifier_at(key) == modifier;
                                  });
        return side_unknown || binding.input == event.nativeScanCode() ||
               modifiers_down_.contains(binding.input);
    });
}

QString describe_lost_shortcuts(const Settings& settings) {
    const Keymap keymap = Keymap::current();
    const KeyNames names(keymap);
    const QString comma = KeyNames::tr(", ");
    QStringList lines;
    for (const Qt::KeyboardModifier modifier : modifiers) {
        QStringList bound;
        QStringList unbound;
        for (const HostInput key : keymap.keys_of(modifier)) {
            (is_bound(settings, key) ? bound : unbound).append(names.name(key));
        }
        // No commas, as one of the shortcuts has one.
        const QString lost = shortcuts_with(modifier, settings).join(" · ");
        if (bound.isEmpty() || lost.isEmpty()) {
            continue;
        }
        lines.append(unbound.isEmpty()
                         ? LostShortcuts::tr("With %1 bound, these shortcuts don’t work in a game: %2")
                               .arg(bound.join(comma), lost)
                         : LostShortcuts::tr("With %1 bound, these shortcuts need %2 in a game: %3")
                               .arg(bound.join(comma), unbound.front(), lost));
    }
    return lines.join('\n');
}

}  // namespace dotwire
