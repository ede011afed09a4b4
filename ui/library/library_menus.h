#pragma once

#include "ui/library/game_list.h"

class QMenu;

namespace dotwire {

class Library;

// What the library's menus offer: which games show, in which order, and the folders.
class LibraryMenus : public QObject {
    Q_OBJECT

public:
    // `filter` is the one that `page` shows.
    LibraryMenus(Library& library, const GameFilter& filter, QWidget& page);

    void add_filters(QMenu& menu);
    void add_orders(QMenu& menu);
    // Adding and removing folders, and looking through them again.
    void add_folder_commands(QMenu& menu);
    void choose_folder();

    // For a button: what is chosen now.
    QString filter_label() const;
    QString order_label() const;

signals:
    void filter_chosen(const dotwire::GameFilter& filter);
    void order_chosen();
    void folder_added();

private:
    Library& library_;
    const GameFilter& filter_;
    QWidget& page_;
};

QAction* add_choice(QMenu& menu, const QString& text, bool chosen, const std::function<void()>& choose);
// With its submenus, which QMenu::clear() would leave behind.
void clear_menu(QMenu& menu);

}  // namespace dotwire
