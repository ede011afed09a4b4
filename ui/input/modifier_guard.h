#pragma once

#include <QObject>
#include <functional>
#include <set>

#include "ui/input/keymap.h"

class QKeyEvent;

namespace dotwire {

class Settings;

// Makes a Ctrl, Alt, Shift or Meta that is bound to a control an ordinary key in a game's window. While it
// is down no shortcut fires, no menu opens, and keys arrive with no modifiers. Its twin on the other side
// of the keyboard goes on working. It watches the whole application, as a key can be held across windows.
class ModifierGuard : public QObject {
public:
    // Says whether keys that go to a widget play a game.
    using PlaysGame = std::function<bool(const QWidget&)>;

    ModifierGuard(const Settings& settings, PlaysGame plays_game, QObject* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void track(const QKeyEvent& event);
    bool involves_bound_modifier(const QKeyEvent& event) const;

    const Settings& settings_;
    PlaysGame plays_game_;
    Keymap keymap_ = Keymap::current();
    std::set<HostInput> modifiers_down_;
};

// What the modifiers that are bound to controls cost in shortcuts, as plain text with a line for each.
QString describe_lost_shortcuts(const Settings& settings);

}  // namespace dotwire
