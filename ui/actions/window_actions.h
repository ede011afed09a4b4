#pragma once

#include <QObject>
#include <functional>
#include <map>

#include "ui/actions/action_list.h"

class QAction;
class QMainWindow;
class QMenu;

namespace dotwire {

class Settings;

// One window's menus and shortcuts, made from action_list().
class WindowActions : public QObject {
    Q_OBJECT

public:
    explicit WindowActions(QMainWindow& window);

    QMenu& menu(Action menu) const { return *menus_.at(menu); }

    QAction& item(const ActionEntry& entry) const;
    // Those of the menu bar.
    QList<QAction*> menu_titles() const;
    // Does what a click on the item would, which is nothing while it is disabled.
    void trigger(const ActionEntry& entry) const;

    void use_shortcuts(const Settings& settings);
    // Enables the actions whose needs are met.
    void enable(const std::function<bool(Needs)>& is_met);
    void set_enabled(Action action, bool enabled);
    void enable_choices(Action choices, const std::function<bool(int value)>& is_possible);
    void set_checked(Action toggle, bool checked);
    // Marks the choice that has this value, if there is one, and no other of `choices`.
    void set_choice(Action choices, int value);

signals:
    // `value` is a choice's value, or whether a toggle is now on.
    void triggered(dotwire::Action action, int value);
    void menu_opened();

private:
    QAction* make(const ActionEntry& entry, QMainWindow& window);

    std::map<Action, QMenu*> menus_;
    std::vector<std::pair<const ActionEntry*, QAction*>> actions_;
};

}  // namespace dotwire
