#include "ui/actions/window_actions.h"

#include <QActionGroup>
#include <QMainWindow>
#include <QMenuBar>

#include "ui/settings/settings.h"

namespace dotwire {

WindowActions::WindowActions(QMainWindow& window) : QObject(&window) {
    std::map<Action, QActionGroup*> groups;
    for (const ActionEntry& entry : action_list()) {
        QAction* action = make(entry, window);
        action->setObjectName(entry.id);
        actions_.emplace_back(&entry, action);

        if (entry.menu == Action::MenuBar) {
            window.menuBar()->addAction(action);
            continue;
        }
        if (entry.starts_section) {
            menu(entry.menu).addSeparator();
        }
        menu(entry.menu).addAction(action);
        if (entry.kind == ActionKind::Choice) {
            QActionGroup*& group = groups[entry.menu];
            if (group == nullptr) {
                group = new QActionGroup(this);
            }
            group->addAction(action);
        }
    }
}

QAction* WindowActions::make(const ActionEntry& entry, QMainWindow& window) {
    const QString text = menu_text(entry);
    if (entry.kind == ActionKind::Menu) {
        auto* submenu = new QMenu(text, &window);
        connect(submenu, &QMenu::aboutToShow, this, &WindowActions::menu_opened);
        menus_[entry.action] = submenu;
        return submenu->menuAction();
    }

    auto* action = new QAction(text, this);
    action->setCheckable(entry.kind != ActionKind::Command);
    action->setAutoRepeat(entry.action == Action::FrameAdvance);
    // Shortcuts must outlast the menu bar, which is hidden in full screen.
    window.addAction(action);
    connect(action, &QAction::triggered, this, [this, &entry](bool checked) {
        emit triggered(entry.action, entry.kind == ActionKind::Toggle ? int{checked} : entry.value);
    });
    return action;
}

QAction& WindowActions::item(const ActionEntry& entry) const {
    return *std::ranges::find(actions_, &entry, [](const auto& each) { return each.first; })->second;
}

QList<QAction*> WindowActions::menu_titles() const {
    QList<QAction*> titles;
    for (const auto& [entry, action] : actions_) {
        if (entry->menu == Action::MenuBar) {
            titles.append(action);
        }
    }
    return titles;
}

void WindowActions::trigger(const ActionEntry& entry) const {
    const bool reachable = entry.menu == Action::MenuBar || item(entry_for(entry.menu)).isEnabled();
    if (reachable && item(entry).isEnabled()) {
        item(entry).trigger();
    }
}

void WindowActions::use_shortcuts(const Settings& settings) {
    for (const auto& [entry, action] : actions_) {
        action->setShortcut(settings.shortcut(*entry));
    }
}

void WindowActions::enable(const std::function<bool(Needs)>& is_met) {
    for (const auto& [entry, action] : actions_) {
        action->setEnabled(is_met(entry->needs));
    }
}

void WindowActions::set_enabled(Action action, bool enabled) {
    enable_choices(action, [enabled](int /*value*/) { return enabled; });
}

void WindowActions::enable_choices(Action choices, const std::function<bool(int)>& is_possible) {
    for (const auto& [entry, item] : actions_) {
        if (entry->action == choices) {
            item->setEnabled(is_possible(entry->value));
        }
    }
}

void WindowActions::set_checked(Action toggle, bool checked) {
    set_choice(toggle, checked ? 0 : -1);
}

void WindowActions::set_choice(Action choices, int value) {
    for (const auto& [entry, action] : actions_) {
        if (entry->action == choices) {
            action->setChecked(entry->value == value);
        }
    }
}

}  // namespace dotwire
